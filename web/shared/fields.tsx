import { Search } from 'lucide-react';
import { createContext, use, useId, type ComponentProps, type ReactNode } from 'react';

/** What is wrong with each field of the surrounding form, by the field's name. */
export const FieldErrors = createContext<Record<string, string[] | undefined>>({});

interface Labelled {
  label: string;
  name?: string;
  hint?: ReactNode;
}

interface ControlProps {
  id: string;
  name?: string;
  className: string;
  'aria-invalid': boolean;
  'aria-describedby'?: string;
}

/** Ties a label, a hint and the form's errors to any control. */
export function Field({
  label,
  name,
  hint,
  children,
}: Labelled & { children: (control: ControlProps) => ReactNode }): ReactNode {
  const id = useId();
  const error = use(FieldErrors)[name ?? '']?.join(' ');
  const note = error ?? hint;
  const noteId = note ? `${id}-note` : undefined;
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {children({ id, name, className: 'input', 'aria-invalid': !!error, 'aria-describedby': noteId })}
      {note && (
        <p id={noteId} className={error ? 'field-error' : 'muted'}>
          {note}
        </p>
      )}
    </div>
  );
}

/** A labelled `<input>`. */
export function TextField({ label, name, hint, ...rest }: Labelled & ComponentProps<'input'>): ReactNode {
  return (
    <Field {...{ label, name, hint }}>
      {(control) => <input autoComplete="off" {...control} {...rest} />}
    </Field>
  );
}

/** A labelled `<textarea>`. */
export function TextArea({ label, name, hint, ...rest }: Labelled & ComponentProps<'textarea'>): ReactNode {
  return (
    <Field {...{ label, name, hint }}>{(control) => <textarea rows={3} {...control} {...rest} />}</Field>
  );
}

/** A labelled `<select>`. */
export function SelectField({ label, name, hint, ...rest }: Labelled & ComponentProps<'select'>): ReactNode {
  return <Field {...{ label, name, hint }}>{(control) => <select {...control} {...rest} />}</Field>;
}

/** A box to search in, whose label is also its placeholder. */
export function SearchBox({ label, ...rest }: { label: string } & ComponentProps<'input'>): ReactNode {
  return (
    <div className="search" role="search">
      <Search aria-hidden />
      <input className="input" type="search" aria-label={label} placeholder={label} {...rest} />
    </div>
  );
}
