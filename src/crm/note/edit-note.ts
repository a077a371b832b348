import { CommandHandler } from '@nestjs/cqrs';
import { AggregateRepository, DomainCommand, Personal } from '../../event-sourcing/index.js';
import { assertActiveCustomer } from '../customer/active-customer.js';
import { OwnId } from '../fields/id-fields.js';
import { FreeText } from '../fields/text-fields.js';
import { Note } from './note.js';
import type { NoteView } from './note.view.js';

/** Replaces the text of a note. */
export class EditNote extends DomainCommand<NoteView> {
  static override readonly commandName = 'crm.EditNote';

  @OwnId() readonly noteId!: string;
  @FreeText() @Personal() readonly text!: string;
}

/** Handles `EditNote`. */
@CommandHandler(EditNote)
export class EditNoteHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ noteId, text }: EditNote): Promise<NoteView> {
    const note = await this.aggregates.load(Note, noteId);
    await assertActiveCustomer(this.aggregates, note.customerId);
    note.edit(text.trim());
    return note.view();
  }
}
