/** A live node, with the names of the subscribers that it can run. */
export interface Candidate {
  readonly id: string;
  readonly subscribers: readonly string[];
}

/**
 * Who should run each partition: as evenly as can be, moving as few as it can. Every node works this out
 * from the same rows in the same order, so they agree without a leader.
 */
export function assign<Slot extends { readonly name: string; readonly owner: string | null }>(
  slots: readonly Slot[],
  nodes: readonly Candidate[],
): Map<Slot, string> {
  const owners = new Map<Slot, string>();
  const loads = new Map<string, number>();
  const load = (id: string): number => loads.get(id) ?? 0;
  const able = ({ name }: Slot): string[] =>
    nodes.filter(({ subscribers }) => subscribers.includes(name)).map(({ id }) => id);
  const give = (slot: Slot, id: string): void => {
    const before = owners.get(slot);
    if (before !== undefined) loads.set(before, load(before) - 1);
    owners.set(slot, id);
    loads.set(id, load(id) + 1);
  };

  for (const slot of slots)
    if (slot.owner !== null && able(slot).includes(slot.owner)) give(slot, slot.owner);
  for (let moved = true; moved;) {
    moved = false;
    // Those without an owner come first, so that they fill the gaps before any running one is moved.
    for (const slot of [...slots].sort((a, b) => Number(owners.has(a)) - Number(owners.has(b)))) {
      const [idlest] = able(slot).sort((a, b) => load(a) - load(b));
      const owner = owners.get(slot);
      if (idlest === undefined || (owner !== undefined && load(owner) - load(idlest) < 2)) continue;
      give(slot, idlest);
      moved = true;
    }
  }
  return owners;
}
