import { CommandHandler } from '@nestjs/cqrs';
import { AggregateRepository, Clock, DomainCommand, Personal } from '../../event-sourcing/index.js';
import { assertActiveCustomer } from '../customer/active-customer.js';
import { OwnId, Reference } from '../fields/id-fields.js';
import { FreeText } from '../fields/text-fields.js';
import { Note } from './note.js';
import type { NoteView } from './note.view.js';

/** Writes a note about a customer. */
export class AddNote extends DomainCommand<NoteView> {
  static override readonly commandName = 'crm.AddNote';

  @OwnId() readonly noteId!: string;
  @Reference() readonly customerId!: string;
  @FreeText() @Personal({ subject: 'customerId' }) readonly text!: string;
}

/** Handles `AddNote`. */
@CommandHandler(AddNote)
export class AddNoteHandler {
  constructor(
    private readonly aggregates: AggregateRepository,
    private readonly clock: Clock,
  ) {}

  async execute({ noteId, customerId, text }: AddNote): Promise<NoteView> {
    await assertActiveCustomer(this.aggregates, customerId);
    const note = this.aggregates.create(Note, noteId);
    note.add(customerId, text.trim(), this.clock.now());
    return note.view();
  }
}
