import { causesOf, type CodedError } from './causes.js';

// In these classes PostgreSQL names tables, constraints and users. In others it may quote a value.
const STATES_WITHOUT_VALUES = /^(08|23|25|28|3D|3F|40|42(?!601)|53|55|57)/;

/** Messages and stacks fit for a log. Other properties are left out: that is where parameters are. */
export function describeError(error: unknown): string {
  const causes = causesOf(error);
  if (causes.length === 0) return `A thrown ${typeof error}, not an Error`;
  return redact(causes.map((cause) => cause.stack ?? cause.message).join('\nCaused by: '), causes);
}

/** An error's message, without the values that a failed query may have put there. */
export function safeMessage(error: unknown): string {
  const causes = causesOf(error);
  return redact(causes.find(({ message }) => message)?.message ?? String(error), causes);
}

function redact(text: string, causes: CodedError[]): string {
  // Innermost first, since a wrapper often repeats the message of its cause.
  return causes.reduceRight((rest, cause) => {
    const substitute = cause.message && substituteFor(cause);
    return substitute ? rest.replaceAll(cause.message, substitute) : rest;
  }, text);
}

function substituteFor({ name, code, severity }: CodedError): string | undefined {
  if (name === 'EntityNotFoundError') return 'No row matches (criteria withheld)';
  if (severity && code && !STATES_WITHOUT_VALUES.test(code)) return `SQLSTATE ${code} (message withheld)`;
  return undefined;
}
