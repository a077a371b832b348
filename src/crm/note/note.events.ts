import { DomainEvent } from '../../event-sourcing/index.js';

/** Somebody wrote something down about a customer. */
@DomainEvent('crm.NoteAdded', { personal: ['text'], subject: 'customerId' })
export class NoteAdded {
  constructor(
    readonly noteId: string,
    readonly customerId: string,
    readonly text: string | null,
    readonly createdAt: Date,
  ) {}
}

/** A note has another text. */
@DomainEvent('crm.NoteEdited', { personal: ['text'], subject: 'customerId' })
export class NoteEdited {
  constructor(
    readonly noteId: string,
    readonly customerId: string,
    readonly text: string | null,
  ) {}
}

/** A note left its customer's page. The history keeps it. */
@DomainEvent('crm.NoteRemoved')
export class NoteRemoved {
  constructor(
    readonly noteId: string,
    readonly customerId: string,
  ) {}
}
