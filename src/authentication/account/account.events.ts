import { DomainEvent } from '../../event-sourcing/index.js';

/** What an account may do. It is spelled out here because an aggregate imports nothing from the platform. */
export type Role = 'admin' | 'staff' | 'client';

/** There is a new account, with the role `client`. */
@DomainEvent('authentication.AccountRegistered')
export class AccountRegistered {
  constructor(readonly accountId: string) {}
}

/** An account has a new login, which reads as null once it is erased. */
@DomainEvent('authentication.LoginSet', { personal: ['login'], subject: 'accountId' })
export class LoginSet {
  constructor(
    readonly accountId: string,
    readonly login: string | null,
  ) {}
}

/** An account has a new password, which ends all its sessions but the kept one. */
@DomainEvent('authentication.PasswordHashSet', { secret: ['passwordHash'], subject: 'accountId' })
export class PasswordHashSet {
  constructor(
    readonly accountId: string,
    readonly passwordHash: string | null,
    readonly keptSessionId: string | null = null,
  ) {}
}

/** An account belongs to a client from now on. */
@DomainEvent('authentication.AccountConnectedToClient')
export class AccountConnectedToClient {
  constructor(
    readonly accountId: string,
    readonly clientId: string,
  ) {}
}

/** An account has another role. */
@DomainEvent('authentication.RoleAssigned')
export class RoleAssigned {
  constructor(
    readonly accountId: string,
    readonly role: Role,
  ) {}
}

/** An account cannot sign in for now, and its sessions have ended. */
@DomainEvent('authentication.AccountDisabled')
export class AccountDisabled {
  constructor(readonly accountId: string) {}
}

/** A disabled account can sign in again. */
@DomainEvent('authentication.AccountEnabled')
export class AccountEnabled {
  constructor(readonly accountId: string) {}
}

/** An account has ended for good, and its login is free. */
@DomainEvent('authentication.AccountClosed')
export class AccountClosed {
  constructor(readonly accountId: string) {}
}
