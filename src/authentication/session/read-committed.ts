import type { DataSource } from 'typeorm';

/** Runs a change to rows that others change too. At a stricter default isolation level, such a race would fail it. */
export function readCommitted<Result>(
  dataSource: DataSource,
  text: string,
  values: unknown[],
): Promise<Result> {
  return dataSource.transaction('READ COMMITTED', (manager) => manager.query<Result>(text, values));
}
