import { afterAll, beforeAll, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { Column, DataSource, Entity, PrimaryColumn, Unique } from 'typeorm';
import {
  DomainEvent,
  EventLog,
  On,
  Projection,
  type ProjectionContext,
} from '../../../src/event-sourcing/index.js';
import { Projector } from '../../../src/event-sourcing/projections/projector.js';
import { MemorySink } from '../../../src/event-sourcing/testing/rows/memory-sink.js';
import { createDatabase, type TestDatabase } from '../../support/database.js';
import { startHost, type Host } from '../../support/host.js';

/** Each run of the property has rows of its own, so that all runs can share one table. */
@Entity()
@Unique(['run', 'code'])
class Cell {
  @PrimaryColumn('integer') run!: number;
  @PrimaryColumn('integer') id!: number;
  @Column('varchar', { length: 3, nullable: true }) code!: string | null;
  @Column('char', { length: 2, default: 'x' }) padded!: string;
  @Column('text', { name: 'the label', default: () => "'it''s'::text" }) label!: string;
  @Column('smallint', { default: 7 }) small!: number;
  @Column('bigint', { nullable: true }) big!: string | null;
  @Column('numeric', { precision: 5, scale: 2, default: 0 }) price!: string;
  @Column('numeric', { nullable: true }) exact!: string | null;
  @Column('real', { nullable: true }) single!: number | null;
  @Column('double precision', { default: 0.5 }) double!: number;
  @Column({ type: Boolean, default: false }) flag!: boolean;
  @Column('uuid', { nullable: true }) owner!: string | null;
  @Column('timestamptz', { nullable: true }) at!: Date | null;
  @Column('timestamp', { nullable: true, precision: 1 }) local!: Date | null;
  @Column('date', { nullable: true }) day!: string | null;
  @Column('jsonb', { default: { a: [] } }) extra!: object;
  @Column('text', { array: true, default: '{}' }) tags!: string[];
  @Column('simple-array', { nullable: true }) words!: string[] | null;
  @Column('bytea', { nullable: true }) bytes!: Buffer | null;
}

@Entity()
class Named {
  @PrimaryColumn('integer') run!: number;
  @PrimaryColumn('text', { collation: 'C' }) id!: string;
  @Column('text') label!: string;
  @Column('smallint', { nullable: true }) small!: number | null;
}

/** With no other unique column, changes to it are merged before they are sent. */
@Entity()
class Counter {
  @PrimaryColumn('integer') run!: number;
  @PrimaryColumn('integer') id!: number;
  @Column('smallint', { default: 0 }) small!: number;
  @Column('real', { nullable: true }) single!: number | null;
}

type Call = [method: string, entity: new () => object, first: object, ...rest: unknown[]];

let script: Call[];
let seen: unknown[];

@DomainEvent('rows.ScriptRun')
class ScriptRun {
  constructor(readonly run: number) {}
}

const options = { name: 'scripted', version: 1, entities: [Cell, Named, Counter] };

@Projection(options)
class Scripted {
  @On(ScriptRun)
  async ran({ run }: ScriptRun, { rows }: ProjectionContext) {
    seen = [];
    for (const [method, entity, first, ...rest] of script)
      seen.push(await (rows as any)[method](entity, { ...first, run }, ...rest));
    seen.push(await rows.find(script[0][1], { run }));
  }
}

/** Values that fit a column, and values that do not. */
type Samples = [good: unknown[], ...bad: unknown[]];

const times = [new Date('2020-03-04T05:06:07.089Z'), new Date('2031-01-01T23:59:59.951Z')];
const uuid = '0198c0de-0000-7000-8000-00000000000a';
const shared: Record<string, Samples> = {
  label: [['', 'a', 'é😀'], '\0'],
  small: [[0, 1, -5, 30_000], 1.5, 40_000],
};
const columns: Record<string, Samples> = {
  ...shared,
  code: [['a', 'b', 'A', '😀😀😀', 'abc  ', null], 'abcd'],
  padded: [['a', 'a ', 'ab'], 'abc'],
  big: [[1, '1', '9007199254740993', -3n], '9223372036854775808', 'x'],
  price: [[1, '1.005', -2.675, '0.004', 900], 1000, 'x'],
  exact: [['1.10', 1.1, 1e-7, '-.5', 1e21]],
  single: [[0.1, 16_777_217, -3.3], 1e39],
  double: [[0.1, 0.2, 1e300, Infinity]],
  flag: [[true, false]],
  owner: [[uuid, uuid.toUpperCase(), uuid.replaceAll('-', '')], 'x'],
  at: [times],
  local: [times],
  day: [['2020-02-29', times[0]]],
  extra: [[{ a: 1, b: 2 }, { b: 2, a: 1 }, [1, null], 'text', { a: [] }]],
  tags: [[[], ['a'], ['a,"b"', null]]],
  words: [[[], ['a', 'b']]],
  bytes: [[Buffer.from([0, 255]), Buffer.alloc(0)]],
};

function callsOn(
  entity: Call[1],
  id: fc.Arbitrary<unknown>,
  samples: Record<string, Samples>,
  amounts: object,
) {
  const fields = (maxLength: number, badOnes: boolean) => {
    const each = Object.entries(samples).map(([name, [good, ...bad]]) =>
      fc.tuple(
        fc.constant(name),
        fc.oneof(
          { weight: 8, arbitrary: fc.constantFrom(...good) },
          fc.constantFrom(null, ...(badOnes ? bad : [])),
        ),
      ),
    );
    return fc.array(fc.oneof(...each), { maxLength }).map((entries) => Object.fromEntries(entries));
  };
  // Whether PostgreSQL notices a bad value in a change that meets no row depends on its plan.
  const row = fc.tuple(id, fields(5, true)).map(([id, values]) => ({ ...values, id }));
  const where = fc.oneof(fc.record({ id }), fc.record({ id }), fields(1, false));
  const call = (method: string, ...rest: fc.Arbitrary<unknown>[]) =>
    fc.tuple(fc.constant(method), fc.constant(entity), ...rest) as fc.Arbitrary<Call>;
  const increments = Object.entries(amounts).map(([name, by]) =>
    call('increment', where, fc.constant(name), fc.constantFrom(undefined, -2, 3n, ...by)),
  );
  return fc.oneof(
    call('insert', row),
    { weight: 3, arbitrary: call('upsert', row) },
    { weight: 2, arbitrary: call('update', where, fields(3, false)) },
    { weight: 3, arbitrary: fc.oneof(...increments) },
    call('delete', where),
    call('find', where),
  );
}

let database: TestDatabase;
let host: Host;
let runs = 0;

beforeAll(async () => {
  database = await createDatabase();
  host = await startHost(database.url, { providers: [Scripted], entities: options.entities });
});

afterAll(async () => {
  await host.close();
  await database.drop();
});

const ending = (work: Promise<unknown>) =>
  work.then(
    () => seen,
    () => 'refused',
  );

it.each([
  [
    'many types',
    callsOn(Cell, fc.constantFrom(1, 2, 10, -1), columns, {
      small: [20_000],
      big: [2n ** 62n],
      price: [0.125, 600],
      exact: [0.1],
      single: [0.1],
      double: [0.1],
    }),
  ],
  [
    'a required column',
    callsOn(Named, fc.constantFrom('a', 'B', '😀', '\uFFFD'), shared, { small: [20_000] }),
  ],
  [
    'counters near their limits',
    fc.oneof(
      callsOn(Counter, fc.constant(1), { small: shared.small }, { small: [20_000, -20_000] }),
      ...Object.entries({ small: [20_000, -20_000], single: [2 ** 24, 1] }).map(([name, amounts]) => ({
        weight: 3,
        arbitrary: fc.constantFrom(...amounts).map((by): Call => ['increment', Counter, { id: 1 }, name, by]),
      })),
    ),
  ],
])('keeps, finds and refuses in memory what PostgreSQL does, in a table with %s', async (_, call) => {
  const projector = new Projector(options, new Scripted(), host.get(DataSource));
  const endings = { refused: 0, withRows: 0 };
  const property = fc.asyncProperty(fc.array(call, { minLength: 1, maxLength: 10 }), async (calls) => {
    script = calls;
    const data = new ScriptRun(++runs);
    const stored = await ending(host.get(EventLog).append({ type: 'script', id: `${runs}` }, data));
    const inMemory = await ending(projector.project({ data, streamId: '' } as any, new MemorySink()));
    expect(inMemory).toEqual(stored);
    if (stored === 'refused') endings.refused++;
    else if ((stored as unknown[]).slice(-1).flat().length > 0) endings.withRows++;
  });
  await fc.assert(property, { seed: 2, numRuns: 150 });
  expect(endings.refused).toBeGreaterThan(20);
  expect(endings.withRows).toBeGreaterThan(20);
});
