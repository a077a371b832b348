import { projection } from 'nestjs-annals/testing';
import { AccountCreated, MoneyDeposited, MoneyWithdrawn } from '../account/account.events.js';
import { Account } from '../account/account.js';
import { BalancesProjection } from './balances.projection.js';
import { BalancesRow } from './balances.row.js';

it('keeps the balance', async () => {
  await projection(BalancesProjection)
    .given(Account, 'a', new AccountCreated('a'), new MoneyDeposited('a', 100), new MoneyWithdrawn('a', 30))
    .expectRows(BalancesRow, { id: 'a', balance: 70 });
});
