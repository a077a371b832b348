import { DatabaseError } from '../../database/database-error.js';
import type { Database } from '../../database/database.js';
import { durableWith } from '../../database/own-transaction.js';
import type { Statement } from '../../database/statement.js';
import { PROJECTING } from '../../projections/row-statements.js';
import { inScope, ROOT_SCOPE } from '../../scope.js';
import type { Write } from '../event-store.js';
import { WriteConflictError } from '../store-errors.js';
import { WriteGroup } from './write-group.js';
import { culpritsOf, explain, outdatedAmong } from './write-guards.js';
import { sendWrites } from './write-statements.js';

/** Two, so that the next group is being made while the database works on the last. */
const LANES = 2;
const MIN_SHARE = 4;
const MAX_WRITES = 100;

const settings = (lockTimeout: string): Statement =>
  durableWith({
    lock_timeout: lockTimeout,
    [PROJECTING]: 'on',
    // Every row is found by its key. A plan that was made while a table was still small must not scan it.
    plan_cache_mode: 'force_generic_plan',
    enable_seqscan: 'off',
    jit: 'off',
  });

/** A group soon gives up on a lock, so that one blocked write does not hold up the others. */
const IN_GROUP = settings('250ms');
const ALONE = settings('30s');

interface Member {
  readonly write: Write;
  readonly resolve: (positions: number[]) => void;
  readonly reject: (error: unknown) => void;
  /** The write whose last event this one expects, if that was not yet stored when this one came. */
  leader?: { readonly member: Member; readonly streamId: string };
  outcome?: 'stored' | 'failed';
}

function isFollowing({ leader }: Member): boolean {
  return leader !== undefined && leader.member.outcome !== 'stored';
}

/** Lets the writes that are ready together share one round trip and one commit, but never a failure. */
export class GroupCommit {
  private waiting: Member[] = [];
  /** By the id of their last event. */
  private readonly unsettled = new Map<string | null, Member>();
  private busyLanes = 0;
  private sending = 0;
  private scheduled?: 'soon' | 'later';

  constructor(private readonly database: Database) {}

  write(write: Write): Promise<number[]> {
    return new Promise((resolve, reject) => {
      const member: Member = { write, resolve, reject, leader: this.leaderOf(write), outcome: undefined };
      const last = write.events.at(-1);
      if (last) this.unsettled.set(last.id, member);
      this.waiting.push(member);
      this.schedule();
    });
  }

  private leaderOf({ expected }: Write): Member['leader'] {
    for (const { streamId, eventId } of expected) {
      const member = this.unsettled.get(eventId);
      if (member) return { member, streamId };
    }
    return undefined;
  }

  /** A group that is large enough goes before the other lane's answer is read, or the two would fall into step. */
  private schedule(): void {
    if (this.busyLanes === LANES || this.waiting.length === 0) return;
    const when = this.waiting.length < MIN_SHARE ? 'later' : 'soon';
    if (this.scheduled === 'soon' || this.scheduled === when) return;
    this.scheduled = when;
    const fill = (): void => this.fillLanes();
    inScope(ROOT_SCOPE, () => (when === 'soon' ? process.nextTick(fill) : setImmediate(fill)));
  }

  private fillLanes(): void {
    this.scheduled = undefined;
    while (this.busyLanes < LANES && this.waiting.length > 0) {
      const group = this.takeGroup();
      if (group.length === 0) return;
      void this.runLane(group);
    }
  }

  private async runLane(group: Member[]): Promise<void> {
    this.busyLanes++;
    this.sending += group.length;
    for (let left = group; left.length > 0;) left = await this.commit(left);
    this.busyLanes--;
    this.sending -= group.length;
    this.schedule();
  }

  /** Writes that all went into one group would come back together, and the lanes would never overlap. */
  private fairShare(): number {
    const share = Math.ceil((this.waiting.length + this.sending) / LANES);
    return Math.min(Math.max(share, MIN_SHARE), MAX_WRITES);
  }

  /** A write that has a leader goes in the leader's group or after it, and not at all if the leader fails. */
  private takeGroup(): Member[] {
    const group = new WriteGroup(this.fairShare());
    const taken: Member[] = [];
    const left: Member[] = [];
    for (const member of this.waiting) {
      const { leader } = member;
      if (leader?.member.outcome === 'failed') this.fail(member, new WriteConflictError([leader.streamId]));
      else if (leader && !leader.member.outcome && !taken.includes(leader.member)) left.push(member);
      else (group.admit(member.write) ? taken : left).push(member);
    }
    this.waiting = left;
    return taken;
  }

  /** Settles what it can, and returns the members that are to be sent again. */
  private async commit(group: Member[]): Promise<Member[]> {
    try {
      const positions = await this.send(group, IN_GROUP);
      group.forEach((member, index) => this.succeed(member, positions[index]));
      return [];
    } catch (error) {
      const writes = group.map(({ write }) => write);
      const [culprits, outdated] = [culpritsOf(error), outdatedAmong(writes, error)];
      // A follower may be at fault only through a state that is never stored. It is judged after its leader.
      for (const [index, own] of culprits) if (!isFollowing(group[index])) this.fail(group[index], own);
      for (const [index, own] of outdated) this.fail(group[index], own);
      // Without an answer the group may have been committed, so it must not be sent again.
      if (error instanceof DatabaseError && !error.answered)
        for (const member of group) this.fail(member, error);
      const left = group.filter(({ outcome }) => !outcome);
      const followers = left.filter(isFollowing);
      this.waiting.unshift(...followers);
      const others = left.filter((member) => !followers.includes(member));
      if (culprits.size + outdated.size > 0) return others;
      for (const member of others) void this.commitAlone(member);
      return [];
    }
  }

  private async commitAlone(member: Member): Promise<void> {
    try {
      this.succeed(member, (await this.send([member], ALONE))[0]);
    } catch (error) {
      this.fail(member, explain(error));
    }
    this.schedule();
  }

  private send(group: readonly Member[], opening: Statement): Promise<number[][]> {
    return sendWrites(
      group.map(({ write }) => write),
      (statements) => this.database.commit(statements, opening),
      { projecting: true },
    );
  }

  private succeed(member: Member, positions: number[]): void {
    this.settle(member, 'stored');
    member.resolve(positions);
  }

  private fail(member: Member, error: unknown): void {
    this.settle(member, 'failed');
    member.reject(error);
  }

  private settle(member: Member, outcome: Member['outcome']): void {
    member.outcome = outcome;
    // On a busy stream the chain of leaders never ends, and would keep every write in memory.
    member.leader = undefined;
    this.unsettled.delete(member.write.events.at(-1)?.id ?? null);
  }
}
