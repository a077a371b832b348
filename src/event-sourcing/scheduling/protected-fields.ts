import { invalidField } from '../annals-error.js';
import { toSubject, type MarkedField } from '../privacy/marked-fields.js';
import { marksOf } from '../serialization/field-marks.js';
import type { Path } from '../serialization/payload.js';

/** Owns the key for secrets that are about nobody. They go with their row. */
const NOBODY = 'annals.scheduled-commands';

type Fields = Record<string, unknown>;

/**
 * The fields of a command that wait encrypted. The command log can leave out what it cannot protect;
 * a command that has yet to run needs every value. The command's depth must have been checked.
 */
export function protectedFieldsOf(command: object): MarkedField[] {
  const refuse = (path: Path, problem: string): never => {
    throw invalidField(command.constructor.name, path.join('.'), problem);
  };
  const visit = (value: unknown, at: Path, outer: readonly Fields[]): MarkedField[] => {
    if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return [];
    const holders = [...outer, value as Fields];
    const marks = marksOf((Object.getPrototypeOf(value) as object | null)?.constructor ?? Object);
    return Object.entries(value).flatMap(([key, inner]: [string, unknown]) => {
      const path = [...at, Array.isArray(value) ? Number(key) : key];
      const nested = visit(inner, path, holders);
      const own = marks.filter(({ field }) => field === key);
      if (own.length === 0 || inner === undefined || inner === null) return nested;

      const name = own.find(({ subject }) => subject !== undefined)?.subject;
      const named = name && toSubject(holders.findLast((holder) => name in holder)?.[name]);
      if (!named && own.some(({ kind }) => kind === 'personal'))
        refuse(path, 'is personal and has no subject, so no erasure could find it while it waits');
      const subject = named || NOBODY;
      if (nested.some((field) => field.subject !== subject && field.subject !== NOBODY))
        refuse(path, 'holds data about another subject, which could not be erased alone');
      return [{ path, subject, streamId: subject }];
    });
  };
  return visit(command, [], []);
}
