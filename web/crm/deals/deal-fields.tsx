import { use, type ReactNode } from 'react';
import { FieldErrors, SelectField, TextField } from '../../shared';
import { useResource } from '../api/reading';
import type { Contact, Deal, Paged } from '../api/resources';
import { digitsOf, toDecimal, toMinor } from '../format/money';
import type { Values } from '../forms/form';
import { invalid } from '../forms/form-errors';

const USUAL = ['EUR', 'USD', 'GBP'];
const NAMES = new Intl.DisplayNames('en', { type: 'currency' });

/** The fields that a deal has both when it is opened and when it is edited. */
export function DealFields({ deal, customerId }: { deal?: Partial<Deal>; customerId?: string }): ReactNode {
  const currency = deal?.currency ?? USUAL[0];
  const currencies = new Set([currency, ...USUAL, ...Intl.supportedValuesOf('currency')]);
  return (
    <>
      <TextField label="Title" name="title" defaultValue={deal?.title ?? ''} required />
      <div className="field-pair">
        <TextField
          label="Value"
          name="value"
          type="number"
          min={0}
          step="any"
          defaultValue={deal?.value === undefined ? '' : toDecimal(deal.value, currency)}
          required
        />
        <SelectField label="Currency" name="currency" defaultValue={currency}>
          {[...currencies].map((code) => (
            <option key={code} value={code}>
              {code} · {NAMES.of(code)}
            </option>
          ))}
        </SelectField>
      </div>
      <TextField
        label="Expected close date (optional)"
        name="expectedCloseDate"
        type="date"
        defaultValue={deal?.expectedCloseDate ?? ''}
      />
      {customerId && (
        <ContactChoice key={customerId} customerId={customerId} chosen={deal?.contactIds ?? []} />
      )}
    </>
  );
}

/** What `DealFields` hold, as the API takes it. */
export function readDeal(values: Values, form: HTMLFormElement, before: string[] = []): Partial<Deal> {
  const { title, currency, expectedCloseDate } = values;
  const value = toMinor(values.value, currency);
  if (value === undefined)
    throw invalid('value', `Enter an amount with at most ${digitsOf(currency)} decimal places.`);
  // Contacts that the form did not offer, perhaps as they were still loading, stay as they were.
  const boxes = [...form.querySelectorAll<HTMLInputElement>('[name=contactIds]')];
  const kept = before.filter((id) => boxes.find((box) => box.value === id)?.checked ?? true);
  const contactIds = [...new Set([...kept, ...boxes.filter((box) => box.checked).map((box) => box.value)])];
  return { title, value, currency, expectedCloseDate: expectedCloseDate || null, contactIds };
}

/** Everyone who works for a customer. */
export function useContactsOf(customerId: string): Contact[] | undefined {
  return useResource<Paged<Contact>>('contacts', { customerId, limit: 500 }).data?.items;
}

function ContactChoice({ customerId, chosen }: { customerId: string; chosen: string[] }): ReactNode {
  const contacts = useContactsOf(customerId);
  const error = use(FieldErrors).contactIds;
  if (!contacts?.length) return null;
  return (
    <fieldset className="field choices">
      <legend>Contacts</legend>
      {contacts.map(({ id, name }) => (
        <label key={id} className="row">
          <input type="checkbox" name="contactIds" value={id} defaultChecked={chosen.includes(id)} />
          {name}
        </label>
      ))}
      {error && (
        <p className="field-error" role="alert">
          {error}
        </p>
      )}
    </fieldset>
  );
}
