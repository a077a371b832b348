import { Query, QueryHandler } from '@nestjs/cqrs';
import { DataSource } from 'typeorm';
import { RecordNotFoundError } from '../fields/record-not-found.js';
import { NoteRow } from './note.row.js';
import type { NoteView } from './note.view.js';

/** One note. */
export class GetNote extends Query<NoteView> {
  constructor(readonly id: string) {
    super();
  }
}

/** Handles `GetNote`. */
@QueryHandler(GetNote)
export class GetNoteHandler {
  constructor(private readonly dataSource: DataSource) {}

  async execute({ id }: GetNote): Promise<NoteView> {
    const row = await this.dataSource.manager.findOneBy(NoteRow, { id });
    if (!row) throw new RecordNotFoundError('note');
    return row.view();
  }
}
