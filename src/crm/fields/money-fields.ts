import { isISO4217CurrencyCode } from 'class-validator';
import { field, type Presence } from './field.js';

/** Any client's JSON parser keeps 15 digits exact. Sums can be larger, so they are text. */
const MAX_VALUE = 999_999_999_999_999;

/** An amount in minor units, such as cents. */
export function MinorUnits(presence: Presence = 'required'): PropertyDecorator {
  const holds = (value: unknown): boolean =>
    Number.isInteger(value) && (Object.is(value, 0) || (Number(value) > 0 && Number(value) <= MAX_VALUE));
  const schema = { type: 'integer', format: 'int64', minimum: 0, maximum: MAX_VALUE };
  return field(presence, `a whole number of minor units, from 0 to ${MAX_VALUE}`, holds, schema);
}

/** An ISO 4217 code. */
export function Currency(presence: Presence = 'required'): PropertyDecorator {
  const holds = (value: unknown): boolean =>
    isISO4217CurrencyCode(value) && /^[A-Z]{3}$/.test(value as string);
  return field(presence, 'an ISO 4217 code in upper case, such as EUR', holds, {
    type: String,
    example: 'EUR',
  });
}
