import { it } from '@jest/globals';
import { scenario } from '../../event-sourcing/testing/index.js';
import { CustomerRegistered } from '../customer/customer.events.js';
import { Customer } from '../customer/customer.js';
import { AddNote, AddNoteHandler } from './add-note.js';
import { EditNote, EditNoteHandler } from './edit-note.js';
import { NoteAdded, NoteEdited } from './note.events.js';
import { Note } from './note.js';
import { RemoveNote, RemoveNoteHandler } from './remove-note.js';

const [customerId, noteId] = [1, 2].map((n) => `0193e8a0-0000-7000-8000-00000000000${n}`);
const added = new NoteAdded(noteId, customerId, 'Call\nfirst', new Date('2030-01-01'));
const add = AddNote.of({ noteId, customerId, text: 'Call\nfirst\n' });
const edit = EditNote.of({ noteId, text: 'Write' });

const blank = scenario(AddNoteHandler, EditNoteHandler, RemoveNoteHandler).at('2030-01-01');
const acme = blank.given(Customer, customerId, new CustomerRegistered(customerId, 'Acme', null));
const noted = acme.given(Note, noteId, added);

it('is written with its time', () => acme.when(add).expectEvents(added));

it('needs a customer', () => blank.when(add).expectError(/customerId must name a customer/));

it('is edited', () => noted.when(edit).expectEvents(new NoteEdited(noteId, customerId, 'Write')));

it('is gone once removed', () =>
  noted.givenCommand(RemoveNote.of({ noteId })).when(edit).expectError('not-found'));
