import type { ProjectionCatalog } from '../projection-catalog.js';
import type { Projector } from '../projector.js';
import type { Epoch } from '../state/live-states.js';
import { writesInline } from './mode-switch.js';

/** What a write has to do about a live copy that it does not apply its events to. */
export interface Bypass {
  readonly name: string;
  /** It is inline, so it must be made to follow before the write can go ahead. */
  readonly blocks: boolean;
  /** This node could not write it even if it were inline. */
  readonly foreign: boolean;
  /** Senders expect to read their writes from it. */
  readonly awaited: boolean;
}

/** How this node's writes treat each projection during one epoch. */
export interface WritePlan {
  readonly epoch?: number;
  readonly inline: readonly Projector[];
  /** By stored event name. */
  readonly bypasses: ReadonlyMap<string, readonly Bypass[]>;
}

export function planWrites({ epoch, live: states }: Epoch, catalog: ProjectionCatalog): WritePlan {
  const inline = new Set<Projector>();
  const bypasses = new Map<string, Bypass[]>();
  for (const live of states) {
    const projector = catalog.named(live.name);
    const awaited = !projector?.options.background;
    const isInline = live.checkpoint === null;
    if (isInline && writesInline(projector, live)) {
      inline.add(projector);
      continue;
    }
    const bypass = { name: live.name, blocks: isInline, foreign: !writesInline(projector, live), awaited };
    for (const type of live.types) bypasses.set(type, [...(bypasses.get(type) ?? []), bypass]);
  }
  return { epoch, inline: catalog.all.filter((projector) => inline.has(projector)), bypasses };
}
