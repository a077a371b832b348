import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AddNoteHandler } from './add-note.js';
import { EditNoteHandler } from './edit-note.js';
import { GetNoteHandler } from './get-note.js';
import { ListNotesHandler } from './list-notes.js';
import { NoteListProjection } from './note-list.projection.js';
import { NoteRow } from './note.row.js';
import { NotesController } from './notes.controller.js';
import { RemoveNoteHandler } from './remove-note.js';

/** Notes about customers. */
@Module({
  imports: [TypeOrmModule.forFeature([NoteRow])],
  controllers: [NotesController],
  providers: [
    AddNoteHandler,
    EditNoteHandler,
    RemoveNoteHandler,
    NoteListProjection,
    ListNotesHandler,
    GetNoteHandler,
  ],
})
export class NotesModule {}
