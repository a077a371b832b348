import type { EventCodec } from '../events/event-codec.js';
import { confidentialIn, scrubbedMessage } from '../privacy/scrub-failure.js';
import type { EventStore } from '../store/event-store.js';

const PAGE = 1000;

/** Why a stream does not replay. An aggregate can quote any event that it has seen, so all are read to scrub it. */
export async function describeReplayFailure(
  error: unknown,
  streamId: string,
  store: EventStore,
  codec: EventCodec,
): Promise<string> {
  const values = new Set<unknown>();
  for (let afterVersion = 0; ;) {
    const rows = await store.read({ streamId, afterVersion, limit: PAGE });
    for (const { events } of await codec.inspect(rows))
      for (const value of events.flatMap(({ data }) => confidentialIn({ data }))) values.add(value);
    if (rows.length < PAGE) return scrubbedMessage(error, [...values]);
    afterVersion = rows[rows.length - 1].version;
  }
}
