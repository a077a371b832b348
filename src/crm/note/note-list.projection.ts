import { On, Projection, type ProjectionContext } from '../../event-sourcing/index.js';
import { changeRow } from '../listing/change-row.js';
import { NoteAdded, NoteEdited, NoteRemoved } from './note.events.js';
import { NoteRow } from './note.row.js';

/** Keeps one row for each note that has not been removed. */
@Projection({ name: 'crm.notes', version: 1, entities: [NoteRow] })
export class NoteListProjection {
  @On(NoteAdded)
  added({ noteId, customerId, text, createdAt }: NoteAdded, { rows, event }: ProjectionContext): void {
    rows.insert(NoteRow, { id: noteId, customerId, text, createdAt, version: event.version });
  }

  @On(NoteEdited)
  edited({ text }: NoteEdited, context: ProjectionContext): void {
    changeRow(context, NoteRow, { text });
  }

  @On(NoteRemoved)
  removed({ noteId }: NoteRemoved, { rows }: ProjectionContext): void {
    rows.delete(NoteRow, { id: noteId });
  }
}
