import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Page, PageOptions } from '../../event-sourcing/index.js';
import { Reference } from '../fields/id-fields.js';
import { RecordNotFoundError } from '../fields/record-not-found.js';
import { byTime, readPage } from '../listing/keyset.js';
import { rowsWhere } from '../listing/rows-where.js';
import { NoteRow } from './note.row.js';
import type { NoteView } from './note.view.js';

/** Which notes to list. */
export class NoteFilter {
  @Reference('optional') readonly customerId?: string;
}

/** Reads the notes. */
@Injectable()
export class NoteList {
  constructor(private readonly dataSource: DataSource) {}

  /** Newest first. */
  async page({ customerId }: NoteFilter, page: PageOptions): Promise<Page<NoteView>> {
    const query = rowsWhere(this.dataSource.manager, NoteRow, { customerId });
    const { items, next } = await readPage(query, { createdAt: byTime('createdAt') }, '-createdAt', page);
    return { items: items.map((row) => row.view()), next };
  }

  async get(id: string): Promise<NoteView> {
    const row = await this.dataSource.manager.findOneBy(NoteRow, { id });
    if (!row) throw new RecordNotFoundError('note');
    return row.view();
  }
}
