import { CsvError, parse, type Options } from 'csv-parse';
import { parse as parseAll } from 'csv-parse/sync';
import { pipeline } from 'node:stream';
import { CsvTooLargeError, LIMITS, UnreadableCsvError } from './csv.errors.js';
import type { CsvText } from './csv-text.js';

/** One row of a file, with the line on which it starts. */
export interface CsvRecord {
  readonly line: number;
  readonly cells: string[];
}

const MAX_COLUMNS = 16_384;
const MAX_ROW_BYTES = 4 * LIMITS.line;

/** Rows may differ in length, and a quote inside a cell that did not open with one is text. */
export function dialect(delimiter: string): Options {
  return {
    delimiter,
    record_delimiter: '\n',
    trim: true,
    relax_quotes: true,
    relax_column_count: true,
    ignore_last_delimiters: MAX_COLUMNS,
    max_record_size: MAX_ROW_BYTES,
  };
}

/** The rows that are not empty, after the lines that are to be left out. */
export async function* recordsOf(
  text: CsvText,
  delimiter: string,
  afterLine: number,
): AsyncGenerator<CsvRecord> {
  let next = afterLine + 1;
  const toRecord = ({ record: cells, raw }: { record: string[]; raw: string }): CsvRecord | undefined => {
    const line = next;
    next += cells.join('').split('\n').length;
    if (cells.some(({ length }) => length > LIMITS.cell))
      throw new CsvTooLargeError(`A cell on line ${line}`, LIMITS.cell, 'characters');
    if (next > line + 1 && !isWellQuoted(raw, delimiter)) throw strayQuote(line);
    return cells.some((cell) => cell.trim() !== '') ? { line, cells } : undefined;
  };
  const parser = parse({
    ...dialect(delimiter),
    raw: true,
    on_record: toRecord as unknown as Options['on_record'],
  });
  try {
    // The pipeline's errors come out of its last stream.
    yield* pipeline(without(afterLine, text.parts()), parser, () => {}) as AsyncIterable<CsvRecord>;
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    if (error.code !== 'CSV_MAX_RECORD_SIZE') throw strayQuote(next);
    throw new CsvTooLargeError(
      `The row on line ${next}, where a quote may be left open,`,
      MAX_ROW_BYTES,
      'bytes',
    );
  }
}

/** A title is free text, which must not reach the parser. */
async function* without(count: number, parts: AsyncIterable<string>): AsyncGenerator<string> {
  for await (const part of parts) {
    if (count <= 0) {
      yield part;
      continue;
    }
    const lines = part.split('\n');
    yield lines.slice(count).join('\n');
    count -= lines.length - 1;
  }
}

/** A row of several lines is held to the standard, or one stray quote would silently swallow the next rows. */
function isWellQuoted(raw: string, delimiter: string): boolean {
  try {
    parseAll(raw, { ...dialect(delimiter), relax_quotes: false });
    return true;
  } catch {
    return false;
  }
}

function strayQuote(line: number): UnreadableCsvError {
  const problem = `The row on line ${line} has a quote that is not closed at the end of its cell.`;
  return new UnreadableCsvError('csv-malformed', `${problem} Inside a quoted cell, write a quote as two.`);
}
