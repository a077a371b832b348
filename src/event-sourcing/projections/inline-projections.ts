import { Injectable } from '@nestjs/common';
import { setTimeout as sleep } from 'node:timers/promises';
import type { EntityManager } from 'typeorm';
import { JoinedTransaction } from '../database/joined-transaction.js';
import { planLocks, takeLocks } from '../database/locks.js';
import type { Transaction } from '../database/transaction.js';
import { describe, EventCodec } from '../events/event-codec.js';
import { inScope, ROOT_SCOPE } from '../scope.js';
import type { Write } from '../store/event-store.js';
import type { SqlWork } from '../store/postgres/sql-work.js';
import { checksOf, explain, locksOf, ProjectionsChangedError } from '../store/postgres/write-guards.js';
import type { StoredEvent } from '../store/stored-records.js';
import type { UnitOfWork } from '../unit-of-work/unit-of-work.js';
import { ModeSwitch } from './following/mode-switch.js';
import { StandIn } from './following/stand-in.js';
import { planWrites, type WritePlan } from './following/write-plan.js';
import { InlineSink } from './inline-sink.js';
import { ProjectionCatalog } from './projection-catalog.js';
import { LiveStates } from './state/live-states.js';

const MAX_WAIT_FOR_STAND_IN_MS = 2000;

/** Runs the projections that are written in the transaction of each command. */
@Injectable()
export class InlineProjections {
  private plan?: WritePlan;
  /** The inline projections that a write has run into and this node cannot apply. */
  private readonly inTheWay = new Set<string>();
  private readonly releases = new Map<string, Promise<void>>();
  private looking?: Promise<void>;

  constructor(
    private readonly catalog: ProjectionCatalog,
    private readonly codec: EventCodec,
    private readonly states: LiveStates,
    private readonly modes: ModeSwitch,
    private readonly standIn: StandIn,
  ) {
    states.onNewEpoch(() => (this.plan = undefined));
  }

  /** Gets ready to repeat a write that met other projections than it was made for. */
  async refresh(manager?: EntityManager): Promise<void> {
    const names = [...this.inTheWay];
    this.inTheWay.clear();
    if (manager) for (const name of names) await this.modes.toFollowing(name, manager);
    else {
      for (const name of names) this.release(name);
      await Promise.all(this.releases.values());
    }
    await this.states.refresh(manager);
  }

  /** The row changes for a write, and the epoch that they are right for. */
  async apply(write: Write, unit: UnitOfWork): Promise<Pick<SqlWork, 'epoch' | 'rows'>> {
    if (write.events.length === 0) return { rows: [] };
    const { epoch, inline, bypasses } = (this.plan ??= planWrites(this.states.current, this.catalog));
    if (bypasses.size > 0) this.noteBypasses(write, bypasses);
    const sink = new InlineSink(() => guarded(unit, { ...write, sql: { epoch, rows: [], statements: [] } }));
    const rows = await sink.gather(async () => {
      for (const event of write.events) {
        for (const projector of inline) {
          if (!projector.types.has(event.type)) continue;
          const pending = projector.project(describe(event, this.codec.revive(event)), sink);
          if (pending) await pending;
        }
      }
    });
    return { epoch, rows };
  }

  /** Keeps "read your writes" while an inline projection is following. It never fails: the events are stored. */
  untilApplied(events: readonly StoredEvent[], unit: UnitOfWork): Promise<void> | undefined {
    const { bypasses } = (this.plan ??= planWrites(this.states.current, this.catalog));
    if (bypasses.size === 0 || unit.transaction instanceof JoinedTransaction) return undefined;
    const wanted = new Map<string, number>();
    for (const { type, position } of events)
      for (const { name, awaited } of bypasses.get(type) ?? []) if (awaited) wanted.set(name, position);
    return wanted.size > 0 ? this.waitFor([...wanted]).catch(() => undefined) : undefined;
  }

  private async waitFor(wanted: [name: string, position: number][]): Promise<void> {
    const isComing = ([name, position]: [string, number]): boolean => {
      const live = this.states.of(name);
      return live?.followed === true && (live.checkpoint ?? Infinity) < position;
    };
    const deadline = Date.now() + MAX_WAIT_FOR_STAND_IN_MS;
    while (wanted.some(isComing) && Date.now() < deadline) {
      await (this.looking ??= inScope(ROOT_SCOPE, () =>
        sleep(5)
          .then(() => this.states.refresh())
          .finally(() => (this.looking = undefined)),
      ));
    }
  }

  private noteBypasses({ events }: Write, bypasses: WritePlan['bypasses']): void {
    let blocked = false;
    for (const { type } of events) {
      for (const { name, blocks, foreign } of bypasses.get(type) ?? []) {
        if (foreign) this.standIn.bypassed.add(name);
        if (blocks) this.inTheWay.add(name);
        blocked ||= blocks;
      }
    }
    if (blocked) throw new ProjectionsChangedError();
  }

  private release(name: string): void {
    if (this.releases.has(name)) return;
    this.releases.set(
      name,
      this.modes.toFollowing(name).finally(() => this.releases.delete(name)),
    );
  }
}

/** The unit's transaction, with the locks that come before those on rows, and the write known to be current. */
async function guarded(unit: UnitOfWork, write: Write): Promise<Transaction> {
  const transaction = await unit.open();
  await transaction
    .send([takeLocks(planLocks(locksOf(write))), checksOf([write])])
    .catch((error: unknown) => {
      throw explain(error);
    });
  return transaction;
}
