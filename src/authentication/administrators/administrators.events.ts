import { DomainEvent } from '../../event-sourcing/index.js';

@DomainEvent('authentication.AdministratorJoined')
export class AdministratorJoined {
  constructor(readonly accountId: string) {}
}

@DomainEvent('authentication.AdministratorLeft')
export class AdministratorLeft {
  constructor(readonly accountId: string) {}
}
