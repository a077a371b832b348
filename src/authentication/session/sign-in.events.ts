import { DomainEvent } from '../../event-sourcing/index.js';

/** A sign-in was refused. What was typed as the login is not kept, since people type passwords there. */
@DomainEvent('authentication.SignInFailed')
export class SignInFailed {
  constructor(
    readonly accountId: string | null,
    readonly reason: 'unknown-login' | 'wrong-password' | 'account-disabled',
  ) {}
}
