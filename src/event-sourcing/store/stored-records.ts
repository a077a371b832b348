import type { Metadata } from '../metadata/metadata.js';
import type { Payload } from '../serialization/payload.js';

/** An event as it is stored. */
export interface StoredEvent extends Payload {
  readonly position: number;
  readonly id: string;
  readonly streamId: string;
  readonly streamType: string;
  readonly version: number;
  readonly type: string;
  readonly schemaVersion: number;
  readonly recordedAt: Date;
  readonly commandId: string | null;
  readonly metadata: Metadata;
}

/** An event that is about to be stored, and has no position yet. */
export type NewEvent = Omit<StoredEvent, 'position'>;

/** What it takes to rebuild an aggregate: a stored event without its metadata. */
export type StreamEvent = Omit<StoredEvent, 'metadata' | 'commandId'>;

/** A stream, described by its last event. */
export interface StreamHead {
  readonly streamId: string;
  readonly streamType: string;
  readonly version: number;
  readonly eventId: string;
  readonly position: number;
  readonly recordedAt: Date;
}

/** An entry of the command log. */
export interface StoredCommand extends Payload {
  readonly id: string;
  readonly name: string;
  readonly recordedAt: Date;
  readonly metadata: Metadata;
}

/** The result of a command, kept under its idempotency key. */
export interface StoredAnswer extends Payload {
  readonly key: string;
  readonly fingerprint: string;
  /** The streams that the command read or wrote. */
  readonly streamIds: readonly string[];
  readonly recordedAt: Date;
}

/** A value that only one stream may hold. Only its hash is stored. */
export interface UniqueKey {
  readonly name: string;
  readonly hash: string;
}

export function headAt(event: StreamEvent): StreamHead {
  const { streamId, streamType, version, id: eventId, position, recordedAt } = event;
  return { streamId, streamType, version, eventId, position, recordedAt };
}

/** Not spread, which takes many times as long when it adds a field. */
export function positioned(event: NewEvent, position: number): StoredEvent {
  const { id, streamId, streamType, version, type, schemaVersion, recordedAt, commandId } = event;
  const { data, encoding, metadata } = event;
  return {
    position,
    id,
    streamId,
    streamType,
    version,
    type,
    schemaVersion,
    recordedAt,
    commandId,
    data,
    encoding,
    metadata,
  };
}
