import { On, Projection, type ProjectionContext } from 'nestjs-annals';
import { AccountCreated, MoneyDeposited, MoneyWithdrawn } from '../account/account.events.js';
import { BalancesRow } from './balances.row.js';

@Projection({ name: 'bank.balances', version: 1, entities: [BalancesRow] })
export class BalancesProjection {
  @On(AccountCreated)
  onAccountCreated({ accountId }: AccountCreated, { rows }: ProjectionContext): void {
    rows.insert(BalancesRow, { id: accountId });
  }

  @On(MoneyDeposited)
  onMoneyDeposited({ accountId, amount }: MoneyDeposited, { rows }: ProjectionContext): void {
    rows.increment(BalancesRow, { id: accountId }, 'balance', amount);
  }

  @On(MoneyWithdrawn)
  onMoneyWithdrawn({ accountId, amount }: MoneyWithdrawn, { rows }: ProjectionContext): void {
    rows.increment(BalancesRow, { id: accountId }, 'balance', -amount);
  }
}
