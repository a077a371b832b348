/** SQL with its values as text, to be sent together with others. */
export interface Statement {
  readonly text: string;
  readonly values?: readonly (string | null)[];
  /** Keep it parsed on the connection. Only for text of which there are few variants. */
  readonly prepare?: boolean;
}

/** A row as PostgreSQL sent it, untouched by whichever type parsers the host gave to pg. */
export type TextRow = string[];

export function prepared(text: string, ...values: (string | null)[]): Statement {
  return { text, values, prepare: true };
}

/** Far below the 256 MB that a jsonb value can have. */
export const MAX_LIST_LENGTH = 8 * 1024 * 1024;

/** Joins records in JSON into arrays that each fit a parameter, so that there is no limit on their number. */
export function jsonLists(records: readonly string[]): string[] {
  const lists: string[] = [];
  let list = '';
  records.forEach((record, index) => {
    list += (list === '' ? '[' : ',') + record;
    if (list.length < MAX_LIST_LENGTH && index < records.length - 1) return;
    lists.push(`${list}]`);
    list = '';
  });
  return lists;
}

export function quoteIdentifier(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}
