import { types } from 'node:util';
import { invalidField } from '../annals-error.js';
import { toSubject, type MarkedField } from '../privacy/marked-fields.js';
import { FILTERED, marksOf } from '../serialization/field-marks.js';
import type { Path } from '../serialization/payload.js';

const MAX_DEPTH = 64;

type Fields = Record<string, unknown>;

/** What the command log keeps of a command. */
export interface LoggedFields {
  /** The command itself, unless something had to be filtered. */
  readonly fields: object;
  /** Those that are to be encrypted. */
  readonly personal: readonly MarkedField[];
}

/** Filters secrets, those of nested classes too, and personal fields that no erasure could find. */
export function loggedFieldsOf(command: object): LoggedFields {
  const personal: MarkedField[] = [];
  const path: Path = [];
  const holders: Fields[] = [];

  const subjectIn = (name: string | undefined): string | undefined =>
    name === undefined ? undefined : toSubject(holders.findLast((holder) => name in holder)?.[name]);

  const visit = (value: object): object => {
    if (path.length > MAX_DEPTH) {
      const problem = `is circular, or nested more than ${MAX_DEPTH} deep`;
      throw invalidField(command.constructor.name, String(path[0]), problem);
    }
    if (types.isMap(value) || types.isSet(value)) {
      // They are stored as the list of their entries, so the paths lead through that.
      const entries = [...value];
      const logged = visit(entries) as [unknown, unknown][];
      if (logged === entries) return value;
      return types.isMap(value) ? new Map(logged) : new Set(logged);
    }
    const fields = value as Fields;
    const marks = marksOf((Object.getPrototypeOf(value) as object | null)?.constructor ?? Object);
    // Only what holds a secret is copied, so that dates and other value types stay what they are.
    let copy: Fields | undefined;
    holders.push(fields);
    for (const key of Object.keys(fields)) {
      let inner = fields[key];
      path.push(Array.isArray(value) ? Number(key) : key);
      const mark = marks.find(({ field }) => field === key);
      if (inner !== undefined && marks.some(({ field, kind }) => field === key && kind === 'secret')) {
        inner = FILTERED;
      } else {
        const found = personal.length;
        if (typeof inner === 'object' && inner !== null && !ArrayBuffer.isView(inner)) inner = visit(inner);
        if (mark && inner !== undefined && inner !== null) {
          const subject = subjectIn(mark.subject);
          // A value that also holds data about somebody else cannot be erased for each alone.
          const others = personal.splice(found).some((nested) => nested.subject !== subject);
          if (subject === undefined || others) inner = FILTERED;
          else personal.push({ path: [...path], subject, streamId: subject });
        }
      }
      path.pop();
      if (Object.is(inner, fields[key])) continue;
      copy ??= Array.isArray(value) ? Object.assign([], fields) : { ...fields };
      copy[key] = inner;
    }
    holders.pop();
    return copy ?? value;
  };
  return { fields: visit(command), personal };
}
