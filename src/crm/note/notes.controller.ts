import { Body, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { v7 as uuid } from 'uuid';
import { Commands, type Page, type TransactionOptions } from '../../event-sourcing/index.js';
import { Paging, valid, Write, type PageRequest } from '../../platform/api/index.js';
import { Answers, Lists, Resource } from '../../platform/http/operation.js';
import { IdOf } from '../http/route-id.js';
import { AddNote } from './add-note.js';
import { EditNote } from './edit-note.js';
import { GetNote } from './get-note.js';
import { NoteFilter, ListNotes } from './list-notes.js';
import { NoteView } from './note.view.js';
import { RemoveNote } from './remove-note.js';

/** Notes are the team's own: no client reads them. */
@Resource('notes')
export class NotesController {
  constructor(
    private readonly commands: Commands,
    private readonly queries: QueryBus,
  ) {}

  @Get()
  @Lists('List notes, newest first', NoteView)
  list(
    @Query(valid(NoteFilter, 'ignore')) filter: NoteFilter,
    @Paging() page: PageRequest,
  ): Promise<Page<NoteView>> {
    return this.queries.execute(new ListNotes(filter, page));
  }

  @Get(':id')
  @Answers('Read a note', NoteView)
  get(@IdOf('note') noteId: string): Promise<NoteView> {
    return this.queries.execute(new GetNote(noteId));
  }

  @Post()
  @Answers('Write a note about a customer', NoteView, 201)
  add(@Body() body: AddNote, @Write() write: TransactionOptions): Promise<NoteView> {
    return this.commands.execute(AddNote.of({ ...body, noteId: uuid() }), write);
  }

  @Patch(':id')
  @Answers('Edit a note', NoteView)
  edit(
    @IdOf('note') noteId: string,
    @Body() body: EditNote,
    @Write() write: TransactionOptions,
  ): Promise<NoteView> {
    return this.commands.execute(EditNote.of({ ...body, noteId }), write);
  }

  @Delete(':id')
  @Answers('Remove a note')
  remove(@IdOf('note') noteId: string, @Write() write: TransactionOptions): Promise<void> {
    return this.commands.execute(RemoveNote.of({ noteId }), write);
  }
}
