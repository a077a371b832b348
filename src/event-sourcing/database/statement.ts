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

export function quoteIdentifier(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}
