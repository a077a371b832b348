import type { EventStore } from '../store/event-store.js';
import type { StreamEvent } from '../store/stored-records.js';

const PAGE = 1000;

/** The rows of a stream after one version and up to another, one page in memory at a time. No page is empty. */
export async function* pagesOf(
  store: EventStore,
  streamId: string,
  afterVersion = 0,
  lastVersion = Infinity,
): AsyncGenerator<StreamEvent[]> {
  while (afterVersion < lastVersion) {
    const [rows] = await store.load([{ streamId, afterVersion }], Math.min(PAGE, lastVersion - afterVersion));
    if (rows.length === 0) return;
    afterVersion = rows[rows.length - 1].version;
    yield rows;
    if (rows.length < PAGE) return;
  }
}
