import { randomUUID } from 'node:crypto';
import { DomainEvent, type Write } from '../../../src/event-sourcing/index.js';

@DomainEvent('test.Noted')
export class Noted {
  constructor(readonly value: unknown) {}
}

/** A write that appends one event for each value, after the given last event. */
export function writeOf(streamId: string, values: any[], last?: { eventId: string; version: number }): Write {
  return {
    expected: [{ streamId, eventId: last?.eventId ?? null }],
    commands: [],
    uniqueKeys: [],
    events: values.map((value, index) => ({
      id: randomUUID(),
      streamId,
      streamType: 'note',
      version: (last?.version ?? 0) + index + 1,
      type: 'test.Noted',
      schemaVersion: 1,
      recordedAt: new Date(),
      commandId: null,
      metadata: {},
      data: { value },
      encoding: null,
    })),
  };
}
