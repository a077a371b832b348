import { fold } from '../listing/fold.js';
import { UnreadableCsvError } from './csv.errors.js';

/** Headers as they read without case, accents, spaces and punctuation. */
const HEADERS = {
  name: /^((full|customer|client|display)?name|customer|client)$/,
  first: /^(firstname|givenname|forename|first|vorname|prenom)$/,
  last: /^(lastname|familyname|surname|last|nachname)$/,
  company: /^(company|organi[sz]ation)(name)?$/,
  email: /^((customer|client|primary)?e?mail(add?resse?)?)$/,
  vip: /^(is)?vip$/,
  archived: /^(is)?archived$/,
};

/** Headers that are also what a cell may say, as under "Type", or the label of a line above the table. */
const EVERYDAY_WORD = /^(customer|client|company|organi[sz]ation|first|last)$/;

/** What a column can hold. */
export type Field = keyof typeof HEADERS;

/** The place of each field that is read. */
export type Columns = Partial<Record<Field, number>>;

function plain(header: string): string {
  return fold(header).replace(/[^\p{L}\p{N}]/gu, '');
}

function fieldOf(header: string): Field | undefined {
  const word = plain(header);
  return (Object.keys(HEADERS) as Field[]).find((field) => HEADERS[field].test(word));
}

/** How much a row looks like the header. */
export interface Likeness {
  /** How many fields it names. */
  readonly fields: number;
  /** Whether it names the name by more than an everyday word. */
  readonly explicit: boolean;
  /** How many of its cells are not empty. */
  readonly width: number;
}

/** Undefined if the row cannot be the header, for want of a name. */
export function likenessOf(cells: string[]): Likeness | undefined {
  const names = cells.filter((cell) => ['name', 'first', 'last', 'company'].includes(fieldOf(cell) ?? ''));
  if (names.length === 0) return undefined;
  return {
    fields: new Set(cells.flatMap((cell) => fieldOf(cell) ?? [])).size,
    explicit: names.some((cell) => !EVERYDAY_WORD.test(plain(cell))),
    width: cells.filter((cell) => cell !== '').length,
  };
}

/** Refuses a header that leaves it open which column to read. */
export function columnsOf(header: string[], line: number): Columns {
  const columns: Columns = {};
  const ambiguous = (a: number, b: number, doubt: string): UnreadableCsvError => {
    const [one, other] = [a, b].map((at) => `${JSON.stringify(header[at])} (column ${at + 1})`);
    return new UnreadableCsvError(
      'csv-ambiguous',
      `The header on line ${line} has both ${one} and ${other}, ${doubt}. Rename or remove one.`,
    );
  };
  for (const [at, field] of header.map(fieldOf).entries()) {
    if (!field) continue;
    if (columns[field] !== undefined) throw ambiguous(columns[field], at, 'which mean the same');
    columns[field] = at;
  }
  const { name, first, last } = columns;
  const part = first ?? last;
  if (name !== undefined && part !== undefined && (first === undefined || last === undefined))
    throw ambiguous(name, part, 'so the former may be the whole name or a part of it');
  return columns;
}
