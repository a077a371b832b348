import { Injectable } from '@nestjs/common';
import type { EventCodec } from '../events/event-codec.js';
import { marksOf } from '../serialization/field-marks.js';
import type { Json } from '../serialization/payload.js';
import type { Write } from '../store/event-store.js';
import type { NewEvent, StoredCommand } from '../store/stored-records.js';
import type { UnitOfWork } from '../unit-of-work/unit-of-work.js';
import { encryptField, valueAt } from './field-cipher.js';
import { markedFieldsOf, type MarkedField } from './marked-fields.js';
import { metadataScrubber } from './scrub-metadata.js';
import { SubjectKeys } from './subject-keys.js';

/** The marked fields of a write's events and commands. */
export type Marked = ReadonlyMap<string, readonly MarkedField[]>;

/** By the id of their event or command. Undefined if there are none, as in most writes. */
export function markedIn({ events }: Write, { commands }: UnitOfWork, codec: EventCodec): Marked | undefined {
  let marked: Map<string, readonly MarkedField[]> | undefined;
  for (const event of events) {
    const marks = marksOf(codec.classOf(event.type));
    if (marks.length === 0) continue;
    const fields = markedFieldsOf(event, marks);
    if (fields.length > 0) (marked ??= new Map()).set(event.id, fields);
  }
  for (const { id, personal } of commands) if (personal.length > 0) (marked ??= new Map()).set(id, personal);
  return marked;
}

/** The write with no marked value repeated in its metadata. */
export function withScrubbedMetadata(write: Write, marked: Marked): Write {
  const values = [...write.events, ...write.commands].flatMap(({ id, data }) =>
    (marked.get(id) ?? []).map(({ path }) => valueAt(data, path) as Json),
  );
  const scrub = metadataScrubber(values);
  return {
    ...write,
    events: write.events.map((event) => ({ ...event, metadata: scrub(event.metadata) })),
    commands: write.commands.map((command) => ({ ...command, metadata: scrub(command.metadata) })),
  };
}

/** Encrypts the marked fields of a write, and adds the keys that it needs. */
@Injectable()
export class WriteEncryption {
  constructor(private readonly keys: SubjectKeys) {}

  async encrypt(write: Write, marked: Marked, unit: UnitOfWork): Promise<Write> {
    const owners = [...marked.values()].flat();
    const fresh = new Set(
      write.expected.filter(({ eventId }) => eventId === null).map(({ streamId }) => streamId),
    );
    const keys = await this.keys.forWriting(owners, (streamId) => fresh.has(streamId));
    if (keys.created.length > 0) unit.committedCallbacks.unshift(() => keys.remember());
    const encrypt = <Stored extends NewEvent | StoredCommand>(record: Stored): Stored =>
      (marked.get(record.id) ?? []).reduce(
        (done, field) => encryptField(done, field.path, keys.of(field)),
        record,
      );

    const subjects = [...new Set(owners.map(({ subject }) => subject))];
    const { answer } = write;
    return {
      ...write,
      events: write.events.map(encrypt),
      commands: write.commands.map(encrypt),
      // A command can be about a subject without touching any of its streams.
      answer: answer && { ...answer, streamIds: [...new Set([...answer.streamIds, ...subjects])] },
      subjectKeys: { subjects, created: keys.created },
    };
  }
}
