import { afterEach, beforeEach, expect, it } from '@jest/globals';
import { Column, DataSource, Entity, PrimaryColumn, PrimaryGeneratedColumn } from 'typeorm';
import { CommandEntity, Commands, EventEntity, Projection } from '../../../src/event-sourcing/index.js';
import { Balance, Balances, bank, OpenAccount } from '../../support/bank.js';
import { createDatabase, query, type TestDatabase } from '../../support/database.js';
import { startHost } from '../../support/host.js';
import { Item, Sample } from './scripted.js';

let database: TestDatabase;
beforeEach(async () => void (database = await createDatabase()));
afterEach(() => database.drop());

@Entity()
class Setting {
  @PrimaryColumn('text') name!: string;
  @Column('text') value!: string;
}

@Entity()
class Numbered {
  @PrimaryGeneratedColumn() id!: number;
}

@Entity()
class Stamped {
  @PrimaryColumn('text') id!: string;
  @Column('timestamptz', { default: () => 'now()' }) at!: Date;
}

function projection(name: string, ...entities: any[]) {
  class Other {}
  Projection({ name, version: 1, entities })(Other);
  return Other;
}

it("works with TypeORM's synchronize, on an empty database and after a restart", async () => {
  for (const accountId of ['first', 'second']) {
    const host = await startHost(database.url, {
      providers: bank.providers,
      entities: [Balance, Setting, EventEntity, CommandEntity],
      typeorm: { synchronize: true },
    });
    try {
      await host.get(Commands).execute(OpenAccount.of({ accountId, name: accountId }));
      await host.get(DataSource).manager.insert(Setting, { name: accountId, value: '' });
    } finally {
      await host.close();
    }
  }
  expect(
    await query(database.url, 'SELECT FROM bank.balances JOIN setting ON name = "accountId"'),
  ).toHaveLength(2);
  await expect(query(database.url, 'DELETE FROM bank.balances')).rejects.toThrow(/read model/);
});

it('makes tables with their indexes, and keeps them out of generated migrations', async () => {
  const host = await startHost(database.url, {
    providers: [projection('other', Item, Sample)],
    entities: [Item, Sample],
  });
  const { upQueries } = await host.get(DataSource).driver.createSchemaBuilder().log();
  await host.close();
  expect(upQueries).toEqual([]);
  expect(
    await query(
      database.url,
      `SELECT FROM pg_indexes WHERE schemaname = 'shop' AND indexdef LIKE '%(shelf)'`,
    ),
  ).toHaveLength(1);
});

it.each<[string, any[], any[], RegExp]>([
  ['a name in use', [Balances, projection('bank.balances')], [Balance], /Balances and Other claim/],
  ['an entity of another', [Balances, projection('other', Balance)], [Balance], /both own Balance/],
  ['an entity that TypeORM lacks', [Balances], [], /TypeORM does not know Balance/],
  ['a default from the clock', [projection('other', Stamped)], [Stamped], /Stamped.at is generated/],
  ['a generated column', [projection('other', Numbered)], [Numbered], /Numbered.id is generated/],
])('fails at start for a projection with %s', async (_, providers, entities, message) => {
  await expect(startHost(database.url, { providers, entities })).rejects.toThrow(message);
});
