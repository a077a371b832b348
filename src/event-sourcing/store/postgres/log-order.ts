import { prepared } from '../../database/statement.js';

/*
 * Positions are drawn before a commit, so a lower one can become visible after a higher one. To tell
 * readers how far the log is final, a writer first takes a shared advisory lock whose key holds the last
 * position drawn so far. All that it then draws lies above that, and the lock ends with its transaction.
 * Nothing waits for these locks, and a transaction that appends nothing has none.
 */
const TAG = 0x414e;

export const ANNOUNCE_APPEND = prepared(`
  SELECT pg_advisory_xact_lock_shared((${TAG}::bigint << 48) | CASE WHEN is_called THEN last_value ELSE last_value - 1 END)
  FROM annals.event_positions`);

/*
 * The head comes from the statement's snapshot, which is older than its look at the locks. So a writer
 * that drew a position below the head is either among the locks, or has ended.
 */
export const FRONTIER = prepared(`
  SELECT head, least(head, (
    SELECT min(((classid::bigint & 65535) << 32) | objid::bigint)
    FROM pg_locks
    WHERE locktype = 'advisory' AND objsubid = 1 AND mode = 'ShareLock' AND classid::bigint >> 16 = ${TAG}
      AND database = (SELECT oid FROM pg_database WHERE datname = current_database())
      AND pid IS DISTINCT FROM pg_backend_pid()
  ))
  FROM (SELECT coalesce(max(position), 0) AS head FROM annals.events) AS log`);
