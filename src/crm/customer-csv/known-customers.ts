import type { EntityManager } from 'typeorm';
import { fold } from '../listing/fold.js';

interface Identified {
  readonly name: string;
  readonly email: string | null;
}

/** What makes a row and a customer the same: the address, or without one the name, in any case. */
export function identityOf({ name, email }: Identified): string {
  return (email === null ? `name ${name}` : `email ${email}`).normalize().toLowerCase();
}

/**
 * How many customers, archived or not, have the identity of each row. The counts hold against other imports
 * until the transaction ends. They come from the list, which erasure blanks, so ids can stay random and nothing
 * else has to remember a name.
 */
export async function countKnown(
  manager: EntityManager,
  rows: readonly Identified[],
): Promise<Map<string, number>> {
  await manager.query("SELECT pg_advisory_xact_lock(hashtextextended('crm.customer-import', 0))");
  // A look-up for each value stays on the indexes while the table outgrows its statistics.
  const found = await manager.query<(Identified & { count: number })[]>(
    `SELECT c.* FROM unnest($1::text[]) AS wanted, unnest('{f,t}'::boolean[]) AS state, LATERAL (
       SELECT name, email, 1 AS count FROM crm.customers
       WHERE archived = state AND folded_email = wanted ORDER BY id OFFSET 0) c
     UNION ALL
     SELECT c.name, c.email, count(*)::integer
     FROM unnest($2::text[]) AS wanted, unnest('{f,t}'::boolean[]) AS state, LATERAL (
       SELECT name, email FROM crm.customers
       WHERE archived = state AND folded_name = wanted ORDER BY id OFFSET 0) c
     WHERE c.email IS NULL AND c.name IS NOT NULL GROUP BY c.name, c.email`,
    [
      [...new Set(rows.flatMap(({ email }) => (email === null ? [] : fold(email))))],
      [...new Set(rows.flatMap(({ name, email }) => (email === null ? fold(name) : [])))],
    ],
  );
  const counts = new Map<string, number>();
  for (const row of found) counts.set(identityOf(row), (counts.get(identityOf(row)) ?? 0) + row.count);
  return counts;
}
