import { Injectable } from '@nestjs/common';
import { AnnalsError, invalidField } from '../annals-error.js';
import type { Transaction } from '../database/transaction.js';
import { ErasureGuard } from '../privacy/erasure-guard.js';
import { LogSignal } from './log-signal.js';
import { assertName, assertWhole, unknownSubscriber } from './subscription-errors.js';
import { START_AFRESH, SubscriptionTable } from './subscription-table.js';

/** Where a reset leads. */
export interface ResetOptions {
  /** A number is the position after which it goes on. Default: `beginning`. */
  readonly to?: 'beginning' | 'now' | number;
  /** Confirms that outside effects may happen again. */
  readonly repeatOutsideEffects?: boolean;
}

const FAILED = 'name = $1 AND failed_position = coalesce($2, failed_position)';
const DEAD = 'name = $1 AND error IS NOT NULL AND position = coalesce($2, position)';

const REMEDIES = {
  retry: [
    `UPDATE annals.checkpoints SET ${START_AFRESH} WHERE ${FAILED} RETURNING 1`,
    `UPDATE annals.dead_letters SET error = NULL WHERE ${DEAD} RETURNING 1`,
  ],
  skip: [
    `UPDATE annals.checkpoints SET position = failed_position, ${START_AFRESH} WHERE ${FAILED} RETURNING 1`,
    `DELETE FROM annals.dead_letters WHERE ${DEAD} RETURNING 1`,
  ],
};

const RESET_FACTS = `
  SELECT outside_effects, no_reset, (SELECT coalesce(max(position), 0) FROM annals.events) AS head,
    greatest((SELECT max(position) FROM annals.checkpoints WHERE name = $1),
             (SELECT max(passed::bigint) FROM jsonb_path_query(earlier, '$[*][*]') AS passed)) AS reached
  FROM annals.subscriptions WHERE name = $1`;

const OWNERS = `
  SELECT id FROM annals.nodes
  WHERE expires_at > now() AND id IN (SELECT owner FROM annals.checkpoints WHERE name = $1)`;

/** A message can hold what a handler loaded about the subject, which no filter knows of. */
const CUT_MESSAGE = `error = split_part(error, ': ', 1) || ': [erased]'`;
const ERASE_MESSAGES = `
  WITH letters AS (UPDATE annals.dead_letters SET ${CUT_MESSAGE} WHERE error IS NOT NULL AND stream_id = ANY ($1))
  UPDATE annals.checkpoints SET ${CUT_MESSAGE}
  WHERE error IS NOT NULL AND (SELECT stream_id FROM annals.events WHERE position = failed_position) = ANY ($1)`;

/** The changes that an operator makes. They go through the database, so any node can make them. */
@Injectable()
export class SubscriptionControls {
  constructor(
    private readonly table: SubscriptionTable,
    private readonly signal: LogSignal,
    erasures: ErasureGuard,
  ) {
    erasures.onErase(({ streamIds }, transaction) => transaction?.query(ERASE_MESSAGES, [streamIds]));
  }

  async setPaused(name: string, paused: boolean): Promise<void> {
    await this.change(name, (transaction) =>
      transaction.query('UPDATE annals.subscriptions SET paused = $2 WHERE name = $1', [name, paused]),
    );
  }

  async remedy(action: 'retry' | 'skip', name: string, position: number | undefined): Promise<number> {
    assertWhole(position, 'position');
    return this.change(name, async (transaction) => {
      let count = 0;
      for (const text of REMEDIES[action])
        count += (await transaction.query(text, [name, position ?? null])).length;
      if (count === 0 && position !== undefined)
        throw new AnnalsError(
          'not-found',
          'no-such-failure',
          `${name} has not failed at position ${position}.`,
        );
      if (count > 1 && action === 'skip') {
        const problem = `${name} has failed at ${count} events. Give the position of the one to skip.`;
        throw new AnnalsError('conflict', 'several-failures', problem);
      }
      await transaction.query('UPDATE annals.subscriptions SET revision = revision + 1 WHERE name = $1', [
        name,
      ]);
      return count;
    });
  }

  async reset(name: string, { to = 'beginning', repeatOutsideEffects }: ResetOptions): Promise<void> {
    if (to !== 'beginning' && to !== 'now') assertWhole(to, 'to');
    await this.change(name, async (transaction) => {
      const [[[outside, noReset, head, reached]]] = await transaction.send([
        { text: RESET_FACTS, values: [name] },
      ]);
      if (noReset) throw new AnnalsError('conflict', 'reset-refused', `${name} cannot be reset. ${noReset}`);
      const position = to === 'beginning' ? 0 : to === 'now' ? Number(head) : to;
      if (position > Number(head))
        throw invalidField('The reset', 'to', `lies past the end of the log, ${head}`);
      if (outside === 't' && position < Number(reached) && repeatOutsideEffects !== true) {
        const problem = `A reset of ${name} would repeat its outside effects from position ${position + 1} on.`;
        throw new AnnalsError('conflict', 'reset-not-confirmed', `${problem} Confirm that to go ahead.`);
      }
      await this.table.moveTo(name, position, transaction);
    });
  }

  async remove(name: string): Promise<void> {
    await this.change(name, async (transaction) => {
      const [owner] = await transaction.query<{ id: string }>(OWNERS, [name]);
      if (owner) {
        const problem = `The node ${owner.id} still runs ${name}. Stop that node, or deploy it without ${name}.`;
        throw new AnnalsError('conflict', 'subscriber-in-use', problem);
      }
      await this.table.remove(name, transaction);
    });
  }

  private async change<T>(name: string, work: (transaction: Transaction) => Promise<T>): Promise<T> {
    assertName(name);
    const result = await this.table.database.transaction(async (transaction) => {
      if ((await this.table.lock(name, transaction)) === undefined) throw unknownSubscriber(name);
      return work(transaction);
    });
    await this.signal.announceControl();
    return result;
  }
}
