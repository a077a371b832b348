import { v7 as uuid } from 'uuid';
import type { EventStore, Write } from '../../store/event-store.js';
import type { NewEvent, StoredAnswer, StoredCommand, StoredEvent } from '../../store/stored-records.js';

export const ALL = { limit: 100_000 };
export const NOTHING: Write = { expected: [], events: [], commands: [], uniqueKeys: [] };

/** A time this many milliseconds after a fixed one. */
export function time(offset = 0): Date {
  return new Date(Date.UTC(2020, 1, 29, 23, 59, 59, 998) + offset);
}

export function event(streamId: string, version: number, fields: Partial<NewEvent> = {}): NewEvent {
  const kind = { streamType: 'sample', type: 'sample.Happened', schemaVersion: 1 };
  const contents = { data: {}, encoding: null, metadata: {}, commandId: null };
  return { id: uuid(), streamId, version, recordedAt: time(), ...kind, ...contents, ...fields };
}

export function command(fields: Partial<StoredCommand> = {}): StoredCommand {
  return {
    id: uuid(),
    name: 'Sample',
    recordedAt: time(),
    data: {},
    encoding: null,
    metadata: {},
    ...fields,
  };
}

export function answer(key: string, fields: Partial<StoredAnswer> = {}): StoredAnswer {
  return { key, fingerprint: 'f', streamIds: [], recordedAt: time(), data: {}, encoding: null, ...fields };
}

/** From now on the stream holds just these values. */
export function holding(streamId: string, ...values: string[]): Write['uniqueKeys'][number] {
  return { streamId, keys: values.map((value) => ({ name: `name.${value}`, hash: `hash-${value}` })) };
}

/** A write of events that follow `last` in its stream, and start every other stream. */
export function appending(events: readonly NewEvent[], last?: Pick<NewEvent, 'streamId' | 'id'>): Write {
  const expected = [...new Set(events.map(({ streamId }) => streamId))].map((streamId) => ({
    streamId,
    eventId: streamId === last?.streamId ? last.id : null,
  }));
  return { ...NOTHING, expected, events };
}

/** Starts streams with these events, and gives them as the store must from then on. */
export async function fill(store: EventStore, events: readonly NewEvent[]): Promise<StoredEvent[]> {
  const positions = await store.write(appending(events));
  return events.map((stored, index) => ({ ...stored, position: positions[index] }));
}

export function ascends(numbers: readonly number[]): boolean {
  return numbers.every((number, index) => Number.isSafeInteger(number) && number > (numbers[index - 1] ?? 0));
}
