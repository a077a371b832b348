import { On, Projection, type ProjectionContext, type RowValues } from '../../event-sourcing/index.js';
import {
  AccountClosed,
  AccountConnectedToClient,
  AccountDisabled,
  AccountEnabled,
  AccountRegistered,
  LoginSet,
  PasswordHashSet,
  RoleAssigned,
} from '../account/account.events.js';
import { loginKey } from '../account/login.js';
import { AccountRow, digestOf } from './account.row.js';

const NO_LOGIN = { login: null, sortKey: '', loginDigest: null };

/** Builds the list of accounts, by which logins and clients lead to them. */
@Projection({ name: 'authentication.accounts', version: 1, entities: [AccountRow] })
export class AccountList {
  @On(AccountRegistered)
  registered({ accountId }: AccountRegistered, { rows, event }: ProjectionContext): void {
    rows.insert(AccountRow, { id: accountId, role: 'client', version: event.version });
  }

  @On(LoginSet)
  loginSet({ login }: LoginSet, context: ProjectionContext): void {
    update(
      context,
      login === null ? NO_LOGIN : { login, sortKey: loginKey(login), loginDigest: digestOf(login) },
    );
  }

  @On(PasswordHashSet)
  passwordHashSet(_: PasswordHashSet, context: ProjectionContext): void {
    update(context, {});
  }

  @On(AccountConnectedToClient)
  connected({ clientId }: AccountConnectedToClient, context: ProjectionContext): void {
    update(context, { clientId });
  }

  @On(RoleAssigned)
  roleAssigned({ role }: RoleAssigned, context: ProjectionContext): void {
    update(context, { role });
  }

  @On(AccountDisabled)
  disabled(_: AccountDisabled, context: ProjectionContext): void {
    update(context, { disabled: true });
  }

  @On(AccountEnabled)
  enabled(_: AccountEnabled, context: ProjectionContext): void {
    update(context, { disabled: false });
  }

  /** The row stays, so that erasing a client still finds the account and its history. */
  @On(AccountClosed)
  closed(_: AccountClosed, context: ProjectionContext): void {
    update(context, { ...NO_LOGIN, closed: true });
  }
}

/** Every event moves the row's version, which is what `If-Match` is given. */
function update({ rows, event }: ProjectionContext, values: RowValues<AccountRow>): void {
  rows.update(AccountRow, { id: event.streamId }, { ...values, version: event.version });
}
