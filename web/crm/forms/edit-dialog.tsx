import { Fragment, useState, type ReactNode } from 'react';
import { Button, Dialog, Notice, request, toast } from '../../shared';
import type { Resource } from '../api/resources';
import { isStale, write } from '../api/writing';
import { capitalized } from '../format/words';
import { useDialog } from './dialogs';
import { Form, type Values } from './form';

interface EditDialogProps<R> {
  noun: string;
  path: string;
  record: R;
  /** The record's fields as the form now has them. */
  read: (values: Values, form: HTMLFormElement, base: R) => Partial<R>;
  /** The record by label, to show what someone else has changed. */
  describe: (record: R) => Record<string, string | null>;
  children: (record: R) => ReactNode;
}

/**
 * Edits a record. If someone else saved first, it shows what they changed and lets the user choose. Only the
 * fields that the user changed are ever sent, so saving after all keeps the other's changes to the rest.
 */
export function EditDialog<R extends Resource>({
  noun,
  path,
  record,
  read,
  describe,
  children,
}: EditDialogProps<R>): ReactNode {
  const open = useDialog();
  const [base, setBase] = useState(record);
  const [theirs, setTheirs] = useState<R>();

  async function save(values: Values, form: HTMLFormElement): Promise<void> {
    const changes = differences(base, read(values, form, base));
    try {
      if (changes.length > 0)
        await write('PATCH', path, { body: Object.fromEntries(changes), seen: theirs ?? base });
    } catch (error) {
      if (!isStale(error)) throw error;
      return setTheirs(await request<R>('GET', `/api/${path}`));
    }
    open(null);
    toast(changes.length > 0 ? `${capitalized(noun)} saved` : 'Nothing was changed');
  }

  function startFrom(latest: R): void {
    setBase(latest);
    setTheirs(undefined);
  }

  return (
    <Dialog title={`Edit ${noun}`} onClose={() => open(null)}>
      <Form action={theirs ? 'Save mine anyway' : 'Save'} onSubmit={save} onCancel={() => open(null)}>
        {theirs && (
          <Notice
            tone="warning"
            actions={
              <Button small onClick={() => startFrom(theirs)}>
                Use their version
              </Button>
            }
          >
            <strong>Someone else changed this {noun} first.</strong> Your changes are not saved yet. Saving
            replaces only the fields that you edited.
            <ul className="their-changes">
              {differences(describe(base), describe(theirs)).map(([label, value]) => (
                <li key={label}>
                  {label} is now {value ? <q>{value}</q> : 'empty'}
                </li>
              ))}
            </ul>
          </Notice>
        )}
        <Fragment key={base.version}>{children(base)}</Fragment>
      </Form>
    </Dialog>
  );
}

function differences<T extends object>(before: T, after: Partial<T>): [string, T[keyof T]][] {
  return (Object.entries(after) as [string, T[keyof T]][]).filter(
    ([key, value]) => JSON.stringify(value) !== JSON.stringify(before[key as keyof T]),
  );
}
