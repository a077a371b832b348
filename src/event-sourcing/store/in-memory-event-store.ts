import type { Metadata } from '../metadata/metadata.js';
import { ErasedMeanwhileError } from '../privacy/erasure-barrier.js';
import { MemoryKeyTable } from '../privacy/memory-key-table.js';
import type { Payload } from '../serialization/payload.js';
import { EventStore } from './event-store.js';
import type { CommandsQuery, Frontier, EventsQuery, StreamsQuery, Write } from './event-store.js';
import { jsonContains } from './json-contains.js';
import { UniqueKeyTakenError, WriteConflictError } from './store-errors.js';
import { headAt } from './stored-records.js';
import type { StoredAnswer, StoredCommand, StoredEvent, StreamEvent, StreamHead } from './stored-records.js';

/** A store for tests. It behaves as the PostgreSQL one does, but runs no projections and has no SQL. */
export class InMemoryEventStore extends EventStore {
  /** @internal */
  override readonly keyTable = new MemoryKeyTable((...what) => Promise.resolve(this.forgetErased(...what)));
  private readonly events: StoredEvent[] = [];
  private readonly byStream = new Map<string, StoredEvent[]>();
  private readonly commandLog: StoredCommand[] = [];
  private readonly answers = new Map<string, StoredAnswer>();
  private keyOwners = new Map<string, string>();

  write(write: Write): Promise<number[]> {
    return new Promise((resolve) => resolve(this.store(write)));
  }

  read(query: EventsQuery): Promise<StoredEvent[]> {
    const source = query.streamId === undefined ? this.events : this.stream(query.streamId);
    const found = source.filter((event) => matches(event, query));
    return Promise.resolve((query.backwards ? found.reverse() : found).slice(0, query.limit).map(copy));
  }

  load(
    requests: readonly { streamId: string; afterVersion: number }[],
    limit: number,
  ): Promise<StreamEvent[][]> {
    return Promise.resolve(
      requests.map(({ streamId, afterVersion }) =>
        this.stream(streamId)
          .slice(afterVersion, afterVersion + limit)
          .map(copy),
      ),
    );
  }

  heads(streamIds: readonly string[]): Promise<(StreamHead | undefined)[]> {
    return Promise.resolve(streamIds.map((id) => this.head(id)));
  }

  frontier(): Promise<Frontier> {
    return Promise.resolve({ head: this.events.length, settled: this.events.length });
  }

  streams({ limit, afterId = '', idPrefix = '', streamType }: StreamsQuery): Promise<StreamHead[]> {
    const heads = [...this.byStream.keys()]
      .filter((id) => id.startsWith(idPrefix) && compareBytes(id, afterId) > 0)
      .sort(compareBytes)
      .flatMap((id) => this.head(id) ?? [])
      .filter((head) => equalIfGiven(streamType, head.streamType));
    return Promise.resolve(heads.slice(0, limit));
  }

  commands({ limit, beforeId, id, name }: CommandsQuery): Promise<StoredCommand[]> {
    const found = this.commandLog
      .filter((command) => equalIfGiven(id, command.id) && equalIfGiven(name, command.name))
      .filter((command) => beforeId === undefined || command.id < beforeId)
      .sort((a, b) => compareBytes(b.id, a.id));
    return Promise.resolve(found.slice(0, limit).map(copy));
  }

  answer(key: string): Promise<StoredAnswer | undefined> {
    const answer = this.answers.get(key);
    return Promise.resolve(answer && copy(answer));
  }

  forgetAnswers(before: Date): Promise<void> {
    for (const [key, { recordedAt }] of this.answers) if (recordedAt < before) this.answers.delete(key);
    return Promise.resolve();
  }

  private store({ expected, events, commands, uniqueKeys, answer, erasures, subjectKeys }: Write): number[] {
    if (erasures !== undefined && erasures !== this.keyTable.erasures) throw new ErasedMeanwhileError();
    const stale = expected.filter(
      ({ streamId, eventId }) => (this.head(streamId)?.eventId ?? null) !== eventId,
    );
    if (stale.length > 0) throw new WriteConflictError(stale.map(({ streamId }) => streamId));
    if (answer && this.answers.has(answer.key)) throw new WriteConflictError([]);
    if (subjectKeys) this.keyTable.check(subjectKeys);
    if (uniqueKeys.length > 0) this.keyOwners = this.ownersAfter(uniqueKeys);

    if (subjectKeys) this.keyTable.add(subjectKeys);
    if (answer) this.answers.set(answer.key, copy(answer));
    for (const command of commands) this.commandLog.push(copy(command));
    return events.map((event) => {
      const stored = { ...copy(event), position: this.events.length + 1 };
      const stream = this.stream(event.streamId);
      stream.push(stored);
      this.byStream.set(event.streamId, stream);
      return this.events.push(stored);
    });
  }

  private forgetErased(
    streamIds: readonly string[],
    keptHashes: readonly string[],
    keptAnswer?: string,
  ): void {
    for (const [key, answer] of this.answers) {
      if (key !== keptAnswer && answer.streamIds.some((id) => streamIds.includes(id)))
        this.answers.set(key, { ...answer, fingerprint: '', data: {}, encoding: null });
    }
    for (const [hash, owner] of this.keyOwners)
      if (streamIds.includes(owner) && !keptHashes.includes(hash)) this.keyOwners.delete(hash);
  }

  private ownersAfter(changes: Write['uniqueKeys']): Map<string, string> {
    const changed = new Set(changes.map(({ streamId }) => streamId));
    const owners = new Map([...this.keyOwners].filter(([, owner]) => !changed.has(owner)));
    for (const { streamId, keys } of changes) {
      for (const { name, hash } of keys) {
        if (owners.has(hash)) throw new UniqueKeyTakenError(name);
        owners.set(hash, streamId);
      }
    }
    return owners;
  }

  private stream(id: string): StoredEvent[] {
    return this.byStream.get(id) ?? [];
  }

  private head(id: string): StreamHead | undefined {
    const last = this.stream(id).at(-1);
    return last && { ...headAt(last), recordedAt: new Date(last.recordedAt) };
  }
}

function matches(event: StoredEvent, query: EventsQuery): boolean {
  return (
    event.position > (query.afterPosition ?? 0) &&
    event.position < (query.beforePosition ?? Infinity) &&
    event.version > (query.afterVersion ?? 0) &&
    event.version < (query.beforeVersion ?? Infinity) &&
    equalIfGiven(query.id, event.id) &&
    equalIfGiven(query.streamType, event.streamType) &&
    equalIfGiven(query.commandId, event.commandId) &&
    equalIfGiven(query.correlationId, event.metadata.correlationId) &&
    (query.types?.includes(event.type) ?? true) &&
    (!query.from || event.recordedAt >= query.from) &&
    (!query.to || event.recordedAt < query.to) &&
    jsonContains(event.data, query.data ?? {}) &&
    jsonContains(event.metadata, query.metadata ?? {})
  );
}

function equalIfGiven(wanted: string | undefined, actual: unknown): boolean {
  return wanted === undefined || wanted === actual;
}

function compareBytes(a: string, b: string): number {
  return Buffer.compare(Buffer.from(a), Buffer.from(b));
}

/** Through JSON text, as on the way to a database and back. */
function copy<Stored extends Payload & { recordedAt: Date; metadata?: Metadata }>(record: Stored): Stored {
  return { ...(JSON.parse(JSON.stringify(record)) as Stored), recordedAt: new Date(record.recordedAt) };
}
