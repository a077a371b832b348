import { afterEach, expect, it, jest } from '@jest/globals';
import { Logger } from '@nestjs/common';
import { Column, Entity, Index, PrimaryColumn } from 'typeorm';
import {
  DomainEvent,
  EventLog,
  On,
  Personal,
  PersonalData,
  Projection,
  Projections,
  type ProjectionContext,
} from '../../../src/event-sourcing/index.js';
import { openStore } from '../transfer/stores.js';
import { NAME, node, Tally, UNBUILT } from './tallies.js';

afterEach(() => void jest.restoreAllMocks());

@Entity({ schema: 'shop', name: 'tallies' })
class NotedTally {
  @PrimaryColumn('text') id!: string;
  @Index('by_total') @Column('integer', { default: 0 }) total!: number;
  @Column('text', { nullable: true }) note?: string;
}

const columns = async ({ sql }) =>
  (
    await sql(
      `SELECT attname FROM pg_attribute WHERE attrelid = 'shop.tallies'::regclass AND attnum > 0 ORDER BY 1`,
    )
  ).map(({ attname }) => attname);

it('reports an entity that changed without a version or a migration, until it has one', async () => {
  const errors = jest.spyOn(Logger.prototype, 'error').mockImplementation(() => undefined);
  const { url, sql } = await node(1);
  const drifted = await node(1, url, { entity: NotedTally });
  expect(errors.mock.calls).toEqual([
    [expect.stringMatching(/shop.tallies have changed.*lacks the column note text/)],
  ]);
  expect((await drifted.status()).drift).toEqual(['"shop"."tallies" lacks the column note text']);

  await sql('ALTER TABLE shop.tallies ADD note text');
  const migrated = await node(1, url, { entity: NotedTally });
  expect([errors.mock.calls.length, (await migrated.status()).drift]).toEqual([1, []]);
  expect(await columns(await node(2, url, { entity: NotedTally }))).toEqual(['id', 'note', 'total']);
  expect(await columns(await node(3, url, { entity: Tally }))).toEqual(['id', 'total']);
});

it('keeps what migrations added, and grants, policies, triggers and views, through a rebuild and a rollback', async () => {
  const old = await node(1);
  await old.sellMany(2, 2);
  await old.sql(`
    ALTER TABLE shop.tallies ADD "odd label" varchar(9) COLLATE "C" NOT NULL DEFAULT 'none', ADD twice int GENERATED ALWAYS AS (total * 2) STORED,
      ADD CONSTRAINT modest CHECK (total < 1000), ENABLE ROW LEVEL SECURITY;
    CREATE INDEX by_label ON shop.tallies (lower("odd label")) WHERE total > 0;
    GRANT SELECT ON shop.tallies TO pg_monitor WITH GRANT OPTION;
    GRANT SELECT (id) ON shop.tallies TO PUBLIC;
    CREATE POLICY positive ON shop.tallies FOR SELECT TO pg_monitor USING (total > 0);
    CREATE VIEW grand WITH (security_barrier) AS SELECT sum(total)::int AS total FROM shop.tallies;
    CREATE TABLE rung (id text);
    CREATE FUNCTION ring() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN INSERT INTO rung VALUES (NEW.id); RETURN NULL; END';
    CREATE TRIGGER ring AFTER INSERT ON shop.tallies FOR EACH ROW EXECUTE FUNCTION ring()`);
  const next = await node(2, old.url, { ...UNBUILT, entity: Tally });
  await next.projections.prepare(NAME);
  await old.sql('ALTER TABLE shop.tallies ADD late date; CREATE INDEX by_late ON shop.tallies (late)');
  const surroundings = () =>
    old.sql(`
      SELECT relacl::text, relrowsecurity, (SELECT reloptions FROM pg_class WHERE relname = 'grand'),
        ARRAY(SELECT concat_ws(' ', attname, format_type(atttypid, atttypmod), attnotnull, attcollation, attgenerated, attacl) FROM pg_attribute WHERE attrelid = t.oid ORDER BY 1) AS columns,
        ARRAY(SELECT pg_get_indexdef(indexrelid) FROM pg_index WHERE indrelid = t.oid ORDER BY 1) AS indexes,
        ARRAY(SELECT conname || pg_get_constraintdef(oid) FROM pg_constraint WHERE conrelid = t.oid ORDER BY 1) AS constraints,
        ARRAY(SELECT pg_get_triggerdef(oid) FROM pg_trigger WHERE tgrelid = t.oid ORDER BY 1) AS triggers,
        ARRAY(SELECT policy::text FROM pg_policies AS policy WHERE schemaname = 'shop') AS policies
      FROM pg_class AS t WHERE oid = 'shop.tallies'::regclass`);
  const before = await surroundings();

  await next.projections.rebuild();
  expect(await surroundings()).toEqual(before);
  await next.sell('new', 1);
  expect(await old.sql('SELECT * FROM grand, rung')).toEqual([{ total: 14, id: 'new' }]);

  await old.sql('REVOKE ALL ON shop.tallies FROM pg_monitor');
  const revoked = await surroundings();
  await old.projections.rollback(NAME);
  expect(await surroundings()).toEqual(revoked);
  expect(await old.sql('SELECT * FROM grand, rung')).toEqual([{ total: 7, id: 'new' }]);

  await old.sql('CREATE MATERIALIZED VIEW frozen AS SELECT id FROM shop.tallies');
  await expect(old.projections.rebuild([NAME])).rejects.toThrow(
    /while the materialized view frozen depends on it/,
  );
});

