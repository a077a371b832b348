import { CommandHandler } from '@nestjs/cqrs';
import { AggregateRepository, DomainCommand } from '../../event-sourcing/index.js';
import { assertActiveCustomer } from '../customer/active-customer.js';
import { OwnId } from '../fields/id-fields.js';
import { Note } from './note.js';

/** Takes a note off its customer's page. */
export class RemoveNote extends DomainCommand {
  static override readonly commandName = 'crm.RemoveNote';

  @OwnId() readonly noteId!: string;
}

/** Handles `RemoveNote`. */
@CommandHandler(RemoveNote)
export class RemoveNoteHandler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ noteId }: RemoveNote): Promise<void> {
    const note = await this.aggregates.load(Note, noteId);
    await assertActiveCustomer(this.aggregates, note.customerId);
    note.remove();
  }
}
