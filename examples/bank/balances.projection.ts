import { On, Projection, type ProjectionContext } from 'nestjs-annals';
import { Column, Entity, PrimaryColumn } from 'typeorm';
import { MoneyDeposited, MoneyWithdrawn } from './account.events.js';

// #region balances
@Entity({ schema: 'bank', name: 'balances' })
export class Balance {
  @PrimaryColumn('text') accountId!: string;
  @Column('integer', { default: 0 }) total!: number;
}

@Projection({ name: 'bank.balances', version: 1, entities: [Balance] })
export class Balances {
  @On(MoneyDeposited)
  deposited({ accountId, amount }: MoneyDeposited, { rows }: ProjectionContext): void {
    rows.increment(Balance, { accountId }, 'total', amount);
  }

  @On(MoneyWithdrawn)
  withdrawn({ accountId, amount }: MoneyWithdrawn, { rows }: ProjectionContext): void {
    rows.increment(Balance, { accountId }, 'total', -amount);
  }
}
// #endregion
