import type { KeyTable, KeyUse } from '../privacy/key-table.js';
import type { JsonObject } from '../serialization/payload.js';
import type { SqlWork } from './postgres/sql-work.js';
import type {
  NewEvent,
  StoredAnswer,
  StoredCommand,
  StoredEvent,
  StreamEvent,
  StreamHead,
  UniqueKey,
} from './stored-records.js';

/** All that one unit of work stores: whole, or not at all. */
export interface Write {
  /** The last event of each stream that was read or is appended to; null for one that must not exist. */
  readonly expected: readonly { readonly streamId: string; readonly eventId: string | null }[];
  readonly events: readonly NewEvent[];
  readonly commands: readonly StoredCommand[];
  /** For each stream named, all the keys that it holds from now on. */
  readonly uniqueKeys: readonly { readonly streamId: string; readonly keys: readonly UniqueKey[] }[];
  readonly answer?: StoredAnswer;
  /** @internal The count of erasures that the write was made for. */
  readonly erasures?: number;
  /** @internal */
  readonly subjectKeys?: KeyUse;
  /** @internal */
  readonly sql?: SqlWork;
}

/** Which stored events to read. All conditions must hold. */
export interface EventsQuery {
  readonly limit: number;
  readonly backwards?: boolean;
  readonly afterPosition?: number;
  readonly beforePosition?: number;
  readonly afterVersion?: number;
  readonly beforeVersion?: number;
  readonly id?: string;
  readonly streamId?: string;
  readonly streamType?: string;
  readonly types?: readonly string[];
  /** Inclusive. */
  readonly from?: Date;
  /** Exclusive. */
  readonly to?: Date;
  readonly commandId?: string;
  readonly correlationId?: string;
  /** Values that the data contains, as PostgreSQL's `@>` understands it. */
  readonly data?: JsonObject;
  readonly metadata?: JsonObject;
}

/** Which streams to list, in the order of their ids' bytes. */
export interface StreamsQuery {
  readonly limit: number;
  readonly afterId?: string;
  readonly idPrefix?: string;
  readonly streamType?: string;
}

/** Which commands to list. The order is that of their ids, newest first. */
export interface CommandsQuery {
  readonly limit: number;
  readonly beforeId?: string;
  readonly id?: string;
  readonly name?: string;
}

/** How far the log reaches. */
export interface Frontier {
  /** The highest position that is committed. */
  readonly head: number;
  /** No event will ever be committed at or below this position that is not there already. */
  readonly settled: number;
}

/** Where events are kept, in their stored form. Applications read and append through `EventLog`. */
export abstract class EventStore {
  /** @internal */
  readonly keyTable?: KeyTable;

  /**
   * Gives the positions of the events. Fails with `WriteConflictError` when a stream is not as expected
   * or the answer's key is in use, and with `UniqueKeyTakenError`.
   */
  abstract write(write: Write): Promise<number[]>;

  /** In the order of positions. Only what lies at or below the settled position is free of late arrivals. */
  abstract read(query: EventsQuery): Promise<StoredEvent[]>;

  /** For each request, up to `limit` events that follow the version. */
  abstract load(
    requests: readonly { readonly streamId: string; readonly afterVersion: number }[],
    limit: number,
  ): Promise<StreamEvent[][]>;

  /** For each id the stream's head, or undefined if there is no such stream. */
  abstract heads(streamIds: readonly string[]): Promise<(StreamHead | undefined)[]>;

  abstract frontier(): Promise<Frontier>;

  abstract streams(query: StreamsQuery): Promise<StreamHead[]>;

  abstract commands(query: CommandsQuery): Promise<StoredCommand[]>;

  abstract answer(key: string): Promise<StoredAnswer | undefined>;

  abstract forgetAnswers(before: Date): Promise<void>;
}
