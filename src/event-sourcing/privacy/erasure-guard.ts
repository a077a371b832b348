import { Injectable, Optional, type OnModuleInit } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { Database } from '../database/database.js';
import type { Transaction } from '../database/transaction.js';
import { EventStore } from '../store/event-store.js';
import { MemoryKeyTable } from './memory-key-table.js';

const COUNT = 'SELECT count FROM annals.erasures';

/** What an erasure is about. */
export interface Erased {
  readonly subjects: readonly string[];
  /** The streams that hold data about them. */
  readonly streamIds: readonly string[];
}

/** Runs in an erasure's transaction, once the keys are gone. The store in memory has no transaction. */
export type ErasureHook = (erased: Erased, transaction: Transaction | undefined) => unknown;

/** Follows the count of erasures, for all that keeps what it has read: in a cache, or in a table. */
@Injectable()
export class ErasureGuard implements OnModuleInit {
  /** The count as last seen here. Note it before reading, and send `erasureGuard(count)` with the write. */
  count = 0;
  readonly hooks: ErasureHook[] = [];
  private readonly caches: (() => void)[] = [];

  constructor(
    private readonly store: EventStore,
    @Optional() private readonly database?: Database,
  ) {}

  async onModuleInit(): Promise<void> {
    await this.refresh();
  }

  onErase(hook: ErasureHook): void {
    this.hooks.push(hook);
  }

  /** Calls `drop` whenever this process learns of an erasure. */
  onChange(drop: () => void): void {
    this.caches.push(drop);
  }

  /** Reads the count, on the caller's connection if there is one. */
  async refresh(manager?: EntityManager): Promise<number> {
    type Row = { count: number };
    const rows = await (manager ? manager.query<Row[]>(COUNT) : this.database?.query<Row>(COUNT));
    if (rows) this.notice(Number(rows[0].count));
    else if (this.store.keyTable instanceof MemoryKeyTable) this.notice(this.store.keyTable.erasures);
    return this.count;
  }

  notice(count: number): void {
    if (count === this.count) return;
    this.count = count;
    for (const drop of this.caches) drop();
  }
}
