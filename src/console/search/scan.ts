import { tooSlow, type Bind, type Queries } from './queries.js';

const BUDGET_MS = 110;
const STEP_MS = 25;
const STEP_TIMEOUT_MS = 2000;

/** A walk along an index, which checks the other conditions on the way. */
export interface Walk {
  readonly descending: boolean;
  /** Selects the next `size` rows after a key, as `key`, `rank` and `hit`. Their order is by rank, then by key. */
  stretch(bind: Bind, after: string | undefined, size: number): string;
}

/** The keys that a scan has found. */
export interface Found {
  readonly keys: string[];
  /** The key to go on after, or null at the end. */
  readonly next: string | null;
  readonly timedOut: boolean;
}

/** Walks in stretches until the page is full or the time is up. Each call gets further, and none skips a row. */
export async function scan(queries: Queries, walk: Walk, limit: number, after?: string): Promise<Found> {
  const deadline = performance.now() + BUDGET_MS;
  const [forwards, backwards] = walk.descending ? ['DESC', 'ASC'] : ['ASC', 'DESC'];
  const keys: string[] = [];
  for (let size = limit + 1; ;) {
    const started = performance.now();
    const rows = await queries.within(
      STEP_TIMEOUT_MS,
      (bind) => `
        WITH stretch AS MATERIALIZED (${walk.stretch(bind, after, size)})
        SELECT (SELECT count(*) FROM stretch),
               (SELECT key FROM stretch ORDER BY rank ${backwards}, key ${backwards} LIMIT 1),
               to_json(ARRAY(SELECT key::text FROM stretch WHERE hit
                             ORDER BY rank ${forwards}, stretch.key ${forwards} LIMIT ${bind(limit + 1)}))`,
    );
    if (!rows) {
      if (size === 1) throw tooSlow();
      size = Math.ceil(size / 100);
      continue;
    }
    const [[count, last, hits]] = rows;
    keys.push(...(JSON.parse(hits) as string[]));
    if (keys.length > limit) return { keys: keys.slice(0, limit), next: keys[limit - 1], timedOut: false };
    if (Number(count) < size) return { keys, next: null, timedOut: false };
    const now = performance.now();
    if (now > deadline) return { keys, next: last, timedOut: keys.length < limit };
    after = last;
    size = Math.ceil(size * Math.min(8, Math.max(0.5, STEP_MS / (now - started))));
    size = Math.max(size, limit + 1);
  }
}
