import type { Statement } from '../../database/statement.js';
import type { Queryable } from '../../database/transaction.js';
import type { Encoding, JsonObject } from '../../serialization/payload.js';
import { BARE, readPage, WHOLE, type RowForm } from '../../store/postgres/read-pages.js';
import type { BareEvent } from '../../store/postgres/read-rows.js';
import type { PageQuery } from '../../store/postgres/read-statements.js';
import type { StoredEvent } from '../../store/stored-records.js';

/** The usual event is its data alone, which is always an object. */
type PackedEvent =
  JsonObject | [data: JsonObject, type: string, schemaVersion: number, encoding: Encoding | null];
type Packed = [events: PackedEvent[], streamIds?: string[], positions?: number[]];

/** A page that has arrived. The next can be asked for before this one is unpacked. */
export interface FetchedPage<Row> {
  /** The position up to which it has every event. */
  readonly through: number;
  readonly count: number;
  /** The length of its events' data. */
  readonly bytes: number;
  readonly unpack: () => Row[];
}

/** Fetches events in one form. */
export type PageReader<Row> = (source: Queryable, query: PageQuery) => Promise<FetchedPage<Row>>;

/** Events with all that was recorded about them. */
export const wholeEvents: PageReader<StoredEvent> = (source, query) => rowByRow(source, WHOLE, query);

/**
 * Bare events. Small ones come packed into one row, which is half the work at either end.
 * Unless they are `located`, their `streamId` and `position` may be blank.
 */
export function bareEvents(located: boolean): PageReader<BareEvent> {
  return async (source, query) => {
    const [[[count, last, small, ...packed]]] = await source.send([selectPacked(query, located)]);
    if (small === 'f') return rowByRow(source, BARE, query);
    return {
      through: +count === query.limit ? +last : query.through,
      count: +count,
      bytes: packed[0]?.length ?? 0,
      unpack: () => unpack(packed, query.types[0]),
    };
  };
}

async function rowByRow<Row extends { position: number }>(
  source: Queryable,
  form: RowForm<Row>,
  query: PageQuery,
): Promise<FetchedPage<Row>> {
  const { rows, bytes, full } = await readPage(source, form, query);
  const through = full ? rows[rows.length - 1].position : query.through;
  return { through, count: rows.length, bytes, unpack: () => rows };
}

/** An event that is larger than its share of the page's bytes is left unread, and spoils the page. */
function selectPacked({ types, after, through, limit, maxBytes }: PageQuery, located: boolean): Statement {
  const names = types.length > 0 ? types : [null];
  const places = ', json_agg(stream_id ORDER BY position), json_agg(position ORDER BY position)';
  return {
    text: `
      SELECT count(*), max(position), bool_and(small),
             '[' || string_agg(CASE WHEN NOT small THEN NULL WHEN usual THEN data::text
                                    ELSE json_build_array(data, type, schema_version, encoding)::text END,
                               ',' ORDER BY position) || ']' ${located ? places : ''}
      FROM (SELECT *, pg_column_size(data) <= $4 AND pg_column_compression(data) IS NULL AS small,
                   type = $5 AND schema_version = 1 AND encoding IS NULL AS usual
            FROM annals.events
            WHERE position > $1 AND position <= $2 AND type IN (${names.map((_, index) => `$${index + 5}`).join()})
            ORDER BY position LIMIT $3) AS page`,
    values: [...[after, through, limit, Math.floor(maxBytes / limit)].map(String), ...names],
  };
}

function unpack(packed: readonly (string | null)[], firstType: string): BareEvent[] {
  const [events, streamIds, positions] = packed.map((list) => JSON.parse(list ?? '[]') as unknown) as Packed;
  return events.map((event, index) => {
    const [streamId, position] = [streamIds?.[index] ?? '', positions?.[index] ?? 0];
    return Array.isArray(event)
      ? { position, streamId, type: event[1], schemaVersion: event[2], data: event[0], encoding: event[3] }
      : { position, streamId, type: firstType, schemaVersion: 1, data: event, encoding: null };
  });
}
