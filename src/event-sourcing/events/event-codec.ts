import type { Type } from '@nestjs/common';
import { Injectable, Optional } from '@nestjs/common';
import { AnnalsError, UsageError } from '../annals-error.js';
import { scrubbed } from '../privacy/scrub-failure.js';
import { PayloadCodec } from '../serialization/payload-codec.js';
import { copyJson, deepFreeze, type Payload } from '../serialization/payload.js';
import type { NewEvent, StoredEvent, StreamEvent } from '../store/stored-records.js';
import { EventCatalog } from './event-catalog.js';
import type { EventEnvelope } from './event-envelope.js';
import { EventProtection } from './event-protection.js';
import type { EventType, StoredType } from './event-types.js';
import { Serialization } from './serialization.js';
import { applySteps, hasSteps, undoSteps } from './serializer-steps.js';
import { RowUpcast, type Upcast } from './upcast.js';
import type { Fields } from './versioning.js';

const MAX_EVENT_BYTES = 4 * 1024 * 1024;
const COPY = { subject: 'The result', maxBytes: Infinity };

/** An event's fields at the moment when it was applied, out of reach of later changes. */
export interface CapturedEvent extends Payload {
  readonly type: string;
  readonly schemaVersion: number;
}

/** A stored row, untouched, beside the events that it is read as, or the reason why it cannot be read. */
export interface InspectedEvent {
  readonly stored: StoredEvent;
  readonly events: EventEnvelope[];
  readonly error?: Error;
}

/**
 * The one way between event objects and stored events.
 * In: value types, serializer steps, protection. Out: the reverse, and then upcasters.
 */
@Injectable()
export class EventCodec {
  constructor(
    private readonly payloads: PayloadCodec,
    private readonly catalog: EventCatalog,
    private readonly serialization: Serialization,
    @Optional() private readonly protection?: EventProtection,
  ) {}

  /** Refuses, by the field's name, what would not come back equal. */
  capture(event: object): CapturedEvent {
    const { name, version } = this.catalog.of(event?.constructor as Type<object>);
    const { data, encoding } = this.payloads.encode(event, { subject: name, maxBytes: MAX_EVENT_BYTES });
    return { type: name, schemaVersion: version, data, encoding };
  }

  /** A new copy for each reader, so that none can change what another sees. */
  revive({ type, data, encoding }: CapturedEvent): object {
    return instantiate(this.classOf(type), this.payloads.decode({ data: copyJson(data), encoding }));
  }

  /** The class of an event that this process has captured. */
  classOf(name: string): Type<object> {
    return (this.catalog.named(name) as EventType).type;
  }

  /** The rows to store for captured events, which stay as they are. Undefined if they are stored as they are. */
  seal(events: readonly NewEvent[]): Promise<readonly NewEvent[]> | undefined {
    const { serializerSteps: steps } = this.serialization;
    if (steps.length === 0) return undefined;
    return Promise.all(events.map((event) => applySteps(steps, event, this.classOf(event.type))));
  }

  /** Decrypts, and undoes `seal`. The rows are still in the schema versions that they were stored in. */
  async open<Row extends StreamEvent>(stored: readonly Row[]): Promise<readonly Row[]> {
    const rows = this.protection ? await this.protection.open(stored) : stored;
    if (!rows.some(hasSteps)) return rows;
    return Promise.all(
      rows.map(async (row) => (hasSteps(row) ? undoSteps(this.serialization.serializerSteps, row) : row)),
    );
  }

  /** The events that a stream's stored rows stand for, in order: any number for each. Takes their data over. */
  async decodeStream(rows: readonly StreamEvent[]): Promise<object[]> {
    const events: object[] = [];
    for (const row of await this.open(rows)) {
      const stored = this.typeOf(row);
      if ('type' in stored && stored.version === row.schemaVersion)
        events.push(instantiate(stored.type, this.fieldsOf(row)));
      else
        for (const { eventType, fields } of this.upcast(row))
          events.push(instantiate(eventType.type, fields));
    }
    return events;
  }

  /** Any number of events for each row, only of these types if some are given. Takes the rows' data over. */
  async decode(
    rows: readonly StoredEvent[],
    types?: readonly (Type<object> | string)[],
  ): Promise<EventEnvelope[]> {
    const names = types && this.catalog.presentNames(types);
    const envelopes: EventEnvelope[] = [];
    for (const row of await this.open(rows)) {
      const stored = this.typeOf(row);
      if (!('type' in stored) || stored.version !== row.schemaVersion || stored.name !== row.type)
        for (const envelope of this.envelopes(row, names)) envelopes.push(envelope);
      else if (!names || names.has(stored.name))
        envelopes.push(envelop(row, instantiate(stored.type, this.fieldsOf(row))));
    }
    return envelopes;
  }

