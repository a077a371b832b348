import { query } from '../../query.js';

export const START = Date.UTC(2025, 0, 1);
export const STEP_MS = 10_000;
export const USERS = 40;

const TABLES = `'annals.events'::regclass, 'annals.commands'::regclass`;

/** The stream of the event `n`. Every tenth event starts one, and the others go to the nine before it. */
export const streamOf = (n) => `customer-${Math.floor(n / 10) - (n % 10)}`;

/** The id of the command of the events `2k` and `2k + 1`. */
export const commandOf = (n) => `01900000-0000-7000-8000-${String(n >> 1).padStart(12, '0')}`;

/**
 * Stores ten events for each stream, and a command for each two events.
 * One type occurs only in the oldest tenth, which is the worst case for a list that starts with the newest.
 */
export async function storeHistory(url, streams) {
  const last = streams * 10 + 89;
  const time = `timestamptz '${new Date(START).toJSON()}' + n * interval '${STEP_MS} ms'`;
  const command = `('01900000-0000-7000-8000-' || lpad((n / 2)::text, 12, '0'))`;
  const metadata = `jsonb_build_object('userId', 'user-' || n / 2 % ${USERS}, 'correlationId', ${command},
    'requestId', ${command}, 'remoteIp', '192.0.2.1', 'userAgent', 'Mozilla/5.0 (X11; Linux x86_64)')`;

  // Only reads are measured, and they do not depend on the write-ahead log.
  await query(url, 'ALTER TABLE annals.events SET UNLOGGED; ALTER TABLE annals.commands SET UNLOGGED');
  // Building an index afterwards is several times faster than filling it.
  const indexes = await query(
    url,
    `SELECT indexrelid::regclass AS name, pg_get_indexdef(indexrelid) AS definition FROM pg_index
     WHERE indrelid IN (${TABLES}) AND NOT indisunique`,
  );
  await query(url, `DROP INDEX ${indexes.map(({ name }) => name)}`);
  await query(
    url,
    `INSERT INTO annals.events
       (recorded_at, id, command_id, version, schema_version, stream_id, stream_type, type, data, metadata)
     SELECT ${time}, ('01900000-0000-7000-9000-' || lpad(n::text, 12, '0'))::uuid, ${command}::uuid, n % 10 + 1, 1,
            stream, 'crm.Customer',
            CASE WHEN n % 10 = 0 THEN 'crm.CustomerRegistered'
                 WHEN n % 10 = 9 AND n < ${streams} THEN 'crm.CustomerPromotedToVip' ELSE 'crm.CustomerRenamed' END,
            jsonb_build_object('customerId', stream, 'name', 'Name ' || n), ${metadata}
     FROM generate_series(0, ${last}) AS n, LATERAL (SELECT 'customer-' || n / 10 - n % 10 AS stream) AS named
     WHERE n / 10 - n % 10 BETWEEN 0 AND ${streams - 1}`,
  );
  const work = indexes.map(({ definition }) => definition);
  work.unshift(`
    INSERT INTO annals.commands (id, recorded_at, name, data, metadata)
    SELECT ${command}::uuid, ${time}, 'ChangeCustomer', jsonb_build_object('customerId', 'customer-' || n / 10), ${metadata}
    FROM generate_series(0, ${last}, 2) AS n`);
  const worker = async () => {
    while (work.length > 0) await query(url, `SET maintenance_work_mem = '256MB'; ${work.shift()}`);
  };
  await Promise.all([worker(), worker()]);
  await query(url, 'VACUUM ANALYZE annals.events, annals.commands');
}
