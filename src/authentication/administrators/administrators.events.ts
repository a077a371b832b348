import { DomainEvent } from '../../event-sourcing/index.js';

/** An account became an admin who can sign in. */
@DomainEvent('authentication.AdministratorJoined')
export class AdministratorJoined {
  constructor(readonly accountId: string) {}
}

/** An admin was demoted, disabled or closed. */
@DomainEvent('authentication.AdministratorLeft')
export class AdministratorLeft {
  constructor(readonly accountId: string) {}
}
