import { expect, it } from '@jest/globals';
import { Column, Entity, PrimaryColumn } from 'typeorm';
import { query } from '../../support/database.js';
import { eventually } from '../../support/eventually.js';
import { CountedTally, NAME, node, openTransaction, UNBUILT } from './tallies.js';

@Entity({ schema: 'shop', name: 'tallies' })
class UnindexedTally {
  @PrimaryColumn('text') id!: string;
  @Column('integer', { default: 0 }) total!: number;
}

// transaction_timeout came with PostgreSQL 17.
const known = await query(process.env.TEST_DATABASE_URL!, 'SELECT name FROM pg_settings');

const cases = [
  ['an index build', 'ROW EXCLUSIVE', 'CREATE INDEX', CountedTally, 'statement_timeout'],
  ['a vacuum', 'SHARE UPDATE EXCLUSIVE', 'ANALYZE', UnindexedTally, 'statement_timeout'],
  ['a vacuum', 'SHARE UPDATE EXCLUSIVE', 'ANALYZE', UnindexedTally, 'lock_timeout'],
  ['a vacuum', 'SHARE UPDATE EXCLUSIVE', 'ANALYZE', UnindexedTally, 'transaction_timeout'],
] as const;

it.each(cases.filter((row) => known.some(({ name }) => name === row[4])))(
  'optimizes although %s outlasts a time limit of the host (%#)',
  async (_, mode, statement, entity, limit) => {
    const old = await node(1);
    await old.sellMany(3, 4);
    const typeorm = { extra: { options: `-c ${limit}=1500` } };
    const next = await node(2, old.url, { ...UNBUILT, typeorm, entity });
    await next.projections.prepare(NAME);
    await next.projections.replay(NAME);
    const [{ schema }] = await old.sql(
      `SELECT nspname AS schema FROM pg_namespace WHERE nspname LIKE 'annals_shadow%'`,
    );

    const end = await openTransaction(old.url, `LOCK TABLE "${schema}".tallies IN ${mode} MODE`);
    const optimized = next.projections.optimize(NAME);
    optimized.catch(() => undefined);
    const overdue = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND state = 'active'
    AND ltrim(query) LIKE $1 AND query_start < now() - interval '2s'`;
    await eventually(async () => expect(await old.sql(overdue, [`${statement}%`])).toHaveLength(1)).finally(
      end,
    );
    await optimized;

    expect((await next.status()).shadow).toMatchObject({ stage: 'optimized' });
    await next.projections.complete(NAME);
    await next.expectRight();
  },
);
