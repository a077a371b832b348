import { Aggregate, EventSourcedAggregate, On } from '../../event-sourcing/index.js';
import { RecordNotFoundError } from '../fields/record-not-found.js';
import { NoteAdded, NoteEdited, NoteRemoved } from './note.events.js';
import type { NoteView } from './note.view.js';

/** What the team wrote about a customer. It has its own stream, so that writing one changes no customer's ETag. */
@Aggregate('crm.Note', { copies: [NoteAdded, NoteEdited] })
export class Note extends EventSourcedAggregate {
  customerId = '';
  private text: string | null = null;
  private createdAt = new Date(0);
  private removed = false;

  add(customerId: string, text: string, now: Date): void {
    this.apply(new NoteAdded(this.id, customerId, text, now));
  }

  edit(text: string): void {
    if (this.removed) throw new RecordNotFoundError('note');
    if (text !== this.text) this.apply(new NoteEdited(this.id, this.customerId, text));
  }

  remove(): void {
    if (!this.removed) this.apply(new NoteRemoved(this.id, this.customerId));
  }

  view(): NoteView {
    const { id, customerId, text, createdAt, version } = this;
    return { id, customerId, text, createdAt: createdAt.toISOString(), version };
  }

  @On(NoteRemoved)
  protected wasRemoved(): void {
    this.removed = true;
  }
}
