import { parse } from 'csv-parse/sync';
import { likenessOf, type Likeness } from './columns.js';
import { dialect } from './csv-records.js';
import type { CsvText } from './csv-text.js';
import { UnreadableCsvError } from './csv.errors.js';

/** The delimiters that a file may have, by the names that `?delimiter=` takes. */
export const DELIMITERS: Record<string, string> = { comma: ',', semicolon: ';', tab: '\t', pipe: '|' };

const SEARCHED_LINES = 50;
const SEARCHED_CHARACTERS = 4096;
const LABEL_AND_VALUE = 2;

/** Where a file's table starts, and what separates its cells. */
export interface Header {
  readonly line: number;
  readonly delimiter: string;
}

/** The header is the first of the lines that look most like one, under whichever delimiter. */
export async function findHeader(text: CsvText, given?: string): Promise<Header> {
  const lines: string[] = [];
  for await (const part of text.parts()) {
    lines.push(...part.replace(/\n$/, '').split('\n', SEARCHED_LINES - lines.length));
    if (lines.length >= SEARCHED_LINES) break;
  }
  let best: (Header & Likeness) | undefined;
  for (const [index, line] of lines.entries()) {
    for (const delimiter of given ? [given] : Object.values(DELIMITERS)) {
      const likeness = likenessOf(cellsOf(line.slice(0, SEARCHED_CHARACTERS), delimiter));
      if (likeness && (!best || outranks(likeness, best))) best = { ...likeness, line: index + 1, delimiter };
    }
  }
  if (best) return best;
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

/** "Company,Acme" above a table is not its header, and neither is "Anna,Client,VIP" below "Name,Type,Tier". */
function outranks(later: Likeness, earlier: Likeness): boolean {
  if (later.fields === earlier.fields) return later.explicit && !earlier.explicit;
  return later.fields > earlier.fields && (later.explicit || earlier.width <= LABEL_AND_VALUE);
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
