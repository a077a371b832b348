import { Aggregate, EventSourcedAggregate, On } from '../../event-sourcing/index.js';
import { AlreadyVipError, CustomerArchivedError, CustomerErasedError } from './customer.errors.js';
import {
  CustomerArchived,
  CustomerEmailChanged,
  CustomerErased,
  CustomerPromotedToVip,
  CustomerRegistered,
  CustomerRenamed,
  CustomerRestored,
} from './customer.events.js';
import type { CustomerView } from './customer.view.js';

/** A person or a company that buys from us. */
@Aggregate('crm.Customer')
export class Customer extends EventSourcedAggregate {
  private name: string | null = null;
  private email: string | null = null;
  private vip = false;
  private archived = false;
  erased = false;

  register(name: string, email: string | null): void {
    this.apply(new CustomerRegistered(this.id, name, email));
  }

  rename(name: string): void {
    this.assertActive();
    if (name !== this.name) this.apply(new CustomerRenamed(this.id, name));
  }

  changeEmail(email: string | null): void {
    this.assertActive();
    if (email !== this.email) this.apply(new CustomerEmailChanged(this.id, email));
  }

  promote(): void {
    this.assertActive();
    if (this.vip) throw new AlreadyVipError(this.id);
    this.apply(new CustomerPromotedToVip(this.id));
  }

  archive(): void {
    if (!this.archived) this.apply(new CustomerArchived(this.id));
  }

  restore(): void {
    if (this.erased) throw new CustomerErasedError(this.id);
    if (this.archived) this.apply(new CustomerRestored(this.id));
  }

  erase(): void {
    if (!this.erased) this.apply(new CustomerErased(this.id));
  }

  view(): CustomerView {
    const { id, name, email, vip, archived, version } = this;
    return { id, name, email, vip, archived, version };
  }

  /** An archived customer keeps its address, so that restoring it cannot fail. */
  override uniqueKeys(): Record<string, string | undefined> {
    return { 'crm.email': this.email?.normalize().toLowerCase() };
  }

  assertActive(): void {
    if (this.erased) throw new CustomerErasedError(this.id);
    if (this.archived) throw new CustomerArchivedError(this.id);
  }

  @On(CustomerRegistered)
  protected registered({ name, email }: CustomerRegistered): void {
    this.name = name;
    this.email = email;
  }

  @On(CustomerRenamed)
  protected renamed({ name }: CustomerRenamed): void {
    this.name = name;
  }

  @On(CustomerEmailChanged)
  protected emailChanged({ email }: CustomerEmailChanged): void {
    this.email = email;
  }

  @On(CustomerPromotedToVip)
  protected promoted(): void {
    this.vip = true;
  }

  @On(CustomerArchived)
  protected wasArchived(): void {
    this.archived = true;
  }

  @On(CustomerErased)
  protected wasErased(): void {
    this.name = null;
    this.email = null;
    this.archived = true;
    this.erased = true;
  }

  @On(CustomerRestored)
  protected restored(): void {
    this.archived = false;
  }
}
