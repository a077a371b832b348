import type { Queryable } from '../../database/transaction.js';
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
export async function successions(target: Queryable, live: Copy | undefined, next: Copy): Promise<Succession[]> {
  const { name, slot } = next;
  // An archive of the same version has missed the migrations since, whether or not the entities show them.
  const missedAll = slot === 'archive' && next.version === live?.version;
  return (await existingIn(target, 'live', next)).tables.map((table) => ({
    live: pathIn('live', name, table),
    next: pathIn(slot, name, table),
    declared: missedAll ? NOTHING : (live?.tables.find((each) => sameTable(each, table)) ?? table),
  }));
}
