import { Aggregate, EventSourcedAggregate, On } from '../../event-sourcing/index.js';
import { RecordNotFoundError } from '../fields/record-not-found.js';
import { revise } from '../fields/revise.js';
import { ContactAdded, ContactChanged, ContactRemoved, type ContactDetails } from './contact.events.js';
import type { ContactView } from './contact.view.js';

/** A person who works for a customer. */
@Aggregate('crm.Contact')
export class Contact extends EventSourcedAggregate {
  customerId = '';
  private details: ContactDetails = { name: null, email: null, phone: null };
  private removed = false;

  add(customerId: string, { name, email, phone }: ContactDetails): void {
    this.apply(new ContactAdded(this.id, customerId, name, email, phone));
  }

  change(changes: Partial<ContactDetails>): void {
    if (this.removed) throw new RecordNotFoundError('contact');
    const [{ name, email, phone }, changed] = revise(this.details, changes);
    if (changed.length > 0)
      this.apply(new ContactChanged(this.id, this.customerId, name, email, phone, changed));
  }

  remove(): void {
    if (!this.removed) this.apply(new ContactRemoved(this.id, this.customerId, this.details.name));
  }

  worksFor(customerId: string): boolean {
    return !this.removed && this.customerId === customerId;
  }

  view(): ContactView {
    return { id: this.id, customerId: this.customerId, ...this.details, version: this.version };
  }

  @On(ContactAdded, ContactChanged)
  protected described({ customerId, name, email, phone }: ContactAdded | ContactChanged): void {
    this.customerId = customerId;
    this.details = { name, email, phone };
  }

  @On(ContactRemoved)
  protected wasRemoved(): void {
    this.removed = true;
  }
}
