/** Whose data a personal field holds. */
export interface PersonalOptions {
  /** The field that holds the subject's id. Without one, a command's field is left out of the log. */
  readonly subject?: string;
}

export interface FieldMark extends PersonalOptions {
  readonly field: string;
  readonly kind: 'personal' | 'secret';
}

const MARKS = Symbol('annals.fieldMarks');
const NONE: readonly FieldMark[] = [];

/** Marks a field of a command, or a column of a read model, as data about a person, which erasure destroys. */
export function Personal(options: PersonalOptions = {}): PropertyDecorator {
  return (target, key) => addMark(target.constructor, { ...options, field: String(key), kind: 'personal' });
}

/** Marks a field of a command as a secret, which no history, log or console shows. */
export function Secret(options: PersonalOptions = {}): PropertyDecorator {
  return (target, key) => addMark(target.constructor, { ...options, field: String(key), kind: 'secret' });
}

export function addMark(type: object, mark: FieldMark): void {
  Object.defineProperty(type, MARKS, { value: [...marksOf(type), mark], configurable: true });
}

/** Includes the marks of base classes. */
export function marksOf(type: object): readonly FieldMark[] {
  return (type as { [MARKS]?: FieldMark[] })[MARKS] ?? NONE;
}

export const FILTERED = '[filtered]';

/** The fields of an event or a command, with its secrets replaced: safe to show and to log. */
export function withoutSecrets(message: object): Record<string, unknown> {
  const fields: Record<string, unknown> = { ...message };
  for (const { field, kind } of marksOf(message.constructor)) {
    if (kind === 'secret' && fields[field] !== undefined && fields[field] !== null) fields[field] = FILTERED;
  }
  return fields;
}
