// Fills the store by SQL with what single deposits would have written: an event and a logged command each.
import assert from 'node:assert/strict';
import { query } from '../../query.js';

/** A thousand streams take turns until each has ten events, and the next thousand follow. */
export const BLOCK = 10_000;

const START = Date.UTC(2025, 0, 1);
const TABLES = `'annals.events'::regclass, 'annals.commands'::regclass`;

/** Ordered by time, as a real id is. */
const idOf = (kind) =>
  `encode(int8send((${START} + n) << 16 | ${0x7000}) || int8send(${kind}::bigint << 56 | 1::bigint << 63 | n), 'hex')::uuid`;
const randomIdOf = (seed) => `overlay(overlay(md5(${seed}) PLACING '4' FROM 13) PLACING '8' FROM 17)::uuid`;

/** Each `OFFSET 0` has its values worked out once. JSON is made from text, which is quicker than building it. */
const deposits = (from, to, idsInMetadata) => `
  SELECT n, to_timestamp((${START} + n)::float / 1000) AS at, command, stream, n % ${BLOCK} / 1000 + 1 AS version,
         ('{"accountId":"' || stream || '","amount":' || (1 + n % 97)::text || '}')::jsonb AS data,
         ('{"userId":"bench"${idsInMetadata.map((key) => `,"${key}":"' || id || '"`).join('')}}')::jsonb AS metadata
  FROM (SELECT *, command::text AS id FROM (
    SELECT n, ${idOf(0)} AS command, streams[n % 1000 + 1]::text AS stream
    FROM (SELECT block, ARRAY(SELECT ${randomIdOf(`(block / ${BLOCK} * 1000 + turn)::text`)}
                              FROM generate_series(0, 999) AS turn) AS streams
          FROM generate_series(${from}::bigint, ${to - 1}, ${BLOCK}) AS block OFFSET 0) AS blocks,
         generate_series(block, block + ${BLOCK - 1}) AS n OFFSET 0) AS numbered OFFSET 0) AS named`;

/** Adds the deposits numbered from `from` to before `to`, in whole blocks. No application may be running. */
export async function storeHistory(url, from, to) {
  const indexes = await dropIndexes(url);
  await onTwoConnections(url, [
    `INSERT INTO annals.events
       (recorded_at, id, command_id, version, schema_version, stream_id, stream_type, type, data, metadata)
     SELECT at, ${idOf(1)}, command, version, 1, stream, 'bank.Account', 'bank.MoneyDeposited', data, metadata
     FROM (${deposits(from, to, ['requestId', 'correlationId', 'causationId'])}) AS deposit`,
    `INSERT INTO annals.commands (id, recorded_at, name, data, metadata)
     SELECT command, at, 'Deposit', data, metadata
     FROM (${deposits(from, to, ['requestId', 'correlationId'])}) AS deposit`,
  ]);
  // Before the indexes, so that their builds find every page clean.
  await onTwoConnections(url, ['VACUUM annals.events', 'VACUUM annals.commands']);
  await onTwoConnections(
    url,
    indexes.map(({ create }) => create),
  );
  for (const { attach } of indexes) if (attach) await query(url, attach);
  await query(url, 'ANALYZE');
}

/** Fails unless the newest event and its command have the form and the size that they had in `real`. */
export async function assertLike(url, real) {
  assert.deepEqual(await newestForm(url), real, 'The seeded rows are unlike those of a real command.');
}

export async function newestForm(url) {
  const formOf = (row) => `
    (SELECT jsonb_object_agg(key, CASE WHEN jsonb_typeof(value) = 'object'
       THEN (SELECT jsonb_agg(field ORDER BY field) FROM jsonb_object_keys(value) AS field)
       ELSE to_jsonb(jsonb_typeof(value)) END) FROM jsonb_each(to_jsonb(${row})))`;
  return query(
    url,
    `SELECT ${formOf('event')} AS event, ${formOf('command')} AS command, name, type, stream_type,
            length(event.metadata::text) + length(command.metadata::text) AS metadata_length
     FROM (SELECT * FROM annals.events ORDER BY position DESC LIMIT 1) AS event
     JOIN annals.commands AS command ON command.id = command_id`,
  );
}

/** Building an index afterwards is several times faster than filling it. */
async function dropIndexes(url) {
  const indexes = await query(
    url,
    `SELECT pg_get_indexdef(indexrelid) AS create,
            coalesce('ALTER TABLE ' || indrelid::regclass || ' DROP CONSTRAINT ' || conname,
                     'DROP INDEX ' || indexrelid::regclass) AS drop,
            'ALTER TABLE ' || indrelid::regclass || CASE contype WHEN 'p' THEN ' ADD PRIMARY KEY' ELSE ' ADD UNIQUE' END
              || ' USING INDEX ' || conname AS attach
     FROM pg_index LEFT JOIN pg_constraint ON conindid = indexrelid AND contype IN ('p', 'u')
     WHERE indrelid IN (${TABLES})`,
  );
  await query(url, indexes.map(({ drop }) => drop).join(';'));
  return indexes;
}

async function onTwoConnections(url, statements) {
  const roomy = `${url}?options=${encodeURIComponent('-c maintenance_work_mem=256MB -c max_parallel_maintenance_workers=0')}`;
  const left = [...statements];
  const work = async () => {
    while (left.length > 0) await query(roomy, left.shift());
  };
  await Promise.all([work(), work()]);
}