  /** The event of a row that is not encrypted, unless it takes steps or upcasters. Takes its data over. */
  asStored(row: Pick<StreamEvent, 'type' | 'schemaVersion' | 'data' | 'encoding'>): object | undefined {
    const stored = this.catalog.named(row.type);
    if (!stored || !('type' in stored) || stored.version !== row.schemaVersion || hasSteps(row))
      return undefined;
    return instantiate(stored.type, this.payloads.decode(row));
  }

  /** The events of a row that `open` gave. Takes its data over. */
  envelopes(row: StoredEvent, names?: ReadonlySet<string>): EventEnvelope[] {
    return this.upcast(row)
      .filter(
        ({ eventType, via }) => !names || names.has(eventType.name) || via.some((name) => names.has(name)),
      )
      .map(({ id, eventType, fields }) => {
        const named =
          id === row.id && eventType.name === row.type ? row : { ...row, id, type: eventType.name };
        const envelope = envelop(named, instantiate(eventType.type, fields));
        return id === row.id ? envelope : Object.freeze({ ...envelope, storedId: row.id });
      });
  }

  /** Leaves the rows as they are, and lets no row's fault touch another. */
  async inspect(rows: readonly StoredEvent[]): Promise<InspectedEvent[]> {
    const copy = (row: StoredEvent): StoredEvent => ({ ...row, data: copyJson(row.data) });
    const opened = await this.open(rows.map(copy)).catch(() => undefined);
    const inspected: InspectedEvent[] = [];
    for (const [index, stored] of rows.entries()) {
      try {
        const row = opened?.[index] ?? (await this.open([copy(stored)]))[0];
        inspected.push({ stored, events: this.envelopes(row) });
      } catch (error) {
        if (error instanceof AnnalsError && error.kind === 'unavailable') throw error;
        inspected.push({ stored, events: [], error: error as Error });
      }
    }
    return inspected;
  }

  /** Every name under which events of these types may be stored. */
  storedNames(types: readonly (Type<object> | string)[]): string[] {
    return this.catalog.storedNames(types);
  }

  private upcast(row: StreamEvent): Upcast[] {
    const stored = this.typeOf(row);
    // Not even decoded: its value types may have been deleted with it.
    if ('into' in stored && stored.into.length === 0) return [];
    const fields = this.fieldsOf(row);
    if ('type' in stored && stored.version === row.schemaVersion)
      return [{ id: row.id, eventType: stored, fields, via: [] }];
    const copy = (source: Fields): Fields => this.payloads.decode(this.payloads.encode(source, COPY));
    return new RowUpcast(this.catalog, row, copy).from(stored, row.schemaVersion, fields, row.id);
  }

  private typeOf({ type, position, schemaVersion }: StreamEvent): StoredType {
    const stored = this.catalog.named(type);
    if (!stored) {
      throw new UsageError(
        'unknown-event',
        `The event at position ${position} is stored as "${type}", which no class claims. Import the class with ` +
          `@DomainEvent('${type}'), add that name to the aliases of another, or declare it with retireEvent().`,
      );
    }
    if (schemaVersion >= 1 && schemaVersion <= stored.version) return stored;
    throw new UsageError(
      'unknown-event-version',
      `The event "${type}" at position ${position} is stored in schema version ${schemaVersion}, but this code ` +
        `knows only the versions 1 to ${stored.version}. Run the code that wrote it, or newer.`,
    );
  }

  private fieldsOf(row: StreamEvent): Fields {
    try {
      return this.payloads.decode(row);
    } catch (error) {
      const code = error instanceof AnnalsError ? error.code : 'undecodable-event';
      // A value type's error can quote the value that it could not take.
      const { message: reason, cause } = scrubbed(error, code === 'unknown-value-type' ? [] : [row.data]);
      const message = `The event "${row.type}" at position ${row.position} cannot be read: ${reason}`;
      throw new AnnalsError('internal', code, message, { cause });
    }
  }
}

function instantiate(type: Type<object>, fields: Fields): object {
  return Object.freeze(Object.assign(Object.create(type.prototype as object) as object, fields));
}

export function envelop(row: StoredEvent & { erased?: readonly string[] }, data: object): EventEnvelope {
  // Not spread: a replay does this for each event, and a spread takes several times as long.
  const envelope = describe(row, data) as { -readonly [Key in keyof EventEnvelope]: EventEnvelope[Key] };
  envelope.position = row.position;
  if (row.erased) envelope.erased = row.erased;
  return Object.freeze(envelope);
}

/** The envelope of an event as far as it is known before the commit. */
export function describe(row: NewEvent, data: object): Omit<EventEnvelope, 'position'> {
  const { id, type, streamId, streamType, version, commandId } = row;
  const metadata = Object.isFrozen(row.metadata) ? row.metadata : deepFreeze(row.metadata);
  const recordedAt = new Date(row.recordedAt);
  return { id, type, streamId, streamType, version, recordedAt, commandId, metadata, data };
}
