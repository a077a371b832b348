import { Aggregate, EventSourcedAggregate, On } from '../../event-sourcing/index.js';
import {
  AccountClosedError,
  AlreadyConnectedError,
  AlreadyRegisteredError,
  CredentialsMissingError,
  OnlyClientsConnectError,
} from './account.errors.js';
import {
  AccountClosed,
  AccountConnectedToClient,
  AccountDisabled,
  AccountEnabled,
  AccountRegistered,
  LoginSet,
  PasswordHashSet,
  RoleAssigned,
  type Role,
} from './account.events.js';
import { loginKey } from './login.js';

/** All that is ever shown of an account. */
export interface AccountView {
  readonly id: string;
  readonly login: string | null;
  readonly role: Role;
  /** The client that it is connected to. */
  readonly customerId: string | null;
  readonly disabled: boolean;
  readonly version: number;
}

/** Someone who can sign in. */
@Aggregate('authentication.Account', { ignores: [AccountRegistered] })
export class Account extends EventSourcedAggregate {
  login: string | null = null;
  passwordHash: string | null = null;
  role: Role = 'client';
  clientId: string | null = null;
  /** Rises whenever sessions end. Each session notes it, so even one that is just starting is ended. */
  epoch = 0;
  keptSessionId: string | null = null;
  private status: 'enabled' | 'disabled' | 'closed' = 'enabled';

  get canSignIn(): boolean {
    return this.status === 'enabled' && this.login !== null && this.passwordHash !== null;
  }

  get administers(): boolean {
    return this.role === 'admin' && this.canSignIn;
  }

  answersTo(login: string): boolean {
    return this.login !== null && loginKey(this.login) === loginKey(login);
  }

  admits(session: { id: string; epoch: number }): boolean {
    return this.canSignIn && (session.epoch === this.epoch || session.id === this.keptSessionId);
  }

  view(): AccountView {
    this.assertOpen();
    const { id, login, role, clientId, status, version } = this;
    return { id, login, role, customerId: clientId, disabled: status === 'disabled', version };
  }

  register(): void {
    if (this.version > 0) throw new AlreadyRegisteredError(this.id);
    this.apply(new AccountRegistered(this.id));
  }

  setLogin(login: string): void {
    this.assertOpen();
    if (login.trim() !== this.login) this.apply(new LoginSet(this.id, login.trim()));
  }

  setPasswordHash(passwordHash: string, keptSessionId: string | null = null): void {
    this.assertOpen();
    this.apply(new PasswordHashSet(this.id, passwordHash, keptSessionId));
  }

  connectToClient(clientId: string): void {
    this.assertOpen();
    if (clientId === this.clientId) return;
    if (this.clientId !== null) throw new AlreadyConnectedError(this.id);
    if (this.role !== 'client') throw new OnlyClientsConnectError();
    this.apply(new AccountConnectedToClient(this.id, clientId));
  }

  assignRole(role: Role): void {
    this.assertOpen();
    if (role === this.role) return;
    if (this.clientId !== null) throw new OnlyClientsConnectError();
    if (role === 'admin' && (this.login === null || this.passwordHash === null))
      throw new CredentialsMissingError(this.id);
    this.apply(new RoleAssigned(this.id, role));
  }

  disable(): void {
    this.assertOpen();
    if (this.status === 'enabled') this.apply(new AccountDisabled(this.id));
  }

  enable(): void {
    this.assertOpen();
    if (this.status === 'disabled') this.apply(new AccountEnabled(this.id));
  }

  close(): void {
    if (this.status !== 'closed') this.apply(new AccountClosed(this.id));
  }

  override uniqueKeys(): Record<string, string | null> {
    return { 'authentication.login': this.login && loginKey(this.login) };
  }

  @On(LoginSet)
  protected loginSet({ login }: LoginSet): void {
    this.login = login;
  }

  @On(PasswordHashSet)
  protected passwordHashSet({ passwordHash, keptSessionId }: PasswordHashSet): void {
    this.passwordHash = passwordHash;
    this.endSessions(keptSessionId);
  }

  @On(AccountConnectedToClient)
  protected connected({ clientId }: AccountConnectedToClient): void {
    this.clientId = clientId;
  }

  @On(RoleAssigned)
  protected roleAssigned({ role }: RoleAssigned): void {
    this.role = role;
  }

  @On(AccountDisabled)
  protected disabled(): void {
    this.status = 'disabled';
    this.endSessions(null);
  }

  @On(AccountEnabled)
  protected enabled(): void {
    this.status = 'enabled';
  }

  @On(AccountClosed)
  protected closed(): void {
    this.status = 'closed';
    this.login = null;
    this.passwordHash = null;
  }

  private endSessions(keptSessionId: string | null): void {
    this.epoch += 1;
    this.keptSessionId = keptSessionId;
  }

  private assertOpen(): void {
    if (this.status === 'closed') throw new AccountClosedError(this.id);
  }
}
