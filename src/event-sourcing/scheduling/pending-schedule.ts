import type { Write } from '../store/event-store.js';
import type { Claim, ScheduleRow, ScheduleTable, StoreWrite } from './schedule-table.js';

/**
 * What one unit of work does to the schedule. The commands that it schedules travel among those for the
 * command log, so that they are encrypted and their metadata is scrubbed in the same pass.
 */
export class PendingSchedule {
  taken?: Claim;
  private readonly ids = new Set<string>();
  /** By key, the last word on it. Null cancels. */
  private readonly wanted = new Map<string, { id: string; dueAt: Date } | null>();

  constructor(private readonly table: ScheduleTable) {}

  add(key: string, id: string, dueAt: Date): void {
    this.ids.add(id);
    this.wanted.set(key, { id, dueAt });
  }

  cancel(key: string): void {
    this.wanted.set(key, null);
  }

  /** Moves the scheduled commands from the write's log entries to the table. */
  commit(write: Write, store: StoreWrite): Promise<number[]> {
    const records = new Map(write.commands.map((command) => [command.id, command]));
    const cancelled: string[] = [];
    const added: ScheduleRow[] = [];
    for (const [key, entry] of this.wanted) {
      const record = entry && records.get(entry.id);
      if (!record) cancelled.push(key);
      else added.push({ ...record, key, dueAt: entry.dueAt, runAt: entry.dueAt, attempts: 0, error: null });
    }
    const commands = write.commands.filter(({ id }) => !this.ids.has(id));
    return this.table.commit({ ...write, commands }, { taken: this.taken, cancelled, added }, store);
  }
}
