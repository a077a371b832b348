import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { Field } from '../../shared';
import { usePages } from '../api/reading';
import type { Customer } from '../api/resources';
import { useSettled } from '../shell/url-state';

/** Chooses one of any number of customers by searching. Its form gets the id as `customerId`. */
export function CustomerPicker({ onPick }: { onPick?: (id: string | undefined) => void }): ReactNode {
  const [text, setText] = useState('');
  const [picked, setPicked] = useState<Customer>();
  const [isOpen, setOpen] = useState(false);
  const [active, setActive] = useState(0);
  const q = useSettled(text);
  const { data: matches = [], isFetching, error } = usePages<Customer>('customers', { q, limit: 6 });

  function pick(customer: Customer | undefined): void {
    setPicked(customer);
    setOpen(!customer);
    setActive(0);
    onPick?.(customer?.id);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      if (isOpen) setActive(Math.max(0, Math.min(matches.length - 1, active + step)));
      setOpen(true);
    } else if (isOpen && event.key === 'Enter') {
      // Matches of an earlier text are still on show while the search runs.
      if (q === text && !isFetching) pick(matches[active]);
    } else if (isOpen && event.key === 'Escape') setOpen(false);
    else return;
    event.preventDefault();
  }

  return (
    <Field label="Customer" name="customerId">
      {({ name, ...control }) => (
        <div className="picker">
          <input hidden required name={name} value={picked?.id ?? ''} onChange={() => {}} />
          <input
            {...control}
            role="combobox"
            autoComplete="off"
            placeholder="Search by name or email"
            aria-autocomplete="list"
            aria-expanded={isOpen}
            aria-controls={`${control.id}-options`}
            aria-activedescendant={isOpen && matches[active] ? `${control.id}-${active}` : undefined}
            value={picked?.name ?? text}
            onChange={({ target }) => {
              setText(target.value);
              pick(undefined);
            }}
            onClick={() => setOpen(true)}
            onBlur={() => setOpen(false)}
            onKeyDown={onKeyDown}
          />
          <ul
            id={`${control.id}-options`}
            role="listbox"
            aria-label="Matches"
            hidden={!isOpen}
            onMouseDown={(event) => event.preventDefault()}
          >
            {matches.map((customer, at) => (
              <li
                key={customer.id}
                id={`${control.id}-${at}`}
                role="option"
                aria-selected={at === active}
                onClick={() => pick(customer)}
              >
                {customer.name} <span className="muted small">{customer.email}</span>
              </li>
            ))}
            {matches.length === 0 && (
              <li role="presentation" className="muted">
                {error?.message ?? (isFetching ? 'Searching…' : 'No customer matches.')}
              </li>
            )}
          </ul>
        </div>
      )}
    </Field>
  );
}
