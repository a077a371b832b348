import { Injectable } from '@nestjs/common';
import { AnnalsError } from '../annals-error.js';
import type { Statement } from '../database/statement.js';
import { EventCodec } from '../events/event-codec.js';
import type { EventEnvelope } from '../events/event-envelope.js';
import { traceHandler } from '../instrumentation/operations.js';
import { causedBy } from '../metadata/metadata.js';
import { erasureGuard, STALE_ERASURES } from '../privacy/erasure-barrier.js';
import { sqlStateOf } from '../database/database-error.js';
import { currentScope, inScope, ROOT_SCOPE } from '../scope.js';
import { copyJson } from '../serialization/payload.js';
import type { StoredEvent } from '../store/stored-records.js';
import { Transactor } from '../unit-of-work/transactor.js';
import type { Subscriber, UnitSubscriber } from './subscriber.js';
import { SubscriptionTable } from './subscription-table.js';

/** A stored row with the events that it is read as. They are handled together, since they share a position. */
export interface Entry {
  readonly position: number;
  readonly streamId: string;
  readonly events: readonly EventEnvelope[];
  /** Why it cannot be read. */
  readonly unreadable?: unknown;
}

/** What goes with the events of one handover. */
export interface Terms {
  /** They commit with the subscriber's work. */
  readonly statements: readonly Statement[];
  /** The count of erasures from before the events were decrypted. */
  readonly erasures: number;
  readonly signal: AbortSignal;
}

/** The events were decrypted before an erasure, so they must be read again. */
export class OutdatedEventsError extends Error {}

/** Hands events to a subscriber in the way that its mode asks for. */
@Injectable()
export class Handover {
  constructor(
    private readonly codec: EventCodec,
    private readonly transactor: Transactor,
    private readonly table: SubscriptionTable,
  ) {}

  /** One row's fault touches no other. */
  async decode(rows: readonly StoredEvent[], types: Subscriber['types']): Promise<Entry[]> {
    try {
      const copies = rows.map((row) => ({ ...row, data: copyJson(row.data) }));
      const byPosition = new Map(rows.map(({ position }) => [position, [] as EventEnvelope[]]));
      for (const event of await this.codec.decode(copies, types)) byPosition.get(event.position)?.push(event);
      return rows.map(({ position, streamId }) => ({
        position,
        streamId,
        events: byPosition.get(position) ?? [],
      }));
    } catch (error) {
      if (error instanceof AnnalsError && error.kind === 'unavailable') throw error;
      const [{ position, streamId }] = rows;
      if (rows.length === 1) return [{ position, streamId, events: [], unreadable: error ?? new Error() }];
      const half = rows.length >> 1;
      const first = await this.decode(rows.slice(0, half), types);
      return [...first, ...(await this.decode(rows.slice(half), types))];
    }
  }

  async run(subscriber: Subscriber, events: readonly EventEnvelope[], terms: Terms): Promise<void> {
    const { statements, erasures, signal } = terms;
    if (events.length > 0 && subscriber.mode === 'unit') return this.inUnit(subscriber, events, terms);
    if (subscriber.mode === 'transaction') {
      const transaction = await this.table.database.begin();
      try {
        await transaction.send(erasureGuard(erasures));
        const own = await inScope({ ...ROOT_SCOPE, transaction }, () =>
          subscriber.handle(events, transaction),
        );
        return void (await transaction.commit([...(own ?? []), ...statements]));
      } catch (error) {
        throw sqlStateOf(error) === STALE_ERASURES ? new OutdatedEventsError() : error;
      } finally {
        await transaction.rollback();
      }
    }
    if (events.length > 0 && subscriber.mode === 'outside')
      await traceHandler(subscriber.name, events[0], () => subscriber.handle(events, signal));
    if (statements.length > 0) await this.table.database.commit(statements);
  }

  /** Without `erasures`, the events were not decrypted. */
  async inUnit(
    subscriber: UnitSubscriber,
    events: readonly EventEnvelope[],
    { statements = [], erasures }: Partial<Terms> = {},
  ): Promise<void> {
    const work = (): Promise<unknown> =>
      this.transactor.run(async (unit) => {
        if (erasures !== undefined && unit.erasures !== erasures) throw new OutdatedEventsError();
        for (const event of events)
          await inScope({ ...currentScope(), metadata: causedBy(event) }, () => subscriber.handle(event));
        for (const statement of statements) unit.addStatement(statement);
      });
    await inScope({ metadata: causedBy(events[0]) }, () => traceHandler(subscriber.name, events[0], work));
  }
}
