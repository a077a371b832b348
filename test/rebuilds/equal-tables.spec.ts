import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { Column, Entity, PrimaryColumn } from 'typeorm';
import {
  DomainEvent,
  EventLog,
  On,
  Projection,
  Projections,
  type ProjectionContext,
} from '../../src/event-sourcing/index.js';
import { openStore } from '../event-sourcing/transfer/stores.js';
import { eventually } from '../support/eventually.js';
import { findingsOf } from './findings.js';

@DomainEvent('test.Changed')
class Changed {
  constructor(
    readonly owner: string,
    readonly steps: { operation: string; slot: number; label: string | null; amount: number }[],
  ) {}
}

type Operation = (rows: any, entity: any, key: any, step: Changed['steps'][number]) => unknown;

const OPERATIONS: Record<string, Operation> = {
  replace(rows, Row, key, { label, amount }) {
    rows.delete(Row, key);
    rows.insert(Row, { ...key, label, count: amount });
  },
  async insertIfNew(rows, Row, key, { label }) {
    if ((await rows.find(Row, key)).length === 0) rows.insert(Row, { ...key, label });
  },
  upsertLabel: (rows, Row, key, { label }) => rows.upsert(Row, { ...key, label }),
  upsertCount: (rows, Row, key, { amount }) => rows.upsert(Row, { ...key, count: amount, spare: null }),
  update: (rows, Row, key, { amount, label }) => rows.update(Row, key, { count: amount, notes: { label } }),
  updateIf: (rows, Row, key, { label, amount }) => rows.update(Row, { ...key, label }, { spare: amount }),
  updateMany: (rows, Row, { owner }, { label }) => rows.update(Row, { owner, label }, { label: 'b' }),
  increment: (rows, Row, key, { amount }) => rows.increment(Row, key, 'count', amount),
  incrementNullable: (rows, Row, key, { amount }) => rows.increment(Row, key, 'spare', amount),
  incrementFraction: (rows, Row, key, { amount }) => rows.increment(Row, key, 'weight', amount / 10),
  incrementIf: (rows, Row, key, { label }) => rows.increment(Row, { ...key, label }, 'count'),
  incrementMany: (rows, Row, { owner }, { amount }) => rows.increment(Row, { owner }, 'count', amount),
  delete: (rows, Row, key) => rows.delete(Row, key),
  deleteMany: (rows, Row, { owner }, { label }) => rows.delete(Row, { owner, label }),
  async sumUp(rows, Row, key) {
    const found = await rows.find(Row, { owner: key.owner });
    rows.upsert(Row, { ...key, notes: found.map(({ slot, count, spare }) => [slot, count, spare]) });
  },
};

/** In a shared table all streams change the same rows. Otherwise each has its own, as `parallel` promises. */
function projection(name: string, shared: boolean, background: boolean) {
  @Entity({ name })
  class Row {
    @PrimaryColumn('text') owner!: string;
    @PrimaryColumn('integer') slot!: number;
    @Column('text', { nullable: true }) label!: string | null;
    @Column('integer', { default: 5 }) count!: number;
    @Column('integer', { nullable: true }) spare!: number | null;
    @Column('double precision', { default: 0 }) weight!: number;
    @Column('jsonb', { nullable: true }) notes!: unknown;
  }

  @Projection({ name, version: 1, entities: [Row], background, parallel: !shared })
  class Changes {
    @On(Changed)
    async changed({ owner, steps }: Changed, { rows, event }: ProjectionContext) {
      for (const step of steps)
        await OPERATIONS[step.operation](
          rows,
          Row,
          { owner: shared ? owner : event.streamId, slot: step.slot },
          step,
        );
    }
  }
  return { Row, Changes };
}

const step = fc.record({
  operation: fc.constantFrom(...Object.keys(OPERATIONS)),
  slot: fc.nat(2),
  label: fc.constantFrom('a', 'b', null),
  amount: fc.integer({ min: -9, max: 9 }),
});
const events = fc.array(fc.array(step, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 3 });
const commands = fc.array(fc.record({ stream: fc.nat(3), events }), { minLength: 5, maxLength: 15 });

it.each([
  ['in the order of the log', true],
  ['side by side', false],
])('builds equal tables inline, in the background and by a replay %s', async (_, shared) => {
  const both = [projection('inline', shared, false), projection('background', shared, true)];
  const { host, sql } = await openStore({
    providers: both.map(({ Changes }) => Changes),
    entities: both.map(({ Row }) => Row),
  });
  const table = (name: string) => sql(`SELECT * FROM ${name} ORDER BY owner, slot`);
  const used = new Set<string>();
  let run = 0;

  // The log grows by each history, on rows of its own.
  const property = fc.asyncProperty(
    fc.array(commands, { minLength: 3, maxLength: 3 }),
    fc.constantFrom(3, 17, 5000),
    fc.integer({ min: 1, max: 4 }),
    async (histories, batchSize, workers) => {
      for (const history of histories) {
        const owner = `history-${run++}`;
        const write = async (stream: number) => {
          for (const { events } of history.filter((command) => command.stream === stream)) {
            for (const { operation } of events.flat()) used.add(operation);
            const changes = events.map(
              (steps) =>
                new Changed(
                  owner,
                  steps.map((each) => ({ ...each })),
                ),
            );
            await host.get(EventLog).append({ type: 'test', id: `${owner}-${stream}` }, ...changes);
          }
        };
        await Promise.all([0, 1, 2, 3].map(write));
      }
      const inline = await table('inline');
      await eventually(async () => expect(await table('background')).toEqual(inline));
      const rebuilt = run % 2 === 0 ? 'inline' : 'background';
      await host.get(Projections).rebuild([rebuilt], { batchSize, workers });
      expect(await table(rebuilt)).toEqual(inline);
    },
  );
  await fc.assert(property, { seed: shared ? 5 : 6, numRuns: 8, endOnFailure: true });
  expect(used).toEqual(new Set(Object.keys(OPERATIONS)));
  expect((await table('inline')).length).toBeGreaterThan(30);
  expect(await findingsOf(host)).toEqual([]);
});
