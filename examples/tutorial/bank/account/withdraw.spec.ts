import { scenario } from 'nestjs-annals/testing';
import { AccountCreated, MoneyDeposited, MoneyWithdrawn } from './account.events.js';
import { Account } from './account.js';
import { Withdraw, WithdrawHandler } from './withdraw.js';

const accountId = '0193e8a0-0000-7000-8000-000000000001';
const history = [new AccountCreated(accountId), new MoneyDeposited(accountId, 100)];
const funded = scenario(WithdrawHandler).given(Account, accountId, ...history);

it('pays out of the balance', async () => {
  await funded.when(Withdraw.of({ accountId, amount: 30 })).expectEvents(new MoneyWithdrawn(accountId, 30));
});

it('refuses to overdraw', async () => {
  await funded.when(Withdraw.of({ accountId, amount: 101 })).expectError('insufficient-funds');
});
