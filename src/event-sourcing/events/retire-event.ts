import { eventTypes } from './event-types.js';
import { brokenChain, type Successor, type Versioning } from './versioning.js';

/** What becomes of a retired event. Its upcasters run first. */
export interface RetirementOptions extends Versioning {
  /** The events that it is read as, in order. An empty list drops it. */
  readonly into: readonly Successor[];
}

/** Declares a stored event that has no class any more: it is read as other events, or as none. */
export function retireEvent(name: string, options: RetirementOptions): void {
  const into: unknown = options?.into;
  if (!Array.isArray(into)) throw brokenChain(name, 'is retired without `into`. To drop it, pass into: []');
  if (options.into.some((successor) => !successor?.type || typeof successor.fields !== 'function'))
    throw brokenChain(name, 'has a successor without `type` or `fields`. Look for an import cycle');
  eventTypes.retire(name, [...options.into], options);
}
