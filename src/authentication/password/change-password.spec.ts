import { it } from '@jest/globals';
import { eventLike, scenario } from '../../event-sourcing/testing/index.js';
import { AccountDisabled, AccountRegistered, LoginSet, PasswordHashSet } from '../account/account.events.js';
import { Account } from '../account/account.js';
import { ChangePassword, ChangePasswordHandler } from './change-password.js';
import { WrongPasswordError } from './password.errors.js';
import { hashPassword } from './password.js';

const accountId = '01900000-0000-7000-8000-00000000000a';
const keptSessionId = '01900000-0000-7000-8000-00000000000b';
const password = 'crème brûlée';

const account = scenario(ChangePasswordHandler).given(
  Account,
  accountId,
  new AccountRegistered(accountId),
  new LoginSet(accountId, 'ada'),
  new PasswordHashSet(accountId, await hashPassword(password)),
);
const change = (currentPassword: string) =>
  ChangePassword.of({ accountId, currentPassword, newPassword: 'a new password', keptSessionId });

it('takes the current password, however its letters are composed', async () => {
  await account
    .when(change(password.normalize('NFD')))
    .expectEvents(eventLike(PasswordHashSet, { keptSessionId }));
});

it('refuses another password', async () => {
  await account.when(change('creme brulee')).expectError(WrongPasswordError);
});

it.each([new AccountDisabled(accountId), new PasswordHashSet(accountId, null)])(
  'is refused after %j',
  async (event) => {
    await account.given(Account, accountId, event).when(change(password)).expectError(WrongPasswordError);
  },
);
