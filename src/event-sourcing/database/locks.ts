import { prepared, type Statement } from './statement.js';

/**
 * A transaction-level advisory lock. Unlike row locks these also cover what does not exist yet, and since
 * every writer takes them in one order, they cannot deadlock. Nodes of different releases run side by
 * side, so the numbers and the hash are part of the stored format.
 */
export interface Lock {
  readonly space: number;
  /** 0 is the space as a whole. */
  readonly key: number;
  readonly shared: boolean;
}

const FIRST_SPACE = 0x414e0000;

/** In the order in which they are taken. The spaces of read-model tables follow. */
export const LockSpace = {
  /** Writers share it; an erasure takes it exclusively. */
  erasure: FIRST_SPACE - 1,
  setUp: FIRST_SPACE,
  /** By stored event name. Writers share it; taken exclusively, it is a barrier on them. */
  eventType: FIRST_SPACE + 1,
  stream: FIRST_SPACE + 2,
  uniqueKey: FIRST_SPACE + 3,
  idempotencyKey: FIRST_SPACE + 4,
} as const;

/** PostgreSQL's lock table is small. Past this many keys, the whole space is locked instead. */
const MAX_KEYS_PER_SPACE = 256;

export function tableSpace(table: string): number {
  return FIRST_SPACE + 0x10000 + (hash(table) % 0x1000000);
}

export function lockOn(space: number, name: string, shared = false): Lock {
  return { space, key: hash(name), shared };
}

export function lockOnSpace(space: number): Lock {
  return { space, key: 0, shared: false };
}

/** FNV-1a, as a positive 31-bit number. */
function hash(text: string): number {
  let value = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    value = Math.imul(value ^ text.charCodeAt(index), 0x01000193);
  return value >>> 1 || 1;
}

export function compareLocks(a: Lock, b: Lock): number {
  return a.space - b.space || a.key - b.key;
}

/** The locks to really take, in order: each once, and each space shared before its keys. */
export function planLocks(wanted: Iterable<Lock>): Lock[] {
  const spaces = new Map<number, Map<number, boolean>>();
  for (const { space, key, shared } of wanted) {
    let keys = spaces.get(space);
    if (!keys) spaces.set(space, (keys = new Map([[0, true]])));
    keys.set(key, shared && (keys.get(key) ?? true));
  }
  const plan: Lock[] = [];
  for (const [space, keys] of spaces) {
    if (keys.get(0) === false || keys.size > MAX_KEYS_PER_SPACE) plan.push(lockOnSpace(space));
    else for (const [key, shared] of keys) plan.push({ space, key, shared });
  }
  return plan.sort(compareLocks);
}

const WAIT = `
  SELECT count(CASE WHEN shared THEN pg_advisory_xact_lock_shared(space, key)
                    ELSE pg_advisory_xact_lock(space, key) END)
  FROM unnest($1::int[], $2::int[], $3::bool[]) AS wanted (space, key, shared)`;

const TRY = `
  SELECT bool_and(CASE WHEN shared THEN pg_try_advisory_xact_lock_shared(space, key)
                       ELSE pg_try_advisory_xact_lock(space, key) END)
  FROM unnest($1::int[], $2::int[], $3::bool[]) AS wanted (space, key, shared)`;

export function takeLocks(plan: readonly Lock[]): Statement {
  return prepared(WAIT, ...columns(plan));
}

/** Answers `t` when all were free. */
export function tryLocks(plan: readonly Lock[]): Statement {
  return prepared(TRY, ...columns(plan));
}

function columns(plan: readonly Lock[]): string[] {
  let [spaces, keys, shares] = ['', '', ''];
  for (const { space, key, shared } of plan) {
    spaces += `,${space}`;
    keys += `,${key}`;
    shares += shared ? ',t' : ',f';
  }
  return [spaces, keys, shares].map((list) => `{${list.slice(1)}}`);
}
