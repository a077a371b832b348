import { AnnalsError } from '../annals-error.js';
import { FILTERED } from '../serialization/field-marks.js';
import { copyJson } from '../serialization/payload.js';
import type { Write } from '../store/event-store.js';
import { ScheduleTable, type Claim, type FailedAttempt, type ScheduleChange } from './schedule-table.js';
import type { ScheduleQuery, ScheduleRow, StoreWrite } from './schedule-table.js';

type Kept = ScheduleRow & { readonly about?: readonly string[] };

/** The scheduled commands of the store in memory. */
export class MemoryScheduleTable extends ScheduleTable {
  private readonly rows = new Map<string, Kept>();
  private last: Promise<unknown> = Promise.resolve();

  commit(write: Write, { taken, cancelled, added }: ScheduleChange, store: StoreWrite): Promise<number[]> {
    return this.inTurn(async () => {
      if (taken && this.rows.get(taken.key)?.id !== taken.id)
        throw new AnnalsError(
          'conflict',
          'not-scheduled',
          'The command has been cancelled, replaced or run.',
        );
      const positions = await store(write);
      for (const key of taken ? [taken.key, ...cancelled] : cancelled) this.rows.delete(key);
      for (const row of added) this.rows.set(row.key, copy(row));
      return positions;
    });
  }

  claim(names: readonly string[], now: Date, until: Date, limit: number): Promise<ScheduleRow[]> {
    return this.inTurn(() =>
      [...this.rows.values()]
        .filter(({ name, runAt }) => runAt !== null && runAt <= now && names.includes(name))
        .sort((a, b) => Number(a.runAt) - Number(b.runAt))
        .slice(0, limit)
        .map((row) => copy(this.update(row, { runAt: until, attempts: row.attempts + 1 }))),
    );
  }

  renew(claims: readonly Claim[], until: Date): Promise<void> {
    return this.inTurn(() => {
      for (const row of claims.map((claim) => this.heldBy(claim)))
        if (row?.runAt && row.runAt < until) this.update(row, { runAt: until });
    });
  }

  fail(claim: Claim, { error, retryAt, about, counted }: FailedAttempt): Promise<boolean> {
    return this.inTurn(() => {
      const row = this.heldBy(claim);
      if (row) this.update(row, { error, about, runAt: retryAt, attempts: counted });
      return row !== undefined;
    });
  }

  retry(key: string, now: Date): Promise<boolean> {
    return this.inTurn(() => {
      const row = this.rows.get(key);
      if (row?.error) this.update(row, { runAt: now, attempts: 0 });
      return Boolean(row?.error);
    });
  }

  remove(key: string): Promise<boolean> {
    return this.inTurn(() => this.rows.delete(key));
  }

  list({ limit, afterKey = '', keyPrefix = '', key, name, failed }: ScheduleQuery): Promise<ScheduleRow[]> {
    const compare = (a: string, b: string): number => Buffer.compare(Buffer.from(a), Buffer.from(b));
    const found = [...this.rows.values()]
      .filter((row) => compare(row.key, afterKey) > 0 && row.key.startsWith(keyPrefix))
      .filter((row) => (key ?? row.key) === row.key && (name ?? row.name) === row.name)
      .filter((row) => failed === undefined || failed === (row.runAt === null))
      .sort((a, b) => compare(a.key, b.key));
    return Promise.resolve(found.slice(0, limit).map(copy));
  }

  /** Out of turn, since the erasure may be part of the commit that has the turn. */
  forgetErrors(about: readonly string[]): Promise<void> {
    for (const row of this.rows.values())
      if (row.error && row.about?.some((id) => about.includes(id)))
        this.update(row, { error: { ...row.error, message: FILTERED } });
    return Promise.resolve();
  }

  private heldBy({ key, id, attempts }: Claim): Kept | undefined {
    const row = this.rows.get(key);
    return row?.id === id && row.attempts === attempts ? row : undefined;
  }

  private update(row: Kept, changes: Partial<Kept>): Kept {
    const changed = { ...row, ...changes };
    this.rows.set(row.key, changed);
    return changed;
  }

  /** Stands in for row locks: nothing comes between the check of a commit and its changes. */
  private inTurn<T>(work: () => T | Promise<T>): Promise<T> {
    const result = this.last.then(work);
    this.last = result.catch(() => undefined);
    return result;
  }
}

function copy(row: ScheduleRow): ScheduleRow {
  return { ...row, data: copyJson(row.data), dueAt: new Date(row.dueAt) };
}
