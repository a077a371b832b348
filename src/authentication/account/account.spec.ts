import { describe, expect, it } from '@jest/globals';
import { eventLike, scenario } from '../../event-sourcing/testing/index.js';
import { OPTIONS } from '../options.js';
import { hashPassword } from '../password/password.js';
import {
  AccountClosed,
  AccountConnectedToClient,
  AccountDisabled,
  AccountEnabled,
  AccountRegistered,
  LoginSet,
  PasswordHashSet,
  RoleAssigned,
} from './account.events.js';
import { Account } from './account.js';
import { AssignRole, AssignRoleHandler } from './assign-role.js';
import { CloseAccount, CloseAccountHandler } from './close-account.js';
import { ConnectAccountToClient, ConnectAccountToClientHandler } from './connect-account-to-client.js';
import { CreateAccount, CreateAccountHandler } from './create-account.js';
import { DisableAccount, DisableAccountHandler } from './disable-account.js';
import { EnableAccount, EnableAccountHandler } from './enable-account.js';
import { GetAccountHandler } from './get-account.js';
import { RegisterAccount, RegisterAccountHandler } from './register-account.js';
import { SetLogin, SetLoginHandler } from './set-login.js';
import { SetPasswordHash, SetPasswordHashHandler } from './set-password-hash.js';

const accountId = '01900000-0000-7000-8000-00000000000a';
const otherId = '01900000-0000-7000-8000-00000000000b';
const passwordHash = await hashPassword('a long password');

const nothing = scenario(
  ...[RegisterAccountHandler, SetLoginHandler, SetPasswordHashHandler, ConnectAccountToClientHandler],
  ...[AssignRoleHandler, DisableAccountHandler, EnableAccountHandler, CloseAccountHandler],
  ...[CreateAccountHandler, GetAccountHandler],
).fake(OPTIONS, { clientExists: async (id: string) => id !== 'nobody' });
const given = (...events: object[]) =>
  nothing.given(Account, accountId, new AccountRegistered(accountId), ...events);

const changes = [
  SetLogin.of({ accountId, login: 'ada' }),
  SetPasswordHash.of({ accountId, passwordHash }),
  ConnectAccountToClient.of({ accountId, clientId: 'acme' }),
  AssignRole.of({ accountId, role: 'staff' }),
  DisableAccount.of({ accountId }),
  EnableAccount.of({ accountId }),
].map((command) => [command.constructor.name, command] as const);

describe('registering', () => {
  const register = RegisterAccount.of({ accountId });

  it('makes an account', async () => {
    await nothing.when(register).expectEvents(new AccountRegistered(accountId));
  });

  it('happens once', async () => {
    await given().when(register).expectError('account-already-registered');
  });

  it.each(changes)('must come before %s', async (_, command) => {
    await nothing.when(command).expectError('not-found');
  });
});

describe('a login', () => {
  const setLogin = (login: string) => SetLogin.of({ accountId, login });
  const other = (...events: object[]) =>
    given().given(Account, otherId, new AccountRegistered(otherId), new LoginSet(otherId, 'Ada'), ...events);

  it('is set without surrounding spaces', async () => {
    await given().when(setLogin(' Ada ')).expectEvents(new LoginSet(accountId, 'Ada'));
  });

  it('can change its case, and is not set twice', async () => {
    const ada = given(new LoginSet(accountId, 'ada'));
    await ada.when(setLogin('Ada')).expectEvents(new LoginSet(accountId, 'Ada'));
    await ada.when(setLogin('ada')).expectNoEvents();
  });

  it('belongs to one account, whatever its case', async () => {
    await other().when(setLogin('ADA')).expectError('key-taken');
  });

  it.each([new LoginSet(otherId, 'Grace'), new LoginSet(otherId, null), new AccountClosed(otherId)])(
    'is free after %j',
    async (event) => {
      await other(event).when(setLogin('Ada')).expectEvents(new LoginSet(accountId, 'Ada'));
    },
  );

  it.each([' ', 'a\nb', 'ad\u200bmin', '\u202enimda', 'a'.repeat(255), '\ufdfa'.repeat(20)])(
    'cannot be %j',
    async (login) => {
      await given().when(setLogin(login)).expectError('invalid');
    },
  );
});

describe('a password hash', () => {
  it('is set', async () => {
    await given()
      .when(SetPasswordHash.of({ accountId, passwordHash }))
      .expectEvents(new PasswordHashSet(accountId, passwordHash));
  });

  it.each([
    ['a password', 'a long password'],
    ['cut off', passwordHash.slice(0, 30)],
    ['of another algorithm', passwordHash.replace('argon2id', 'argon2i')],
    ['too costly', passwordHash.replace('m=19456', 'm=4000000')],
  ])('cannot be %s', async (_, passwordHash) => {
    await given().when(SetPasswordHash.of({ accountId, passwordHash })).expectError('invalid');
  });
});

describe('connecting to a client', () => {
  const connect = (clientId: string) => ConnectAccountToClient.of({ accountId, clientId });
  const connected = new AccountConnectedToClient(accountId, 'acme');

  it('works though the client has another account', async () => {
    await given()
      .given(Account, otherId, new AccountRegistered(otherId), new AccountConnectedToClient(otherId, 'acme'))
      .when(connect('acme'))
      .expectEvents(connected);
  });

  it('is to one client at most', async () => {
    await given(connected).when(connect('acme')).expectNoEvents();
    await given(connected).when(connect('initech')).expectError('account-already-connected');
  });

  it('needs a client that exists', async () => {
    await given().when(connect('nobody')).expectError('client-not-found');
  });

  it('goes only with the role client', async () => {
    await given(new RoleAssigned(accountId, 'staff'))
      .when(connect('acme'))
      .expectError('only-clients-connect');
    await given(connected)
      .when(AssignRole.of({ accountId, role: 'staff' }))
      .expectError('only-clients-connect');
  });
});

describe('disabling', () => {
  const disabled = new AccountDisabled(accountId);

  it('happens once', async () => {
    await given().when(DisableAccount.of({ accountId })).expectEvents(disabled);
    await given(disabled).when(DisableAccount.of({ accountId })).expectNoEvents();
  });

  it('is undone by enabling', async () => {
    await given(disabled).when(EnableAccount.of({ accountId })).expectEvents(new AccountEnabled(accountId));
    await given().when(EnableAccount.of({ accountId })).expectNoEvents();
  });
});

describe('closing', () => {
  const closed = new AccountClosed(accountId);

  it('happens once, to an erased account too', async () => {
    const erased = [new LoginSet(accountId, null), new PasswordHashSet(accountId, null)];
    await given(...erased)
      .when(CloseAccount.of({ accountId }))
      .expectEvents(closed);
    await given(closed).when(CloseAccount.of({ accountId })).expectNoEvents();
  });

  it.each(changes)('rules out %s', async (_, command) => {
    await given(closed).when(command).expectError('account-closed');
  });
});

it('creates a whole account by one command', async () => {
  await nothing
    .when(
      CreateAccount.of({
        accountId,
        login: 'ada',
        password: 'a long password',
        role: 'client',
        clientId: 'acme',
      }),
    )
    .expectEvents(
      new AccountRegistered(accountId),
      new LoginSet(accountId, 'ada'),
      eventLike(PasswordHashSet, {
        passwordHash: expect.stringMatching(/^\$argon2id\$v=19\$m=19456,t=2,p=1\$/),
      }),
      new AccountConnectedToClient(accountId, 'acme'),
    )
    .expectResult({
      id: accountId,
      login: 'ada',
      role: 'client',
      customerId: 'acme',
      disabled: false,
      version: 4,
    });
});
