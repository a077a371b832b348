import type { ReactNode } from 'react';
import { Card, TextArea, toast } from '../../shared';
import { usePages } from '../api/reading';
import type { Note } from '../api/resources';
import { write } from '../api/writing';
import { When } from '../format/time';
import { ERASED } from '../format/words';
import { useDialog } from '../forms/dialogs';
import { EditDialog } from '../forms/edit-dialog';
import { Form, FormDialog, type Values } from '../forms/form';
import { Listing } from '../parts/listing';
import { Menu } from '../parts/menu';

/** What the team has noted about a customer, newest first. */
export function NotesCard({ customerId, canEdit }: { customerId: string; canEdit: boolean }): ReactNode {
  const notes = usePages<Note>('notes', { customerId, limit: 10 });

  async function add({ text }: Values, form: HTMLFormElement): Promise<void> {
    await write('POST', 'notes', { body: { customerId, text } });
    form.reset();
    toast('Note added');
  }

  return (
    <Card title="Notes">
      {canEdit && (
        <div className="card-body composer">
          <Form action="Add note" onSubmit={add}>
            <TextArea
              label="New note"
              name="text"
              rows={2}
              placeholder="What should the team know?"
              required
            />
          </Form>
        </div>
      )}
      <Listing pages={notes} empty="No notes yet.">
        {(items) => (
          <ul className="items">
            {items.map((note) => (
              <li key={note.id}>
                <div className="grow">
                  <p className="prose">{note.text ?? ERASED}</p>
                  <p className="byline">
                    <When time={note.createdAt} />
                  </p>
                </div>
                {canEdit && <NoteMenu note={note} />}
              </li>
            ))}
          </ul>
        )}
      </Listing>
    </Card>
  );
}

function NoteMenu({ note }: { note: Note }): ReactNode {
  const open = useDialog();
  const path = `notes/${note.id}`;
  const edit = (
    <EditDialog
      noun="note"
      path={path}
      record={note}
      read={({ text }) => ({ text })}
      describe={({ text }) => ({ 'The note': text })}
    >
      {({ text }) => <TextArea label="Note" name="text" rows={6} defaultValue={text ?? ''} required />}
    </EditDialog>
  );
  const remove = (
    <FormDialog
      title="Remove this note?"
      action="Remove"
      done="Note removed"
      danger
      onSubmit={() => write('DELETE', path, { seen: note })}
    >
      <p>The note leaves this page. The customer’s history keeps it.</p>
    </FormDialog>
  );
  return (
    <Menu
      label="Actions for this note"
      items={[
        ['Edit', () => open(edit)],
        ['Remove', () => open(remove), 'danger'],
      ]}
    />
  );
}
