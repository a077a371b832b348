import { Aggregate, EventSourcedAggregate, On } from '../../event-sourcing/index.js';
import { LastAdminError } from './administrators.errors.js';
import { AdministratorJoined, AdministratorLeft } from './administrators.events.js';

/** The id of the only `Administrators`. */
export const ADMINISTRATORS = 'authentication.administrators';

/** The admins who can sign in. A rule that spans accounts needs an aggregate of its own to hold it. */
@Aggregate('authentication.Administrators')
export class Administrators extends EventSourcedAggregate {
  private readonly accountIds = new Set<string>();

  add(accountId: string): void {
    if (!this.accountIds.has(accountId)) this.apply(new AdministratorJoined(accountId));
  }

  remove(accountId: string): void {
    if (!this.accountIds.has(accountId)) return;
    if (this.accountIds.size === 1) throw new LastAdminError();
    this.apply(new AdministratorLeft(accountId));
  }

  @On(AdministratorJoined)
  protected joined({ accountId }: AdministratorJoined): void {
    this.accountIds.add(accountId);
  }

  @On(AdministratorLeft)
  protected left({ accountId }: AdministratorLeft): void {
    this.accountIds.delete(accountId);
  }
}
