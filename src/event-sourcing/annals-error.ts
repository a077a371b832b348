/** What went wrong, in terms that map onto an HTTP status without knowing HTTP. */
export type ErrorKind =
  'invalid' | 'not-found' | 'conflict' | 'stale' | 'too-large' | 'unavailable' | 'internal';

/** Messages by field name. */
export type FieldErrors = Record<string, string[]>;

/** The base of every error that Annals throws. `code` is stable; the message is for people. */
export class AnnalsError extends Error {
  readonly errors?: FieldErrors;

  constructor(
    readonly kind: ErrorKind,
    readonly code: string,
    message: string,
    options?: { cause?: unknown; errors?: FieldErrors },
  ) {
    super(message, options?.cause === undefined ? undefined : { cause: options.cause });
    this.name = new.target.name;
    if (options?.errors) this.errors = options.errors;
  }
}

/** A business rule refused a command. Extend it for each rule. */
export class DomainError extends AnnalsError {
  constructor(code: string, message: string, kind: ErrorKind = 'conflict') {
    super(kind, code, message);
  }
}

/** A command, an event or a query has fields that cannot be accepted. */
export class InvalidInputError extends AnnalsError {
  declare readonly errors: FieldErrors;

  constructor(subject: string, errors: FieldErrors) {
    const causes = Object.values(errors).flat();
    const more = causes.length > 5 ? `, and ${causes.length - 5} more` : '';
    super('invalid', 'invalid', `${subject} is invalid: ${causes.slice(0, 5).join('; ')}${more}.`, {
      errors,
    });
  }
}

export function invalidField(subject: string, field: string, problem: string): InvalidInputError {
  return new InvalidInputError(subject, Object.fromEntries([[field, [`${field} ${problem}`]]]));
}

/** The library is set up or called in a way that cannot work. The message says what to change. */
export class UsageError extends AnnalsError {
  constructor(code: string, message: string) {
    super('internal', code, message);
  }
}
