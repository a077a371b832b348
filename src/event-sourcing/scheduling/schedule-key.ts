import { invalidField } from '../annals-error.js';
import { isStorableText } from '../serialization/payload.js';

const MAX_BYTES = 2000;

export function assertScheduleKey(key: unknown): asserts key is string {
  if (typeof key === 'string' && key !== '' && Buffer.byteLength(key) <= MAX_BYTES && isStorableText(key))
    return;
  throw invalidField('The schedule', 'key', `must be text of 1 to ${MAX_BYTES} bytes`);
}
