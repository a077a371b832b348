import { Query, QueryHandler } from '@nestjs/cqrs';
import { DataSource } from 'typeorm';
import type { Page, PageOptions } from '../../event-sourcing/index.js';
import { Reference } from '../fields/id-fields.js';
import { byTime, readPage } from '../listing/keyset.js';
import { rowsWhere } from '../listing/rows-where.js';
import { NoteRow } from './note.row.js';
import type { NoteView } from './note.view.js';

/** Which notes to list. */
export class NoteFilter {
  @Reference('optional') readonly customerId?: string;
}

/** One page of notes, newest first. */
export class ListNotes extends Query<Page<NoteView>> {
  constructor(
    readonly filter: NoteFilter = {},
    readonly page: PageOptions = {},
  ) {
    super();
  }
}

/** Handles `ListNotes`. */
@QueryHandler(ListNotes)
export class ListNotesHandler {
  constructor(private readonly dataSource: DataSource) {}

  async execute({ filter, page }: ListNotes): Promise<Page<NoteView>> {
    const query = rowsWhere(this.dataSource.manager, NoteRow, filter);
    const { items, next } = await readPage(query, { createdAt: byTime('createdAt') }, '-createdAt', page);
    return { items: items.map((row) => row.view()), next };
  }
}
