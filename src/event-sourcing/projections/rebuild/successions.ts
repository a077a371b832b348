import { v7 as uuid } from 'uuid';
import type { Queryable } from '../../database/transaction.js';
import { lockCopy, readLiveCopies } from '../state/copy-records.js';
import { pathIn, sameTable, type Copy } from '../state/copy.js';
import type { Succession } from '../tables/additions.js';
import { existingIn, type Tables } from '../tables/move-tables.js';

const NOTHING = { columns: [], parts: [] };

/** The tables that give way to a copy: those of the live one, and any other that has one of their names. */
export function outgoing(target: Queryable, live: Copy | undefined, next: Tables): Promise<Tables> {
  const known = live?.tables ?? [];
  const others = next.tables.filter((table) => !known.some((each) => sameTable(each, table)));
  return existingIn(target, 'live', { name: next.name, tables: [...known, ...others] });
}

/** Pairs each table of a copy with the live one that it is to replace. */
export async function successions(
  target: Queryable,
  live: Copy | undefined,
  next: Copy,
): Promise<Succession[]> {
  const { name, slot } = next;
  // An archive of the same version has missed the migrations since, whether or not the entities show them.
  const missedAll = slot === 'archive' && next.version === live?.version;
  const known = (await readLiveCopies(target)).flatMap(({ tables }) => tables);
  return (await existingIn(target, 'live', next)).tables.map((table) => ({
    live: pathIn('live', name, table),
    next: pathIn(slot, name, table),
    declared: missedAll ? NOTHING : (known.find((each) => sameTable(each, table)) ?? table),
  }));
}

/** Locks the live copies of other projections that have one of these tables, as after a change of name. */
export async function lockRivals(transaction: Queryable, next: Tables): Promise<Copy[]> {
  const rivals: Copy[] = [];
  for (const { name, tables } of await readLiveCopies(transaction)) {
    if (name === next.name || !tables.some((table) => next.tables.some((each) => sameTable(each, table))))
      continue;
    const rival = await lockCopy(transaction, name, 'live');
    if (rival) rivals.push(rival);
  }
  return rivals;
}

export function displaced(rival: Copy, by: Tables): Copy {
  const tables = rival.tables.filter((table) => !by.tables.some((each) => sameTable(each, table)));
  return { ...rival, id: uuid(), stage: 'displaced', types: [], tables, checkpoints: null };
}
