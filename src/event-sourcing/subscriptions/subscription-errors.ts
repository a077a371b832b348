import { AnnalsError, invalidField } from '../annals-error.js';
import { isStorableText } from '../serialization/payload.js';

export function unknownSubscriber(name: string): AnnalsError {
  const advice = 'A subscriber is known once an application that has it has started.';
  return new AnnalsError(
    'not-found',
    'unknown-subscriber',
    `No subscriber is named ${JSON.stringify(name)}. ${advice}`,
  );
}

export function assertName(name: string): void {
  if (typeof name !== 'string' || !isStorableText(name))
    throw invalidField('The subscriber', 'name', 'must be text');
}

export function assertWhole(value: unknown, field: string): void {
  if (value !== undefined && !(Number.isSafeInteger(value) && (value as number) >= 0))
    throw invalidField('The request', field, 'must be a whole number from 0');
}
