import { useState, type ReactNode } from 'react';
import { TextField } from '../../shared';
import type { FollowUp } from '../api/resources';
import { write } from '../api/writing';
import { localTime, moment } from '../format/time';
import { EditDialog } from '../forms/edit-dialog';
import { FormDialog } from '../forms/form';

function fields(text: string | null, due: string): ReactNode {
  return (
    <>
      <TextField label="What to do" name="text" defaultValue={text ?? ''} required />
      <TextField
        label="Due"
        name="dueAt"
        type="datetime-local"
        max="9999-01-01T00:00"
        defaultValue={due}
        required
      />
    </>
  );
}

/** Plans a follow-up, for tomorrow morning unless told otherwise. */
export function NewFollowUp({ dealId }: { dealId: string }): ReactNode {
  const [tomorrow] = useState(() => localTime(new Date().setHours(24 + 9, 0)));
  return (
    <FormDialog
      title="New follow-up"
      action="Add follow-up"
      done="Follow-up added"
      onSubmit={({ text, dueAt }) =>
        write('POST', 'follow-ups', { body: { dealId, text, dueAt: new Date(dueAt).toISOString() } })
      }
    >
      {fields('', tomorrow)}
    </FormDialog>
  );
}

/** Rewords or reschedules a follow-up. */
export function EditFollowUp({ followUp }: { followUp: FollowUp }): ReactNode {
  return (
    <EditDialog
      noun="follow-up"
      path={`follow-ups/${followUp.id}`}
      record={followUp}
      // The field has no seconds, which must not count as a change.
      read={({ text, dueAt }, _, base) => ({
        text,
        dueAt: dueAt === localTime(base.dueAt) ? base.dueAt : new Date(dueAt).toISOString(),
      })}
      describe={({ text, dueAt, status }) => ({
        'What to do': text,
        'The due time': moment(dueAt),
        Status: status,
      })}
    >
      {({ text, dueAt }) => fields(text, localTime(dueAt))}
    </EditDialog>
  );
}
