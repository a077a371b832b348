import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Button, Dialog, FieldErrors, Notice, toast } from '../../shared';
import { useDialog } from './dialogs';
import { checkFields, placeErrors, type FormErrors } from './form-errors';

/** What was typed, by the fields' names. */
export type Values = Record<string, string>;

interface FormProps {
  /** The text of the button that submits. */
  action: string;
  danger?: boolean;
  /** What it throws is shown in the form, which keeps what was typed. */
  onSubmit: (values: Values, form: HTMLFormElement) => Promise<unknown>;
  onCancel?: () => void;
  children: ReactNode;
}

/** A form that submits once at a time, and shows errors beside their fields. */
export function Form({ action, danger, onSubmit, onCancel, children }: FormProps): ReactNode {
  const ref = useRef<HTMLFormElement>(null);
  const [busy, setBusy] = useState(false);
  const [errors, setErrors] = useState<FormErrors>();
  useEffect(() => ref.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus(), [errors]);

  async function submit(form: HTMLFormElement): Promise<void> {
    const wrong = checkFields(form);
    setErrors(wrong);
    if (wrong) return;
    setBusy(true);
    try {
      await onSubmit(Object.fromEntries(new FormData(form)) as Values, form);
    } catch (error) {
      setErrors(placeErrors(error, form));
    } finally {
      setBusy(false);
    }
  }

  return (
    <form
      ref={ref}
      className="stack"
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        if (!busy) void submit(event.currentTarget);
      }}
    >
      {errors?.message && <Notice tone="danger">{errors.message}</Notice>}
      <FieldErrors value={errors?.fields ?? {}}>{children}</FieldErrors>
      <div className="dialog-actions">
        {onCancel && <Button onClick={onCancel}>Cancel</Button>}
        <Button type="submit" variant={danger ? 'danger' : 'primary'} busy={busy}>
          {action}
        </Button>
      </div>
    </form>
  );
}

/** A form in a dialog, which closes and says `done` once the form has been submitted. */
export function FormDialog({
  title,
  done,
  onSubmit,
  ...form
}: FormProps & { title: string; done: string }): ReactNode {
  const open = useDialog();
  return (
    <Dialog title={title} onClose={() => open(null)}>
      <Form
        {...form}
        onCancel={() => open(null)}
        onSubmit={async (...submitted) => {
          await onSubmit(...submitted);
          open(null);
          toast(done);
        }}
      />
    </Dialog>
  );
}
