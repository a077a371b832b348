import { Injectable } from '@nestjs/common';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, EventCodec } from '../events/event-codec.js';
import type { EventEnvelope } from '../events/event-envelope.js';
import { EventSelector, type Selection } from '../events/event-selection.js';
import { assertFilterable } from '../privacy/marked-fields.js';
import { showable } from '../privacy/showable.js';
import { PayloadCodec } from '../serialization/payload-codec.js';
import type { JsonObject } from '../serialization/payload.js';
import type { EventFilter } from '../store/event-filter.js';
import { EventLog } from '../store/event-log.js';
import { EventStore } from '../store/event-store.js';
import type { StoredEvent } from '../store/stored-records.js';

const PAGE = 200;
const POLL_MS = 200;

/** An event as plain JSON, without its secrets. */
export interface ListedEvent extends Omit<EventEnvelope, 'data'> {
  /** Null if the event does not decode, since it is then unknown which fields are secret. */
  readonly data: JsonObject | null;
  readonly error?: string;
}

/** Reads the log for people to look at. */
@Injectable()
export class EventListing {
  constructor(
    private readonly log: EventLog,
    private readonly store: EventStore,
    private readonly codec: EventCodec,
    private readonly selector: EventSelector,
    private readonly payloads: PayloadCodec,
  ) {}

  async *list(filter: EventFilter, backwards: boolean, stop: AbortSignal): AsyncGenerator<ListedEvent> {
    const { stored, selection } = this.plan(filter);
    let cursor: string | undefined;
    do {
      stop.throwIfAborted();
      const { items, next } = await this.log.readStored(stored, { backwards, cursor, limit: PAGE });
      yield* await this.show(items, selection, backwards);
      cursor = next ?? undefined;
    } while (cursor !== undefined);
  }

  /** The position that every event which is yet to commit will lie above. */
  async settled(): Promise<number> {
    return (await this.store.frontier()).settled;
  }

  /** The matching events, and then each new one, until the signal. None is missed, however late it commits. */
  async *follow(filter: EventFilter, stop: AbortSignal): AsyncGenerator<ListedEvent> {
    const { stored, selection } = this.plan(filter);
    let afterPosition = filter.afterPosition ?? 0;
    while (!stop.aborted) {
      const settled = await this.settled();
      const { items, next } = await this.log.readStored({ ...stored, afterPosition }, { limit: PAGE });
      yield* await this.show(items, selection);
      // After a last page, what did not match need not be searched again.
      afterPosition = Math.max(afterPosition, items.at(-1)?.position ?? 0, next === null ? settled : 0);
      if (items.length < PAGE) await sleep(POLL_MS);
    }
  }

  /** `stored` finds the rows, and `selection` the events among those that they are read as. */
  private plan({ data: values, ...rest }: EventFilter): { stored: EventFilter; selection: Selection } {
    const data = values && this.payloads.encode(values, { subject: 'The filter', maxBytes: 64 * 1024 }).data;
    const selection = this.selector.select(rest.types, data);
    if (data) assertFilterable(data, selection.stored.types);
    return { stored: selection.stored.data ? { ...rest, data: selection.stored.data } : rest, selection };
  }

  private async show(rows: StoredEvent[], selection: Selection, backwards = false): Promise<ListedEvent[]> {
    const inspected = await this.codec.inspect(rows);
    const sound = inspected.filter(({ error }) => !error).map(({ stored }) => stored);
    const selected = new Map([...(await selection.among(sound))].map(([{ id }, events]) => [id, events]));
    return inspected.flatMap(({ stored, error }): ListedEvent[] => {
      if (error)
        return [{ ...describe(stored, {}), position: stored.position, data: null, error: error.message }];
      const events = (selected.get(stored.id) ?? []).map((event) => ({
        ...event,
        data: this.payloads.encode(showable(event).data, { subject: event.type, maxBytes: Infinity }).data,
      }));
      return backwards ? events.reverse() : events;
    });
  }
}
