import { invalidField } from '../annals-error.js';
import { FILTERED, marksOf } from '../serialization/field-marks.js';

const MAX_DEPTH = 64;

/** The command with its secrets replaced, those of nested classes too. The command itself if it has none. */
export function filterSecrets(command: object): object {
  const visit = (value: object, depth: number, outermost?: string): object => {
    if (depth > MAX_DEPTH) {
      const problem = `is circular, or nested more than ${MAX_DEPTH} deep`;
      throw invalidField(command.constructor.name, String(outermost), problem);
    }
    const fields = value as Record<string, unknown>;
    const marks = marksOf((Object.getPrototypeOf(value) as object | null)?.constructor ?? Object);
    // Only what holds a secret is copied, so that dates and other value types stay what they are.
    let copy: Record<string, unknown> | undefined;
    for (const key of Object.keys(fields)) {
      let inner = fields[key];
      if (inner !== undefined && marks.some(({ field, kind }) => field === key && kind === 'secret')) {
        inner = FILTERED;
      } else if (typeof inner === 'object' && inner !== null && !ArrayBuffer.isView(inner)) {
        inner = visit(inner, depth + 1, outermost ?? key);
      }
      if (Object.is(inner, fields[key])) continue;
      copy ??= Array.isArray(value) ? Object.assign([], fields) : { ...fields };
      copy[key] = inner;
    }
    return copy ?? value;
  };
  return visit(command, 0);
}
