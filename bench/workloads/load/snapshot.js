// The same aggregate with snapshots turned on.
import assert from 'node:assert/strict';
import { CommandBus } from '@nestjs/cqrs';
import { Aggregate, AggregateRepository } from '../../../dist/event-sourcing/index.js';
import { SnapshotWriter } from '../../../dist/event-sourcing/snapshots/snapshot-writer.js';
import { Account, handler, OpenAccount, opening } from '../../bank.js';
import { query } from '../../query.js';

class LongAccount extends Account {}
Aggregate('bank.LongAccount', { snapshots: true })(LongAccount);

class OpenLongAccount extends OpenAccount {}

export const providers = [handler(OpenLongAccount, opening(LongAccount))];

/** Gives `seed` and `balance`, as a side does. */
export function withSnapshots(app, url) {
  const aggregates = app.get(AggregateRepository);
  return {
    async seed(accountId, amounts) {
      await app.get(CommandBus).execute(OpenLongAccount.of({ accountId, amounts }));
      await app.get(SnapshotWriter).idle();
      assert.deepEqual(await query(url, 'SELECT stream_id FROM annals.snapshots'), [
        { stream_id: accountId },
      ]);
    },
    balance: async (id) => (await aggregates.load(LongAccount, id)).balance,
  };
}
