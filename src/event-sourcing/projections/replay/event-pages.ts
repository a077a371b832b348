import { setImmediate as nextTurn } from 'node:timers/promises';
import { lockOn } from '../../database/locks.js';
import type { Queryable } from '../../database/transaction.js';
import type { StoredEvent } from '../../store/stored-records.js';
import type { FetchedPage, PageReader } from './page-readers.js';

const FIRST_SIZE = 100;
const MAX_SIZE = 2000;
const MAX_BYTES = 8 * 1024 * 1024;
/** An erasure and a cut-over wait for the batch that is under way, so a slow projection gets small ones. */
const TARGET_MS = 250;

/** All rows of some types up to a position, from where the last page ended. */
export interface EventPage<Row = StoredEvent> {
  readonly rows: Row[];
  readonly through: number;
}

/** A page with the length of its events' data. */
export type WeighedPage<Row> = EventPage<Row> & { readonly bytes: number };

/** A stretch of the log. No event of these types may still arrive in it. */
export interface Stretch {
  readonly types: readonly string[];
  readonly after: number;
  readonly through: number;
}

/** Reads each page while the one before it is being worked on, and never holds more than those two. */
export async function* eventPages<Row>(
  source: Queryable,
  reader: PageReader<Row>,
  stretch: Stretch,
  maxSize: number,
): AsyncGenerator<WeighedPage<Row>> {
  let size = Math.min(FIRST_SIZE, maxSize);
  // Each query is confined to a span of positions, so that no plan can sort the whole log for one page.
  let span = size;
  const read = async (afterPosition: number): Promise<FetchedPage<Row>> => {
    const limit = size;
    const end = Math.min(afterPosition + Math.max(span, limit), stretch.through);
    const query = { types: stretch.types, after: afterPosition, through: end, limit, maxBytes: MAX_BYTES };
    const page = await reader(source, query);
    span = (page.through - afterPosition) * (page.count === 0 ? 8 : 2);
    return page;
  };
  let next = stretch.after < stretch.through ? read(stretch.after) : undefined;
  try {
    while (next) {
      const { through, count, bytes, unpack }: FetchedPage<Row> = await next;
      next = through < stretch.through ? read(through) : undefined;
      next?.catch(() => undefined);
      // Taking a connection takes a turn. Without it, the query would not go out until this page was done.
      if (next) await nextTurn();
      const started = performance.now();
      yield { rows: unpack(), through, bytes };
      if (count === 0) continue;
      const fitting = Math.ceil((count * TARGET_MS) / (performance.now() - started + 1));
      size = Math.min(Math.max(fitting, FIRST_SIZE), size * 4, maxSize, MAX_SIZE);
    }
  } finally {
    await next?.catch(() => undefined);
  }
}

/** The hash is that of the locks, which is part of the stored format, so a resumed replay splits alike. */
export function intoLanes<Row extends { streamId: string }>(
  page: EventPage<Row>,
  lanes: number,
): EventPage<Row>[] {
  if (lanes === 1) return [page];
  const parts = Array.from({ length: lanes }, (): EventPage<Row> => ({ rows: [], through: page.through }));
  for (const row of page.rows) parts[lockOn(0, row.streamId).key % lanes].rows.push(row);
  return parts;
}
