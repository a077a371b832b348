import { expect, it } from '@jest/globals';
import { withMetadata } from '../../../src/event-sourcing/index.js';
import { DepositMoney } from '../../support/bank.js';
import { twoNodes } from '../commands/two-nodes.js';

const { a } = twoNodes();

it('merges nested scopes, inside a handler too, and forgets each at its end', async () => {
  const id = await a.open();
  await withMetadata({ tenant: 't', source: 'outer' }, () =>
    a.run(async () => {
      const account = await a.load(id);
      withMetadata({ source: 'inner', batch: 1 }, () => account.deposit(1));
      account.deposit(2);
    }),
  );
  await a.deposit(id, 3);
  const own = (await a.history(id)).map(({ metadata: { tenant, source, batch } }) => [tenant, source, batch]);
  expect(own.slice(1)).toEqual([
    ['t', 'inner', 1],
    ['t', 'outer', undefined],
    [undefined, undefined, undefined],
  ]);
});

it('keeps the metadata of commands apart while they share a queue and a commit', async () => {
  const ids = [await a.open(), await a.open()];
  await Promise.all(
    Array.from({ length: 20 }, (_, n) => withMetadata({ n: n + 1 }, () => a.deposit(ids[n % 2], n + 1))),
  );
  const events = [...(await a.history(ids[0])).slice(1), ...(await a.history(ids[1])).slice(1)];
  expect(events).toHaveLength(20);
  for (const { data, metadata } of events) expect(data).toMatchObject({ amount: metadata.n });
});

it('correlates what follows from one command or one transaction', async () => {
  const id = await a.open();
  await a.run(() => a.deposit(id, 1));
  await a.commands.executeAll([1, 2].map((amount) => DepositMoney.of({ accountId: id, amount })));
  const [opened, nested, first, second] = await a.history(id);
  const [outer] = (await a.log.read({ name: 'Scripted' })).items;
  expect(opened.metadata).toEqual({ correlationId: opened.commandId, causationId: opened.commandId });
  expect(nested.metadata).toEqual({ correlationId: outer.id, causationId: outer.id });
  const { items } = await a.events.read({ correlationId: first.metadata.correlationId });
  expect(items).toEqual([first, second]);
});

it('refuses metadata that is not plain JSON, or is too large, by its key', () => {
  expect(() => withMetadata({ at: new Date() }, () => 1)).toThrow('at is an instance of Date');
  expect(() => withMetadata({ blob: 'x'.repeat(70_000) }, () => 1)).toThrow('at blob');
});
