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

/** What a column can hold. */
export type Field = keyof typeof HEADERS;

/** The place of each field that is read. */
export type Columns = Partial<Record<Field, number>>;

function fieldOf(header: string): Field | undefined {
  const plain = fold(header).replace(/[^\p{L}\p{N}]/gu, '');
  return (Object.keys(HEADERS) as Field[]).find((field) => HEADERS[field].test(plain));
}

/** How many fields a row names, or 0 if it cannot be the header, for want of a name. */
export function headerScore(cells: string[]): number {
  const fields = new Set(cells.flatMap((cell) => fieldOf(cell) ?? []));
  return (['name', 'first', 'last', 'company'] as const).some((field) => fields.has(field)) ? fields.size : 0;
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
