import { eventLike, eventMatchers, projection, scenario } from 'nestjs-annals/testing';
import { Account, AccountOpened, Balance, Balances, OpenAccount, OpenAccountHandler } from './bank.js';

expect.extend(eventMatchers);

const opening = () => scenario(OpenAccountHandler).when(OpenAccount.of({ accountId: 'a', amount: 5 }));

it('runs a scenario, and matches its events', async () => {
  const outcome = await opening().expectEvents(new AccountOpened('a', 5));

  expect(outcome).toHaveEvents(eventLike(AccountOpened, { amount: expect.any(Number) }));
  expect(outcome).not.toContainEvents(new AccountOpened('a', 6));
});

it('fails a scenario that stores other events', async () => {
  const wrong = async () => await opening().expectEvents(new AccountOpened('a', 6));

  await expect(wrong()).rejects.toThrow('stored other events');
});

it('runs a projection', async () => {
  await projection(Balances)
    .given(Account, 'a', new AccountOpened('a', 5))
    .expectRows(Balance, { accountId: 'a', total: 5 });
});