it('changes the values of an enum, and rolls that back', async () => {
  const graded = (values: string[]) => {
    @Entity({ name: 'grades' })
    class Graded {
      @PrimaryColumn('text') id!: string;
      @Column('integer', { default: 0 }) total!: number;
      @Column('enum', { enum: values, default: values[0] }) grade!: string;
    }
    return { entity: Graded };
  };
  const old = await node(1, undefined, graded(['low']));
  await old.sell('a', 1);
  const range = async () =>
    (await old.sql('SELECT grade, enum_range(NULL::grades_grade_enum)::text FROM grades'))[0];
  await old.projections.rebuild([NAME]);
  const next = await node(2, old.url, graded(['high', 'low']));
  expect(await range()).toEqual({ grade: 'high', enum_range: '{high,low}' });
  await old.projections.rollback(NAME);
  expect(await range()).toEqual({ grade: 'low', enum_range: '{low}' });
  await next.projections.rebuild();
  await next.projections.rebuild([NAME]);
  expect(await range()).toEqual({ grade: 'high', enum_range: '{high,low}' });
});

@DomainEvent('shop.Joined', { personal: ['name'] })
class Joined {
  constructor(readonly name: string | null) {}
}

@Entity({ schema: 'shop', name: 'members' })
class Member {
  @PrimaryColumn('text') id!: string;
  @Index() @Personal({ subject: 'id' }) @Column('text', { nullable: true }) name!: string | null;
}

@Projection({ name: 'shop.members', version: 1, entities: [Member] })
class Members {
  @On(Joined)
  joined({ name }: Joined, { rows, event }: ProjectionContext) {
    rows.insert(Member, { id: event.streamId, name });
  }
}

it('erases from live, shadow and archived tables, and from the events that a replay has yet to apply', async () => {
  const { host, sql } = await openStore({ providers: [Members], entities: [Member] });
  const projections = host.get(Projections);
  for (const id of ['ada', 'bob', 'cy'])
    await host.get(EventLog).append({ type: 'member', id }, new Joined(id.toUpperCase()));
  await projections.rebuild(['shop.members']);
  await projections.prepare('shop.members');
  let erasing;
  const onProgress = ({ events }) => events === 1 && (erasing = host.get(PersonalData).erase('ada', 'cy'));
  await projections.replay('shop.members', { batchSize: 1, onProgress });
  await erasing;

  const names = [];
  for (const { schemaname } of await sql(`SELECT schemaname FROM pg_tables WHERE tablename = 'members'`))
    names.push((await sql(`SELECT name FROM ${schemaname}.members ORDER BY id`)).map(({ name }) => name));
  expect(names).toEqual(Array(3).fill([null, 'BOB', null]));
});

it('erases from the archive a column that only the newer version marks', async () => {
  @Entity({ schema: 'shop', name: 'members' })
  class Unmarked {
    @PrimaryColumn('text') id!: string;
    @Column('text', { nullable: true }) name!: string | null;
  }
  @Projection({ name: 'shop.members', version: 1, entities: [Unmarked] })
  class Careless {
    @On(Joined)
    joined({ name }: Joined, { rows, event }: ProjectionContext) {
      rows.insert(Unmarked, { id: event.streamId, name });
    }
  }
  @Projection({ name: 'shop.members', version: 2, entities: [Member] })
  class Careful extends Members {}

  const old = await openStore({ providers: [Careless], entities: [Unmarked] });
  await old.host.get(EventLog).append({ type: 'member', id: 'ada' }, new Joined('ADA'));
  const { host } = await openStore({ providers: [Careful], entities: [Member] }, old.url);
  await host.get(PersonalData).erase('ada');
  await old.host.get(Projections).rollback('shop.members');
  expect(await old.sql('SELECT * FROM shop.members')).toEqual([{ id: 'ada', name: null }]);
});

it('writes nothing that was erased between its decryption and its batch', async () => {
  let between: (() => Promise<void>) | undefined;
  @Projection({ name: 'shop.members', version: 1, entities: [Member] })
  class Pausing {
    @On(Joined)
    async joined({ name }: Joined, { rows, event }: ProjectionContext) {
      const pending = between;
      between = undefined;
      await pending?.();
      rows.insert(Member, { id: event.streamId, name });
    }
  }
  const { host, sql } = await openStore({ providers: [Pausing], entities: [Member] });
  await host.get(EventLog).append({ type: 'member', id: 'ada' }, new Joined('ADA'));
  between = () => host.get(PersonalData).erase('ada');
  await host.get(Projections).rebuild(['shop.members']);
  expect(await sql('SELECT * FROM shop.members')).toEqual([{ id: 'ada', name: null }]);
});
