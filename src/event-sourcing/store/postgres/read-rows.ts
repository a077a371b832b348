import type { TextRow } from '../../database/statement.js';
import type { Metadata } from '../../metadata/metadata.js';
import type { Encoding, JsonObject } from '../../serialization/payload.js';
import type { StoredAnswer, StoredCommand, StoredEvent, StreamEvent, StreamHead } from '../stored-records.js';

/** An event without most of what was recorded about it, which is half the work to read. */
export type BareEvent = Pick<
  StoredEvent,
  'position' | 'streamId' | 'type' | 'schemaVersion' | 'data' | 'encoding'
>;

// The columns are in the order in which read-statements.ts selects them.

export function toHead([streamId, streamType, version, eventId, position, time]: TextRow): StreamHead {
  return { streamId, streamType, eventId, version: +version, position: +position, recordedAt: toDate(time) };
}

export function toStreamEvent(row: TextRow): StreamEvent {
  return {
    streamId: row[0],
    streamType: row[1],
    version: +row[2],
    id: row[3],
    position: +row[4],
    recordedAt: toDate(row[5]),
    type: row[6],
    schemaVersion: +row[7],
    data: JSON.parse(row[8]) as JsonObject,
    encoding: toEncoding(row[9]),
  };
}

export function toEvent(row: TextRow): StoredEvent {
  // Spelt out, since adding to the object of `toStreamEvent` would slow every replay.
  return {
    streamId: row[0],
    streamType: row[1],
    version: +row[2],
    id: row[3],
    position: +row[4],
    recordedAt: toDate(row[5]),
    type: row[6],
    schemaVersion: +row[7],
    data: JSON.parse(row[8]) as JsonObject,
    encoding: toEncoding(row[9]),
    commandId: row[10],
    metadata: JSON.parse(row[11]) as Metadata,
  };
}

export function toBareEvent(row: TextRow, firstType: string): BareEvent {
  return {
    position: +row[0],
    streamId: row[1],
    type: row[2] ?? firstType,
    schemaVersion: +(row[3] ?? 1),
    data: JSON.parse(row[4]) as JsonObject,
    encoding: toEncoding(row[5]),
  };
}

export function toCommand([id, name, time, data, encoding, metadata]: TextRow): StoredCommand {
  return {
    id,
    name,
    recordedAt: toDate(time),
    data: JSON.parse(data) as JsonObject,
    encoding: toEncoding(encoding),
    metadata: JSON.parse(metadata) as Metadata,
  };
}

export function toAnswer([key, fingerprint, streamIds, time, data, encoding]: TextRow): StoredAnswer {
  return {
    key,
    fingerprint,
    streamIds: JSON.parse(streamIds) as string[],
    recordedAt: toDate(time),
    data: JSON.parse(data) as JsonObject,
    encoding: toEncoding(encoding),
  };
}

function toDate(seconds: string): Date {
  return new Date(Math.round(+seconds * 1000));
}

function toEncoding(text: string | null): Encoding | null {
  return text === null ? null : (JSON.parse(text) as Encoding);
}
