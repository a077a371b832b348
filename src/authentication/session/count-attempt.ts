import type { DataSource } from 'typeorm';
import { readCommitted } from './read-committed.js';

/** How many attempts a period takes. The period starts with the first. */
export interface Allowance {
  readonly times: number;
  readonly minutes: number;
}

/** An attempt as it was counted, in the period that ends at `expiresAt`. */
export interface Count {
  readonly key: string;
  readonly expiresAt: Date;
}

/** Counts one attempt, or says how long to wait if the period is full. */
export async function countAttempt(
  dataSource: DataSource,
  key: string,
  { times, minutes }: Allowance,
  now: Date,
): Promise<Count | { retryAfterSeconds: number }> {
  const [counted] = await readCommitted<Count[]>(
    dataSource,
    `INSERT INTO authentication.attempts AS a (key, count, expires_at) VALUES ($1, 1, $3)
     ON CONFLICT (key) DO UPDATE SET
       count      = CASE WHEN a.expires_at <= $2 THEN 1 ELSE a.count + 1 END,
       expires_at = CASE WHEN a.expires_at <= $2 OR a.count = 0 THEN $3 ELSE a.expires_at END
     WHERE a.expires_at <= $2 OR a.count < $4
     RETURNING key, expires_at AS "expiresAt"`,
    [key, now, new Date(now.getTime() + minutes * 60_000), times],
  );
  if (counted) return counted;
  const [full] = await dataSource.query<Count[]>(
    'SELECT key, expires_at AS "expiresAt" FROM authentication.attempts WHERE key = $1',
    [key],
  );
  const waitMs = (full?.expiresAt ?? now).getTime() - now.getTime();
  return { retryAfterSeconds: Math.max(1, Math.ceil(waitMs / 1000)) };
}
