import { StaleVersionError } from '../aggregates/aggregate-errors.js';
import type { EventSourcedAggregate } from '../aggregates/event-sourced-aggregate.js';
import type { HeldAggregate } from '../aggregates/held-aggregate.js';
import { UsageError } from '../annals-error.js';
import type { Database } from '../database/database.js';
import type { Statement } from '../database/statement.js';
import type { Transaction } from '../database/transaction.js';
import type { CapturedEvent } from '../events/event-codec.js';
import type { Metadata } from '../metadata/metadata.js';
import type { MarkedField } from '../privacy/marked-fields.js';
import type { PendingSchedule } from '../scheduling/pending-schedule.js';
import { currentScope } from '../scope.js';
import type { Payload } from '../serialization/payload.js';
import type { NewEvent, StreamHead } from '../store/stored-records.js';

/** A command, or a nested transaction, while it runs. */
export interface RunningCommand {
  /** Null for work that is no command. */
  readonly id: string | null;
  readonly name: string;
  readonly parent?: RunningCommand;
  /** Whether it, or something that it called, has left anything in the unit of work. */
  changed: boolean;
}

export interface PendingEvent {
  readonly streamId: string;
  readonly streamType: string;
  readonly event: CapturedEvent;
  readonly byAggregate: boolean;
  readonly commandId: string | null;
  readonly metadata: Metadata;
}

export interface PendingCommand extends Payload {
  readonly id: string;
  readonly name: string;
  readonly type: object;
  readonly personal: readonly MarkedField[];
  readonly metadata: Metadata;
}

/** All that one attempt at a command has read and wants to write. */
export class UnitOfWork {
  readonly aggregates = new Map<string, HeldAggregate>();
  readonly loading = new Map<string, Promise<void>>();
  readonly events: PendingEvent[] = [];
  readonly commands: PendingCommand[] = [];
  readonly statements: Statement[] = [];
  readonly committedCallbacks: (() => void)[] = [];
  readonly running = new Set<RunningCommand>();
  /** The subjects that the commit erases. */
  readonly erasing = new Set<string>();
  /** Sent first in the transaction, if the unit comes to open one. */
  readonly prelude: Statement[] = [];
  schedule?: PendingSchedule;
  /** An object of its own, so that whoever keeps it does not keep the unit. */
  readonly receipt: { position?: number } = {};
  transaction?: Transaction;
  /** The name of the command, if the unit is that of one. */
  command?: string;
  /** The streams on which it has its turn, once it has asked for any. */
  turns?: string[];
  /** Whether it is waiting for turns. */
  queuing = false;
  /** The streams that were locked in the database before anything was read. */
  locked?: ReadonlySet<string>;
  /** Whether its write has gone to the store, which checks the versions before all else. */
  sent = false;
  /** The last event of its write, while that is on its way and another unit may go on from it. */
  offered?: NewEvent;
  /** The aggregate that it took over before the unit that had it ended. */
  predecessor?: { readonly aggregate: EventSourcedAggregate; readonly ended: Promise<void> };
  /** Whether its handler waited for anything after its turn came. Undefined if it did not queue. */
  waited?: boolean;
  private onEnd?: (ending?: Promise<void>) => void;
  private opening?: Promise<Transaction>;
  private closed = false;
  private failure?: { error: unknown };

  constructor(
    private readonly database: Database | undefined,
    readonly expectedVersions: ReadonlyMap<string, number>,
    readonly retrying: boolean,
    /** The count of erasures that was known before anything was read. */
    readonly erasures: number,
  ) {}

  /** Whether it holds a connection, or has asked for one. */
  get connected(): boolean {
    return this.transaction !== undefined || this.opening !== undefined;
  }

  /** Whether no event was applied, not even halfway. */
  get untouched(): boolean {
    return this.events.length === 0 && !this.failure;
  }

  /** Every stream that was read or appended to. */
  streamIds(): string[] {
    return [...new Set([...this.aggregates.keys(), ...this.events.map(({ streamId }) => streamId)])];
  }

