import { expect, it } from '@jest/globals';
import { Column, Entity, PrimaryColumn } from 'typeorm';
import { On, Projection, type ProjectionContext } from '../../../src/event-sourcing/index.js';
import { Balance, Balances, bank, MoneyDeposited } from '../../support/bank.js';
import { openStore } from '../transfer/stores.js';

@Entity({ schema: 'bank', name: 'trails' })
class Trail {
  @PrimaryColumn('text') id!: string;
  @Column('text') amounts!: string;
}

@Projection({ name: 'bank.trails', version: 1, entities: [Trail] })
class Trails {
  @On(MoneyDeposited)
  async deposited({ amount }: MoneyDeposited, { rows }: ProjectionContext) {
    const [trail] = await rows.find(Trail, { id: 'all' });
    rows.upsert(Trail, { id: 'all', amounts: `${trail?.amounts ?? ''}${amount}` });
  }
}

const withTrails = {
  providers: [...bank.providers, Trails],
  entities: [Balance, Trail],
  typeorm: { poolSize: 1 },
};

it('fills a new projection from the history, in order and once', async () => {
  const old = await openStore();
  await old.openAccount('b', 1, 2);
  await old.openAccount('a', 3);
  await (await openStore(withTrails, old.url)).openAccount('c', 4);
  await openStore(withTrails, old.url);
  expect(await old.sql('SELECT amounts FROM bank.trails')).toEqual([{ amounts: '1234' }]);
});

it('counts nothing twice when a projection takes over the table of another', async () => {
  @Projection({ name: 'bank.renamed', version: 1, entities: [Balance] })
  class Renamed extends Balances {}
  const old = await openStore();
  await old.openAccount('a', 5);
  await openStore({ providers: [Renamed], entities: [Balance] }, old.url);
  expect(await old.sql('SELECT total FROM bank.balances')).toEqual([{ total: 5 }]);
});

it("leaves the rows of a host's own table alone", async () => {
  const old = await openStore();
  await old.sql(`CREATE TABLE bank.trails AS SELECT 'mine' AS id, '' AS amounts`);
  await expect(openStore(withTrails, old.url)).rejects.toThrow(/rows that no projection wrote/);
  expect(await old.sql('SELECT id FROM bank.trails')).toEqual([{ id: 'mine' }]);
});
