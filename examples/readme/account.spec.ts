import { it } from '@jest/globals';
import { scenario } from 'nestjs-annals/testing';
import { Account, MoneyDeposited, MoneyWithdrawn, Withdraw, WithdrawHandler } from './account.js';

const accountId = '0193e8a0-0000-7000-8000-000000000001';

it('pays out of the balance', async () => {
  // #region scenario
  await scenario(WithdrawHandler)
    .given(Account, accountId, new MoneyDeposited(100))
    .when(Withdraw.of({ accountId, amount: 30 }))
    .expectEvents(new MoneyWithdrawn(30));
  // #endregion
});

it('refuses to overdraw', async () => {
  await scenario(WithdrawHandler)
    .given(Account, accountId, new MoneyDeposited(100), new MoneyWithdrawn(30))
    .when(Withdraw.of({ accountId, amount: 71 }))
    .expectError('insufficient-funds');
});
