import { Injectable } from '@nestjs/common';
import type { JsonObject } from '../serialization/payload.js';
import type { EventFilter } from '../store/event-filter.js';
import { jsonContains } from '../store/json-contains.js';
import type { StoredEvent } from '../store/stored-records.js';
import { EventCatalog } from './event-catalog.js';
import { EventCodec } from './event-codec.js';
import type { EventEnvelope } from './event-envelope.js';
import { Serialization } from './serialization.js';
import { hasSteps } from './serializer-steps.js';

/** The conditions on an event's type and fields, which are about events as they are read, not as stored. */
export interface Selection {
  /** What the store can check without missing a row. */
  readonly stored: { readonly types?: string[]; readonly data?: JsonObject };
  /** The rows that may match, each with its matching events. A row is upcast only when its turn comes. */
  among(rows: readonly StoredEvent[]): Promise<Iterable<[StoredEvent, EventEnvelope[]]>>;
}

/** Divides a filter's work between the store and this process. */
@Injectable()
export class EventSelector {
  constructor(
    private readonly catalog: EventCatalog,
    private readonly codec: EventCodec,
    private readonly serialization: Serialization,
  ) {}

  select(wanted: EventFilter['types'], data: JsonObject | undefined): Selection {
    const { codec } = this;
    const types = wanted && this.catalog.storedNames(wanted);
    const names = wanted && this.catalog.presentNames(wanted);
    const late = data && (this.serialization.serializerSteps.length > 0 || this.catalog.reshapes(types));

    function* read(rows: readonly StoredEvent[]): Generator<[StoredEvent, EventEnvelope[]]> {
      for (const row of rows) {
        const events = codec.envelopes(row, names);
        yield [
          row,
          late ? events.filter((event) => jsonContains(codec.capture(event.data).data, data)) : events,
        ];
      }
    }
    const mayMatch = (row: StoredEvent): boolean => this.isReshaped(row) || jsonContains(row.data, data);
    return {
      stored: { types, data: late ? undefined : data },
      among: async (rows) => read(await codec.open(late ? rows.filter(mayMatch) : rows)),
    };
  }

  private isReshaped(row: StoredEvent): boolean {
    const stored = this.catalog.named(row.type);
    return (
      hasSteps(row) || (stored !== undefined && ('into' in stored || row.schemaVersion < stored.version))
    );
  }
}
