import { DatabaseError } from '../../database/database-error.js';
import type { Database } from '../../database/database.js';
import { prepared } from '../../database/statement.js';
import { inScope, ROOT_SCOPE } from '../../scope.js';
import type { Write } from '../event-store.js';
import { culpritsOf, explain, outdatedAmong } from './write-guards.js';
import { sendWrites } from './write-statements.js';

/** Two, so that the next group is being made while the database works on the last. */
const LANES = 2;
const MIN_SHARE = 4;
const MAX_WRITES = 100;
const MAX_EVENTS = 1000;

/** A group soon gives up on a lock, so that one blocked write does not hold up the others. */
const GROUP_LOCK_TIMEOUT = '250ms';
const SINGLE_LOCK_TIMEOUT = '30s';

/** Every row is found by its key. A plan that was made while a table was still small must not scan it. */
const SETTINGS = `
  SELECT set_config('lock_timeout', $1, true), set_config('plan_cache_mode', 'force_generic_plan', true),
         set_config('enable_seqscan', 'off', true), set_config('jit', 'off', true)`;

interface Waiting {
  readonly write: Write;
  readonly resolve: (positions: number[]) => void;
  readonly reject: (error: unknown) => void;
}

/** A group releases keys before it claims any, so an earlier member could take one ahead of this write. */
function mayReleaseKeys({ uniqueKeys, expected }: Write): boolean {
  return uniqueKeys.some(
    ({ streamId }) => !expected.some((one) => one.streamId === streamId && one.eventId === null),
  );
}

/** Lets the writes that are ready together share one round trip and one commit, but never a failure. */
export class GroupCommit {
  private waiting: Waiting[] = [];
  private busyLanes = 0;
  private sending = 0;
  private scheduled = false;

  constructor(private readonly database: Database) {}

  write(write: Write): Promise<number[]> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ write, resolve, reject });
      this.schedule();
    });
  }

  private schedule(): void {
    if (this.scheduled || this.busyLanes === LANES || this.waiting.length === 0) return;
    this.scheduled = true;
    inScope(ROOT_SCOPE, () => setImmediate(() => this.fillLanes()));
  }

  private fillLanes(): void {
    this.scheduled = false;
    while (this.busyLanes < LANES && this.waiting.length > 0) void this.runLane();
  }

  private async runLane(): Promise<void> {
    let group = this.takeGroup(this.fairShare());
    this.busyLanes++;
    this.sending += group.length;
    const { length } = group;
    while (group.length > 0) group = await this.commit(group);
    this.busyLanes--;
    this.sending -= length;
    this.schedule();
  }

  /** Writes that all went into one group would come back together, and the lanes would never overlap. */
  private fairShare(): number {
    const share = Math.ceil((this.waiting.length + this.sending) / LANES);
    return Math.min(Math.max(share, MIN_SHARE), MAX_WRITES);
  }

  /** The checks of a group all run before its changes, so no member may change what another one checks. */
  private takeGroup(size: number): Waiting[] {
    const group: Waiting[] = [];
    const left: Waiting[] = [];
    const changed = new Set<string>();
    let events = 0;
    let claimed = false;
    for (const member of this.waiting) {
      const { write } = member;
      const full = group.length === size || (group.length > 0 && events + write.events.length > MAX_EVENTS);
      const claims = write.uniqueKeys.flatMap(({ keys }) => keys.map(({ hash }) => hash));
      if (
        full ||
        (claimed && mayReleaseKeys(write)) ||
        write.expected.some(({ streamId }) => changed.has(streamId)) ||
        claims.some((hash) => changed.has(hash))
      ) {
        left.push(member);
        continue;
      }
      group.push(member);
      claimed ||= claims.length > 0;
      events += write.events.length;
      for (const { streamId } of write.events) changed.add(streamId);
      for (const hash of claims) changed.add(hash);
    }
    this.waiting = left;
    return group;
  }

  /** Settles what it can, and returns the members that are to be sent again. */
  private async commit(group: Waiting[]): Promise<Waiting[]> {
    try {
      const positions = await this.send(group, GROUP_LOCK_TIMEOUT);
      group.forEach(({ resolve }, index) => resolve(positions[index]));
      return [];
    } catch (error) {
      const writes = group.map(({ write }) => write);
      const culprits = new Map([...culpritsOf(error), ...outdatedAmong(writes, error)]);
      for (const [index, own] of culprits) group[index].reject(own);
      if (culprits.size > 0) return group.filter((_, index) => !culprits.has(index));
      // Without an answer the group may have been committed, so it must not be sent again.
      if (error instanceof DatabaseError && !error.answered) for (const { reject } of group) reject(error);
      else for (const member of group) this.commitAlone(member);
      return [];
    }
  }

  private commitAlone(member: Waiting): void {
    this.send([member], SINGLE_LOCK_TIMEOUT).then(
      ([positions]) => member.resolve(positions),
      (error: unknown) => member.reject(explain(error)),
    );
  }

  private send(group: readonly Waiting[], lockTimeout: string): Promise<number[][]> {
    return sendWrites(
      group.map(({ write }) => write),
      (statements) => this.database.commit([prepared(SETTINGS, lockTimeout), ...statements]),
    );
  }
}
