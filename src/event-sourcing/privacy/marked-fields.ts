import { invalidField } from '../annals-error.js';
import { eventTypes } from '../events/event-types.js';
import { marksOf, type FieldMark } from '../serialization/field-marks.js';
import type { Path } from '../serialization/payload.js';
import type { NewEvent } from '../store/stored-records.js';
import type { Owner } from './subject-keys.js';

const MAX_SUBJECT_BYTES = 1000;

/** A value that is to be stored encrypted. */
export interface MarkedField extends Owner {
  readonly path: Path;
}

/** The id of a subject as it is stored, or undefined if the value cannot be one. */
export function toSubject(value: unknown): string | undefined {
  if (Number.isSafeInteger(value)) return String(value);
  return typeof value === 'string' && value !== '' && Buffer.byteLength(value) <= MAX_SUBJECT_BYTES
    ? value
    : undefined;
}

/** Null says nothing about anybody, so it is stored as it is. */
export function markedFieldsOf(
  { type, data, streamId }: NewEvent,
  marks: readonly FieldMark[],
): MarkedField[] {
  const fields = new Map<string, MarkedField>();
  for (const { field, subject: holder } of marks) {
    if (data[field] === undefined || data[field] === null) continue;
    const subject = holder === undefined ? streamId : toSubject(data[holder]);
    if (subject === undefined)
      throw invalidField(type, String(holder), `must be the id of whom ${field} is about`);
    if (marks.some((mark) => mark.field === holder))
      throw invalidField(
        type,
        String(holder),
        'is a subject, which is stored in clear, so it cannot be marked',
      );
    fields.set(field, { path: [field], subject, streamId });
  }
  return [...fields.values()];
}

/** A condition on an encrypted field would match nothing, which looks like an answer. */
export function assertFilterable(data: object, names?: readonly string[]): void {
  for (const stored of names?.flatMap((name) => eventTypes.named(name) ?? []) ?? eventTypes.all()) {
    const mark = 'type' in stored && marksOf(stored.type).find(({ field }) => Object.hasOwn(data, field));
    if (!mark) continue;
    const problem = `is encrypted in ${stored.name}, so it cannot be searched. Use a read model, or name other types`;
    throw invalidField('The filter', `data.${mark.field}`, problem);
  }
}
