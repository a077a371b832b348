import { invalidField } from '../annals-error.js';
import { isStorableText } from '../serialization/payload.js';

const MAX_LENGTH = 256;

export function assertStreamId(id: unknown, streamType: string): asserts id is string {
  if (typeof id === 'string' && id !== '' && id.length <= MAX_LENGTH && isStorableText(id)) return;
  throw invalidField(`The id of a ${streamType}`, 'id', `must be text of 1 to ${MAX_LENGTH} characters`);
}
