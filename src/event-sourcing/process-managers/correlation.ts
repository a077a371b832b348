import { createHash } from 'node:crypto';
import { UsageError } from '../annals-error.js';
import type { EventEnvelope } from '../events/event-envelope.js';
import { marksOf } from '../serialization/field-marks.js';
import type { ProcessContext } from './event-sourced-process.js';
import type { ProcessType } from './process-manager.decorator.js';

const MAX_STREAM_ID = 256;

export function contextOf({
  id,
  streamId,
  streamType,
  version,
  recordedAt,
  erased,
}: EventEnvelope): ProcessContext {
  return { id, streamId, streamType, version, recordedAt, ...(erased && { erased }) };
}

/** The key of the instance that an event is for, if any. */
export function correlationKeyOf(process: ProcessType, event: EventEnvelope): string | undefined {
  const { by, type } = process;
  if (by === undefined) return event.streamId;
  const fields = withoutMarkedFields(process, event.data);
  const key: unknown =
    typeof by === 'string' ? Reflect.get(fields, by) : by(fields as never, contextOf(event));
  if (key === null || (key === undefined && (typeof by !== 'string' || by in fields))) return undefined;
  if (typeof key === 'string' && key !== '') return key;
  if (typeof key === 'number' && Number.isSafeInteger(key)) return String(key);
  throw new UsageError(
    'no-correlation-key',
    `${type.name} finds no correlation key in ${event.type}. Its option by must give text, a whole number or null.`,
  );
}

/** So that a mistake shows at start, where that is possible. */
export function assertKeyUnmarked(process: ProcessType): void {
  for (const event of process.events)
    if (marksOf(event).some(({ field }) => field === process.by))
      throw markedKey(process, event, String(process.by));
}

/** The id of an instance's stream. It has one slash, so a key of a scheduled command can follow a second. */
export function processStreamId({ name }: ProcessType, key: string): string {
  const id = `${name}/${key.replace(/[%/]/g, encodeURIComponent)}`;
  return id.length <= MAX_STREAM_ID
    ? id
    : `${name}/%%${createHash('sha256').update(key).digest('base64url')}`;
}

/** The key is stored in clear for good, so it cannot be made of what is to be erased. */
function withoutMarkedFields(process: ProcessType, event: object): object {
  const marks = marksOf(event.constructor);
  if (marks.length === 0) return event;
  const copy = Object.assign(Object.create(Object.getPrototypeOf(event) as object) as object, event);
  for (const { field } of marks) {
    const get = (): never => {
      throw markedKey(process, event.constructor, field);
    };
    Object.defineProperty(copy, field, { get, enumerable: false, configurable: true });
  }
  return copy;
}

function markedKey({ type }: ProcessType, event: { name: string }, field: string): UsageError {
  return new UsageError(
    'personal-correlation-key',
    `${type.name} correlates by ${field}, which is personal or secret in ${event.name}. Use an id.`,
  );
}
