import { X } from 'lucide-react';
import { useId, useState, type ReactNode } from 'react';
import { stamp } from '../format/time';
import { useAddress } from '../shell/address';

interface FilterFieldProps {
  /** The parameter of the URL that holds it. */
  name: string;
  label: string;
  placeholder?: string;
  suggestions?: string[];
  /** The URL holds UTC, and the field local time. */
  time?: boolean;
  /** Applied at each key, for a search that an index serves. */
  eager?: boolean;
}

/** One filter of a list. It applies on Enter, on leaving it, or on taking a suggestion. */
export function FilterField({
  name,
  label,
  placeholder = 'any',
  suggestions,
  time,
  eager,
}: FilterFieldProps): ReactNode {
  const [address, change] = useAddress();
  const id = useId();
  const applied = address[name] ?? '';
  const shown = time && applied ? stamp(applied).replace(/\.000$/, '') || applied : applied;
  const [draft, setDraft] = useState(shown);
  const [seen, setSeen] = useState(shown);
  if (seen !== shown) {
    setSeen(shown);
    if (draft.trim() !== shown) setDraft(shown);
  }

  function apply(text: string): void {
    if (eager || text.trim() !== shown)
      change({ [name]: time ? toUtc(text.trim()) : text.trim() }, eager && !!applied);
  }

  return (
    <div className={applied ? 'filter applied' : 'filter'}>
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        value={draft}
        placeholder={placeholder}
        list={suggestions && `${id}-list`}
        autoComplete="off"
        spellCheck={false}
        onChange={({ target: { value }, nativeEvent }) => {
          setDraft(value);
          const typed = (nativeEvent as Partial<InputEvent>).inputType?.match(/^(insertText|delete)/);
          if (eager || (!typed && suggestions?.includes(value))) apply(value);
        }}
        onBlur={() => apply(draft)}
        onKeyDown={({ key, currentTarget }) => {
          if (key === 'Enter') apply(draft);
          if (key === 'Escape') currentTarget.blur();
        }}
      />
      {applied && (
        <button type="button" aria-label={`Clear ${label}`} onClick={() => change({ [name]: '' })}>
          <X aria-hidden />
        </button>
      )}
      {suggestions && (
        <datalist id={`${id}-list`}>
          {suggestions.map((text) => (
            <option key={text} value={text} />
          ))}
        </datalist>
      )}
    </div>
  );
}

/** What is not a time goes to the server as it is, which says what is wrong with it. */
function toUtc(text: string): string {
  if (!/^\d{4}-\d\d-\d\d/.test(text)) return text;
  // A bare date would be read as UTC.
  const date = new Date(text.length === 10 ? `${text}T00:00` : text.replace(' ', 'T'));
  return Number.isNaN(date.getTime()) ? text : date.toISOString();
}
