import { describe, it } from '@jest/globals';
import { scenario } from '../../event-sourcing/testing/index.js';
import {
  AccountClosed,
  AccountDisabled,
  AccountEnabled,
  AccountRegistered,
  LoginSet,
  PasswordHashSet,
  RoleAssigned,
} from '../account/account.events.js';
import { Account } from '../account/account.js';
import { AssignRole, AssignRoleHandler } from '../account/assign-role.js';
import { CloseAccount, CloseAccountHandler } from '../account/close-account.js';
import { DisableAccount, DisableAccountHandler } from '../account/disable-account.js';
import { EnableAccount, EnableAccountHandler } from '../account/enable-account.js';
import { LastAdminError } from './administrators.errors.js';
import { AdministratorJoined, AdministratorLeft } from './administrators.events.js';
import { ADMINISTRATORS, Administrators } from './administrators.js';

const accountId = '01900000-0000-7000-8000-00000000000a';
const promote = AssignRole.of({ accountId, role: 'admin' });
const [promoted, joined] = [new RoleAssigned(accountId, 'admin'), new AdministratorJoined(accountId)];

const registered = scenario(
  AssignRoleHandler,
  DisableAccountHandler,
  EnableAccountHandler,
  CloseAccountHandler,
).given(Account, accountId, new AccountRegistered(accountId));
const account = registered.given(
  Account,
  accountId,
  new LoginSet(accountId, 'ada'),
  new PasswordHashSet(accountId, 'hash'),
);
const onlyAdmin = account.given(Account, accountId, promoted).given(Administrators, ADMINISTRATORS, joined);

it('counts an account that is made an admin', async () => {
  await account.when(promote).expectEvents(promoted, joined);
  await onlyAdmin.when(promote).expectNoEvents();
});

it('makes no admin of an account without credentials', async () => {
  await registered.when(promote).expectError('credentials-missing');
});

it('counts a disabled admin only once it is enabled', async () => {
  const disabled = account.given(Account, accountId, new AccountDisabled(accountId));
  await disabled.when(promote).expectEvents(promoted);
  await disabled
    .given(Account, accountId, promoted)
    .when(EnableAccount.of({ accountId }))
    .expectEvents(new AccountEnabled(accountId), joined);
});

describe.each([
  ['demoted', AssignRole.of({ accountId, role: 'staff' }), new RoleAssigned(accountId, 'staff')],
  ['disabled', DisableAccount.of({ accountId }), new AccountDisabled(accountId)],
  ['closed', CloseAccount.of({ accountId }), new AccountClosed(accountId)],
])('an admin is %s', (_, command, event) => {
  it('while there is another', async () => {
    await onlyAdmin
      .given(Administrators, ADMINISTRATORS, new AdministratorJoined('other'))
      .when(command)
      .expectEvents(event, new AdministratorLeft(accountId));
  });

  it('but not as the last', async () => {
    await onlyAdmin.when(command).expectError(LastAdminError);
  });
});
