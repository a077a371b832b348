import { it } from '@jest/globals';
import { projection } from '../../event-sourcing/testing/index.js';
import {
  AccountClosed,
  AccountConnectedToClient,
  AccountDisabled,
  AccountRegistered,
  LoginSet,
  PasswordHashSet,
} from '../account/account.events.js';
import { Account } from '../account/account.js';
import { AccountList } from './account-list.projection.js';
import { AccountRow, digestOf } from './account.row.js';

const given = (login: string | null, ...events: object[]) =>
  projection(AccountList).given(
    Account,
    'a',
    new AccountRegistered('a'),
    new LoginSet('a', login),
    new AccountConnectedToClient('a', 'acme'),
    ...events,
  );
const withoutLogin = { id: 'a', login: null, sortKey: '', loginDigest: null, clientId: 'acme' };

it('keeps up with the version of the account, whatever the event', async () => {
  await given('Ada', new AccountDisabled('a'), new PasswordHashSet('a', 'hash')).expectRows(AccountRow, {
    login: 'Ada',
    loginDigest: digestOf('ADA'),
    disabled: true,
    version: 5,
  });
});

it('replays an account whose login was erased', async () => {
  await given(null, new PasswordHashSet('a', null)).expectRows(AccountRow, withoutLogin);
});

it('keeps nothing of the login of a closed account', async () => {
  await given('Ada', new AccountClosed('a')).expectRows(AccountRow, { ...withoutLogin, closed: true });
});
