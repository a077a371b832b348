import { DomainError } from '../../event-sourcing/index.js';

/** What a file may hold. Lines and cells count characters; a cell's limit is that of Excel. */
export const LIMITS = { bytes: 32 * 2 ** 20, rows: 200_000, lines: 1_100_000, line: 65_536, cell: 32_767 };

type Cause = 'csv-not-text' | 'csv-encoding' | 'csv-malformed' | 'csv-no-header' | 'csv-ambiguous';

/** A file cannot be read, or could be read in more than one way. */
export class UnreadableCsvError extends DomainError {
  constructor(code: Cause, problem: string) {
    super(code, `${problem} Nothing was imported.`, 'invalid');
  }
}

/** A file, or a part of it, is past one of the `LIMITS`. */
export class CsvTooLargeError extends DomainError {
  constructor(what: string, limit: number, unit: string) {
    super(
      'too-large',
      `${what} has more than ${limit.toLocaleString('en')} ${unit}. Nothing was imported.`,
      'too-large',
    );
  }
}
