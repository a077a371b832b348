export { CurrentPrincipal, Public, Roles, type Principal, type Role } from '../platform/api/index.js';
export { FindAccountByLogin } from './account-list/find-account-by-login.js';
export { ListClientAccounts } from './account-list/list-client-accounts.js';
export type { AccountView } from './account/account.js';
export {
  AccountClosed,
  AccountConnectedToClient,
  AccountDisabled,
  AccountEnabled,
  AccountRegistered,
  LoginSet,
  PasswordHashSet,
  RoleAssigned,
} from './account/account.events.js';
export { AssignRole } from './account/assign-role.js';
export { CloseAccount } from './account/close-account.js';
export { ConnectAccountToClient } from './account/connect-account-to-client.js';
export { CreateAccount } from './account/create-account.js';
export { DisableAccount } from './account/disable-account.js';
export { EnableAccount } from './account/enable-account.js';
export { EraseAccount } from './account/erase-account.js';
export { IsLogin } from './account/login.js';
export { RegisterAccount } from './account/register-account.js';
export { SetLogin } from './account/set-login.js';
export { SetPasswordHash } from './account/set-password-hash.js';
export { FirstAdmin } from './administrators/first-admin.js';
export { AuthenticationModule } from './authentication.module.js';
export { hidingPassword } from './http/hiding-password.js';
export { LimitedPerAddress } from './http/limited-per-address.js';
export { authenticationMigrations } from './migrations/authentication-migrations.js';
export type { AuthenticationOptions } from './options.js';
export { generatePassword, IsPassword } from './password/password.js';
/** @internal For the command line. */
export { ResetAdminPassword } from './password/reset-admin-password.js';
export { ResetPassword } from './password/reset-password.js';
export type { Allowance } from './session/count-attempt.js';
export { SignInFailed } from './session/sign-in.events.js';
