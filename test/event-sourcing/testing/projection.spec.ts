import { expect, it } from '@jest/globals';
import { Inject } from '@nestjs/common';
import { Column, Entity, PrimaryColumn } from 'typeorm';
import { On, Projection, type ProjectionContext } from '../../../src/event-sourcing/index.js';
import { projection } from '../../../src/event-sourcing/testing/index.js';
import {
  Account,
  AccountOpened,
  Balance,
  Balances,
  MoneyDeposited,
  MoneyWithdrawn,
} from '../../support/bank.js';
import { failureOf } from './failure-of.js';

@Entity()
class Visit {
  @PrimaryColumn('text') userId!: string;
  @Column('timestamptz') at!: Date;
  @Column('text') branch!: string;
}

@Entity()
class Stamp {
  @PrimaryColumn('text') id!: string;
  @Column('text', { default: () => "upper('a')" }) mark!: string;
}

@Projection({ name: 'visits', version: 1, entities: [Visit, Stamp] })
class Visits {
  constructor(@Inject('branch') private readonly branch: string) {}

  @On(MoneyDeposited)
  deposited(_: MoneyDeposited, { rows, event }: ProjectionContext) {
    rows.upsert(Visit, { userId: event.metadata.userId, at: event.recordedAt, branch: this.branch });
  }

  @On(MoneyWithdrawn)
  withdrawn(_: MoneyWithdrawn, { rows, event }: ProjectionContext) {
    rows.insert(Stamp, { id: event.id });
  }
}

const balances = projection(Balances)
  .given(Account, 'b', new AccountOpened('b', 'Bob'), new MoneyDeposited('b', 9), new MoneyWithdrawn('b', 2))
  .given(Account, 'a', new AccountOpened('a', 'Ann'));
const visits = projection(Visits).fake('branch', 'North');

it('builds rows with their defaults, takes them in any order, and gives them as entities', async () => {
  const model = await balances.expectRows(Balance, {}, { accountId: 'a', total: 0 });
  expect(model.rowsOf(Balance)).toStrictEqual([
    Object.assign(new Balance(), { accountId: 'a', total: 0 }),
    Object.assign(new Balance(), { accountId: 'b', total: 7 }),
  ]);
});

it('gives a projection its providers, and the time and metadata of each event', async () => {
  await visits
    .at('2020-01-02T03:04:05.678Z')
    .withMetadata({ userId: 'u' })
    .given(Account, 'a', new MoneyDeposited('a', 1))
    .expectRows(Visit, { userId: 'u', at: new Date('2020-01-02T03:04:05.678Z'), branch: 'North' })
    .expectRows(Stamp);
});

it.each<[string, () => PromiseLike<unknown>, RegExp]>([
  [
    'another value',
    () => balances.expectRows(Balance, { accountId: 'a' }, { accountId: 'b', total: 9 }),
    /accountId: 'b'\n- {3}total: 9\n\+ {3}total: 7/,
  ],
  ['a row too many', () => balances.expectRows(Balance, { accountId: 'a' }), /Balance has 2 rows, not 1:\n/],
  ['a row too few', () => balances.expectRows(Balance, {}, {}, {}), /No row is left/],
  ['a later expectation', () => visits.expectRows(Visit).expectRows(Stamp, {}), /No row is left for Stamp/],
  ['a foreign entity', () => balances.expectRows(Visit), /Visit is not among the entities of Balances/],
  ['a class that is no projection', () => projection(Balance).expectRows(Balance), /not a projection/],
  [
    'a change that PostgreSQL would refuse',
    () => balances.given(Account, 'a', new AccountOpened('a', 'Anne')).expectRows(Balance),
    /Balances failed on AccountOpened \(version 2 of "a"\).*already has a row with this accountId/,
  ],
  [
    'a default that only a database can compute',
    () => visits.given(Account, 'a', new MoneyWithdrawn('a', 1)).expectRows(Stamp, {}),
    /defaults to upper\('a'\), which takes a database/,
  ],
])('fails on %s', async (_, check, message) => {
  expect((await failureOf(check())).message).toMatch(message);
});
