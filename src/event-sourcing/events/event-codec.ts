import type { Type } from '@nestjs/common';
import { Injectable } from '@nestjs/common';
import { UsageError } from '../annals-error.js';
import { PayloadCodec } from '../serialization/payload-codec.js';
import { copyJson, deepFreeze, type Payload } from '../serialization/payload.js';
import type { NewEvent, StoredEvent, StreamEvent } from '../store/stored-records.js';
import type { EventEnvelope } from './event-envelope.js';
import { eventTypes } from './event-types.js';

const MAX_EVENT_BYTES = 4 * 1024 * 1024;

/** An event's fields at the moment when it was applied, out of reach of later changes. */
export interface CapturedEvent extends Payload {
  readonly type: string;
  readonly schemaVersion: number;
}

/** The one way between event objects and stored events. */
@Injectable()
export class EventCodec {
  constructor(private readonly payloads: PayloadCodec) {}

  /** Refuses, by the field's name, what would not come back equal. */
  capture(event: object): CapturedEvent {
    const { name } = eventTypes.of(event?.constructor);
    const { data, encoding } = this.payloads.encode(event, { subject: name, maxBytes: MAX_EVENT_BYTES });
    return { type: name, schemaVersion: 1, data, encoding };
  }

  /** A new copy for each reader, so that none can change what another sees. */
  revive({ type, data, encoding }: CapturedEvent): object {
    return this.instantiate(type, { data: copyJson(data), encoding });
  }

  /** The events that a stream's stored rows stand for, in order. Takes the rows' data over. */
  decodeStream(rows: readonly StreamEvent[]): Promise<object[]> {
    return Promise.resolve(rows.map((row) => this.instantiate(row.type, row, row.position)));
  }

  /** Takes the rows' data over. */
  decode(rows: readonly StoredEvent[]): Promise<EventEnvelope[]> {
    return Promise.resolve(rows.map((row) => envelop(row, this.instantiate(row.type, row, row.position))));
  }

  /** Every name under which events of these types may be stored. */
  storedNames(types: readonly (Type<object> | string)[]): string[] {
    return types.map((type) => (typeof type === 'string' ? type : eventTypes.of(type).name));
  }

  private instantiate(name: string, payload: Payload, position?: number): object {
    const eventType = eventTypes.named(name);
    if (!eventType) {
      throw new UsageError(
        'unknown-event',
        `The event at position ${position} is stored as "${name}", which no class claims. ` +
          `Import the class with @DomainEvent('${name}').`,
      );
    }
    const event = Object.create(eventType.type.prototype as object) as object;
    return Object.freeze(Object.assign(event, this.payloads.decode(payload)));
  }
}

export function envelop(row: StoredEvent, data: object): EventEnvelope {
  return Object.freeze({ ...describe(row, data), position: row.position });
}

/** The envelope of an event as far as it is known before the commit. */
export function describe(row: NewEvent, data: object): Omit<EventEnvelope, 'position'> {
  const { id, type, streamId, streamType, version, commandId } = row;
  const metadata = Object.isFrozen(row.metadata) ? row.metadata : deepFreeze(row.metadata);
  const recordedAt = new Date(row.recordedAt);
  return { id, type, streamId, streamType, version, recordedAt, commandId, metadata, data };
}
