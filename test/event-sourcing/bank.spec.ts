import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { CommandBus } from '@nestjs/cqrs';
import {
  On,
  Projection,
  CommandLog,
  Commands,
  EventLog,
  type ProjectionContext,
} from '../../src/event-sourcing/index.js';
import { Column, DataSource, Entity, PrimaryColumn } from 'typeorm';
import {
  bank,
  DepositMoney,
  MoneyDeposited,
  MoneyWithdrawn,
  OpenAccount,
  TransferMoney,
} from '../support/bank.js';
import { createDatabase, query, type TestDatabase } from '../support/database.js';
import { startHost, type Host } from '../support/host.js';

@Entity()
class Tally {
  @PrimaryColumn('integer') amount!: number;
  @Column('integer') count!: number;
}

/** Counts by reading and writing back, which loses updates unless `find` locks. */
@Projection({ name: 'tallies', version: 1, entities: [Tally] })
class Tallies {
  @On(MoneyDeposited, MoneyWithdrawn)
  async moved(event: MoneyDeposited | MoneyWithdrawn, { rows }: ProjectionContext) {
    if (event.amount > 9) return;
    const amount = event instanceof MoneyDeposited ? event.amount : 4 - event.amount;
    const [tally] = await rows.find(Tally, { amount });
    rows.upsert(Tally, { amount, count: (tally?.count ?? 0) + 1 });
  }
}

let database: TestDatabase;
let nodes: Host[];
const send = (node: number, command: any) => nodes[node % 2].get(CommandBus).execute(command);

beforeAll(async () => {
  database = await createDatabase();
  const host = { providers: [...bank.providers, Tallies], entities: [...bank.entities, Tally] };
  nodes = await Promise.all([0, 1].map(() => startHost(database.url, host)));
});

afterAll(async () => {
  for (const node of nodes) await node.close();
  await database.drop();
});

it('conserves money and keeps read models right while two nodes transfer in all directions', async () => {
  const ids = ['a', 'b', 'c', 'd', 'e', 'f'];
  for (const accountId of ids) {
    await send(0, OpenAccount.of({ accountId, name: accountId }));
    await send(1, DepositMoney.of({ accountId, amount: 1000 }));
  }
  await Promise.all(
    Array.from({ length: 200 }, (_, n) =>
      send(
        n % 7,
        TransferMoney.of({ from: ids[n % 6], to: ids[(n + 1 + (n % 5)) % 6], amount: 1 + (n % 3) }),
      ),
    ),
  );
  expect(await query(database.url, 'SELECT sum(total)::int FROM bank.balances')).toEqual([{ sum: 6000 }]);
  expect(await query(database.url, 'SELECT sum(count)::int FROM tally')).toEqual([{ sum: 400 }]);
});

it('answers a repeat from either node, ties events to their command, and joins a transaction', async () => {
  await send(0, OpenAccount.of({ accountId: 'x', name: 'x' }));
  await expect(send(1, OpenAccount.of({ accountId: 'y', name: 'x' }))).rejects.toMatchObject({
    code: 'key-taken',
  });
  await expect(send(1, OpenAccount.of({ accountId: 'x', name: 'y' }))).rejects.toMatchObject({
    code: 'already-exists',
  });
  const deposit = DepositMoney.of({ accountId: 'x', amount: 50 });
  const repeats = [0, 1, 0, 1].map((n) => nodes[n].get(Commands).execute(deposit, { idempotencyKey: 'k' }));
  expect(await Promise.all(repeats)).toEqual([50, 50, 50, 50]);
  await nodes[0].get(DataSource).transaction((join) => nodes[0].get(Commands).execute(deposit, { join }));

  const log = nodes[1].get(EventLog);
  await log.append({ type: 'note', id: 'n' }, new MoneyDeposited('x', 10));
  const { items } = await log.read({ types: [MoneyDeposited], data: { accountId: 'x' } });
  expect(items.map(({ data }) => data)).toEqual(
    [50, 50, 10].map((amount) => new MoneyDeposited('x', amount)),
  );
  expect((await log.streams({ idPrefix: 'x' })).items).toMatchObject([{ streamId: 'x', version: 3 }]);
  const commands = await nodes[0].get(CommandLog).read({ id: items[0].commandId! });
  expect(commands.items).toMatchObject([{ name: 'DepositMoney', data: { amount: 50 } }]);
  await expect(query(database.url, 'DELETE FROM bank.balances')).rejects.toThrow(/read model/);
});
