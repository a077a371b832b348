import { prepared, type Statement } from '../../database/statement.js';
import type { CommandsQuery, EventsQuery, StreamsQuery } from '../event-store.js';

const TIME = `date_part('epoch', recorded_at)`;
const HEAD = `stream_id, stream_type, version, id, position, ${TIME}`;
export const STREAM_EVENT = `${HEAD}, type, schema_version, data, encoding`;
export const STORED_EVENT = `${STREAM_EVENT}, command_id, metadata`;
/** What is usual is sent as NULL, which costs next to nothing at either end. */
export const BARE_EVENT =
  'position, stream_id, nullif(type, first_type), nullif(schema_version, 1), data, encoding';

/** With no upper bound the planner expects a third of the stream, and may scan the table for a short tail. */
export const MAX_VERSION = 2 ** 31 - 1;

/** The events of some types between two positions. The event that reaches `maxBytes` is the last. */
export interface PageQuery {
  readonly types: readonly string[];
  readonly after: number;
  readonly through: number;
  readonly limit: number;
  readonly maxBytes: number;
}

type Condition = readonly [sql: string, value: string | number | undefined];

export function selectEvents(query: EventsQuery): Statement {
  const { types, metadata } = query;
  const userId = metadata?.userId;
  const order = `${query.streamId === undefined ? 'position' : 'version'} ${query.backwards ? 'DESC' : 'ASC'}`;
  return select(`SELECT ${STORED_EVENT} FROM annals.events`, order, query.limit, [
    ['position > ?', query.afterPosition],
    ['position < ?', query.beforePosition],
    ['version > ?', query.afterVersion],
    ['version < ?', query.beforeVersion],
    ['id = ?', query.id],
    ['stream_id = ?', query.streamId],
    ['stream_type = ?', query.streamType],
    ofTypes(types),
    ['recorded_at >= ?', query.from?.toISOString()],
    ['recorded_at < ?', query.to?.toISOString()],
    ['command_id = ?', query.commandId],
    [`(metadata ->> 'correlationId') COLLATE "C" = ?`, query.correlationId],
    [`(metadata ->> 'userId') COLLATE "C" = ?`, typeof userId === 'string' ? userId : undefined],
    ['data @> ?', query.data && JSON.stringify(query.data)],
    ['metadata @> ?', metadata && JSON.stringify(metadata)],
  ]);
}

/** After the columns comes one that is true on the row that reaches `maxBytes`. */
export function selectPage(
  columns: string,
  weighed: readonly string[],
  { types, after, through, limit, maxBytes }: PageQuery,
): Statement {
  const weight = weighed.map(sizeOf).join(' + ');
  const { text, values = [] } = select(
    `SELECT *, ${weight} AS weight FROM annals.events`,
    'position',
    limit,
    [['position > ?', after], ['position <= ?', through], ofTypes(types)],
  );
  const max = `$${values.length + 1}::bigint`;
  return {
    text: `SELECT ${columns}, nullif(total >= ${max}, false)
           FROM (SELECT *, $${values.length + 2}::text AS first_type,
                        sum(weight) OVER (ORDER BY position ROWS UNBOUNDED PRECEDING) AS total
                 FROM (${text}) AS page) AS weighed
           WHERE total - weight < ${max} ORDER BY position`,
    values: [...values, String(maxBytes), types[0] ?? ''],
  };
}

export function selectStreamEvents(requests: readonly object[], limit: number): Statement {
  return prepared(
    `SELECT event.*, request FROM ROWS FROM (json_to_recordset($1) AS ("streamId" text, "afterVersion" int))
       WITH ORDINALITY AS wanted (stream, after, request),
     LATERAL (SELECT ${STREAM_EVENT} FROM annals.events
              WHERE stream_id = stream AND version > after AND version <= ${MAX_VERSION}
              ORDER BY version LIMIT $2) AS event`,
    JSON.stringify(requests),
    String(limit),
  );
}

export function selectHeads(streamIds: readonly string[]): Statement {
  return prepared(
    `SELECT head.* FROM json_array_elements_text($1) AS stream, LATERAL (${lastEventOf('stream')}) AS head`,
    JSON.stringify(streamIds),
  );
}

export function selectStreams({ limit, afterId, idPrefix, streamType }: StreamsQuery): Statement {
  const { text, values } = select('SELECT stream_id AS stream FROM annals.events', 'stream_id', limit, [
    ['version = ?', 1],
    ['stream_id > ?', afterId],
    ['stream_id LIKE ?', idPrefix ? `${idPrefix.replace(/[\\%_]/g, '\\$&')}%` : undefined],
    ['stream_type = ?', streamType],
  ]);
  return {
    text: `SELECT head.* FROM (${text}) AS page, LATERAL (${lastEventOf('stream')}) AS head ORDER BY stream`,
    values,
  };
}

export function selectCommands({ limit, beforeId, id, name }: CommandsQuery): Statement {
  return select(`SELECT id, name, ${TIME}, data, encoding, metadata FROM annals.commands`, 'id DESC', limit, [
    ['id < ?', beforeId],
    ['id = ?', id],
    ['name = ?', name],
  ]);
}

export function selectAnswer(key: string): Statement {
  return prepared(
    `SELECT key, fingerprint, to_json(stream_ids), ${TIME}, data, encoding FROM annals.answers WHERE key = $1`,
    key,
  );
}

/** It unpacks nothing. What is compressed is taken to have shrunk about as far as it can. */
function sizeOf(column: string): string {
  return `pg_column_size(${column}) * CASE WHEN pg_column_compression(${column}) IS NULL THEN 1 ELSE 50 END`;
}

/** Only with a single type does the index give the rows in order. */
function ofTypes(types: readonly string[] | undefined): Condition {
  return types?.length === 1 ? ['type = ?', types[0]] : ['type = ANY (?::text[])', types && textArray(types)];
}

function lastEventOf(stream: string): string {
  return `SELECT ${HEAD} FROM annals.events WHERE stream_id = ${stream} ORDER BY version DESC LIMIT 1`;
}

/** Not prepared: the best plan depends on the values. */
function select(source: string, order: string, limit: number, conditions: readonly Condition[]): Statement {
  const given = conditions.filter(([, value]) => value !== undefined);
  const where = given.map(([sql], index) => sql.replace('?', () => `$${index + 2}`)).join(' AND ') || 'true';
  return {
    text: `${source} WHERE ${where} ORDER BY ${order} LIMIT $1`,
    values: [String(limit), ...given.map(([, value]) => String(value))],
  };
}

/** A list as the value of an array parameter. */
export function textArray(items: readonly string[]): string {
  return `{${items.map((item) => `"${item.replace(/["\\]/g, '\\$&')}"`).join()}}`;
}