  assertOpen(): void {
    if (!this.closed) return;
    throw new UsageError(
      'not-awaited',
      'This work outlived the command that started it. Await it, or start it with Commands.detached().',
    );
  }

  assertVersion(streamId: string, head: StreamHead | undefined): void {
    const expected = this.expectedVersions.get(streamId);
    const actual = head?.version ?? 0;
    if (expected !== undefined && expected !== actual)
      throw new StaleVersionError(streamId, expected, actual);
  }

  hold(held: HeldAggregate): HeldAggregate {
    this.assertOpen();
    this.aggregates.set(held.aggregate.id, held);
    return held;
  }

  /** Takes over an aggregate that the other unit has offered, if it can. */
  follow(other: UnitOfWork, streamId: string): boolean {
    const held = other.aggregates.get(streamId);
    if (!held || other.offered?.streamId !== streamId) return false;
    if (this.closed || this.connected || this.erasures !== other.erasures) return false;
    const ended = new Promise<void>((resolve) => (other.onEnd = resolve));
    this.predecessor = { aggregate: held.handOver(other.offered), ended };
    return true;
  }

  append(streamId: string, streamType: string, event: CapturedEvent, byAggregate = false): void {
    this.noteChange();
    const { metadata, command } = currentScope();
    this.events.push({ streamId, streamType, event, byAggregate, metadata, commandId: command?.id ?? null });
  }

  /** Adds SQL to the commit, without opening a transaction for it. */
  addStatement(statement: Statement): void {
    this.noteChange();
    this.statements.push(statement);
  }

  /** Runs after a durable commit, and never after a rollback. */
  afterCommit(callback: () => void): void {
    this.noteChange();
    this.committedCallbacks.push(callback);
  }

  /** Call before anything that a failure of the current command could not take back by itself. */
  noteChange(): void {
    this.assertOpen();
    for (let command = currentScope().command; command; command = command.parent) command.changed = true;
  }

  /** Makes the commit fail with this error, even if the error is caught. */
  fail(error: unknown): void {
    this.failure ??= { error };
  }

  /** The unit's transaction, opened now if it has none. */
  async open(): Promise<Transaction> {
    if (!this.database)
      throw new UsageError('no-database', 'This needs PostgreSQL, but the event store has no database.');
    return (this.transaction ??= await (this.opening ??= this.begin(this.database)));
  }

  private async begin(database: Database): Promise<Transaction> {
    // The predecessor's write must be there to be seen, and may need the pool's last connection.
    if (this.predecessor) await this.predecessor.ended;
    const transaction = await database.begin();
    try {
      if (this.prelude.length > 0) await transaction.send(this.prelude);
      return transaction;
    } catch (error) {
      await transaction.rollback();
      throw error;
    }
  }

  /** Ends the handlers' turn, and fails if what they left cannot be committed. */
  close(): void {
    this.closed = true;
    if (this.failure) throw this.failure.error;
    const unfinished = [...this.running].find(({ changed }) => changed);
    if (unfinished) {
      throw new UsageError(
        'uncommitted-events',
        `${unfinished.name} had made changes and was still running when its unit of work ended. Await it.`,
      );
    }
    // A handler may have caught the error that its load gave.
    if (this.expectedVersions.size > 0)
      for (const held of this.aggregates.values()) held.assertExpectedVersion();
    this.transaction?.seal();
  }

  /** Gives up the aggregates and the connection, rolls back what was not committed, and waits for its predecessor. */
  end(): Promise<void> | undefined {
    this.closed = true;
    for (const held of this.aggregates.values()) held.release();
    const ending = this.connected ? this.rollBack() : this.predecessor?.ended;
    this.onEnd?.(ending);
    return ending;
  }

  private async rollBack(): Promise<void> {
    const transaction = this.transaction ?? (await this.opening?.catch(() => undefined));
    if (transaction) await transaction.rollback();
  }
}
