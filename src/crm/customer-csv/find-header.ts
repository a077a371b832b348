import { parse } from 'csv-parse/sync';
import { headerScore } from './columns.js';
import { dialect } from './csv-records.js';
import type { CsvText } from './csv-text.js';
import { UnreadableCsvError } from './csv.errors.js';

/** The delimiters that a file may have, by the names that `?delimiter=` takes. */
export const DELIMITERS: Record<string, string> = { comma: ',', semicolon: ';', tab: '\t', pipe: '|' };

const SEARCHED_LINES = 50;
const SEARCHED_CHARACTERS = 4096;

/** Where a file's table starts, and what separates its cells. */
export interface Header {
  readonly line: number;
  readonly delimiter: string;
}

/** The header is the first of the lines that name the most fields, under whichever delimiter. */
export async function findHeader(text: CsvText, given?: string): Promise<Header> {
  const lines: string[] = [];
  for await (const part of text.parts()) {
    lines.push(...part.replace(/\n$/, '').split('\n', SEARCHED_LINES - lines.length));
    if (lines.length >= SEARCHED_LINES) break;
  }
  let best = { score: 0, line: 0, delimiter: '' };
  for (const [index, line] of lines.entries()) {
    for (const delimiter of given ? [given] : Object.values(DELIMITERS)) {
      const score = headerScore(cellsOf(line.slice(0, SEARCHED_CHARACTERS), delimiter));
      if (score > best.score) best = { score, line: index + 1, delimiter };
    }
  }
  if (best.score > 0) return best;
  const cause =
    lines.join('').trim() === ''
      ? 'The file is empty'
      : `None of the first ${SEARCHED_LINES} lines is a header`;
  throw new UnreadableCsvError(
    'csv-no-header',
    `${cause}. It needs a column "name", or "first name" and "last name", and may have "email", ` +
      'with commas, semicolons, tabs or pipes between them.',
  );
}

/** The line may end inside a quoted cell, since it was cut or the cell goes on below. */
function cellsOf(line: string, delimiter: string): string[] {
  for (const ending of ['', '"']) {
    try {
      return parse(line + ending, dialect(delimiter))[0] ?? [];
    } catch {
      continue;
    }
  }
  return [];
}
