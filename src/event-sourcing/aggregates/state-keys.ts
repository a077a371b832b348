import { EventSourcedAggregate } from './event-sourced-aggregate.js';

class Stateless extends EventSourcedAggregate {}

const BASE_KEYS = new Set(Reflect.ownKeys(new Stateless('')));

/** The properties of an instance that its own class put there. */
export function stateKeysOf(aggregate: EventSourcedAggregate): (string | symbol)[] {
  return Reflect.ownKeys(aggregate).filter((key) => !BASE_KEYS.has(key));
}
