import type { Type } from '@nestjs/common';
import { UsageError } from '../annals-error.js';
import { eventTypes } from './event-types.js';

export type EventMethod = (this: object, event: object, context?: unknown) => unknown;

/** Method names by event class. */
type Handlers = ReadonlyMap<object, string | symbol>;

const HANDLERS = Symbol('annals.handlers');
const NONE: Handlers = new Map();

/** Makes a method of an aggregate or a projection handle these events. A wrong parameter does not compile. */
export function On<Types extends [Type<object>, ...Type<object>[]]>(
  ...types: Types
): <Method extends (event: InstanceType<Types[number]>, context: never) => unknown>(
  target: object,
  key: string | symbol,
  descriptor: TypedPropertyDescriptor<Method>,
) => void {
  return (target, key) => {
    const method = `${target.constructor.name}.${String(key)}`;
    const handlers = new Map(handlersOf(target));
    for (const type of types) {
      assertFits(type, method, target, key);
      const rival = handlers.get(type);
      if (rival !== undefined && rival !== key) {
        throw new UsageError('duplicate-handler', `${method} and ${String(rival)} both handle ${type.name}.`);
      }
      handlers.set(type, key);
    }
    Object.defineProperty(target, HANDLERS, { value: handlers, configurable: true });
  };
}

/** The compiler cannot tell two events with the same fields apart, so the declared class is checked too. */
function assertFits(type: Type<object>, method: string, target: object, key: string | symbol): void {
  if (!type) throw new UsageError('not-an-event', `@On of ${method} got ${type}. Look for an import cycle.`);
  const [declared] = (Reflect.getMetadata('design:paramtypes', target, key) ?? []) as Type<object>[];
  if (!eventTypes.has(declared) || declared === type || type.prototype instanceof declared) return;
  throw new UsageError(
    'wrong-event-type',
    `${method} takes ${declared.name}, but is marked @On(${type.name}).`,
  );
}

function handlersOf(target: object): Handlers {
  return (target as { [HANDLERS]?: Handlers })[HANDLERS] ?? NONE;
}

/** The event classes that an instance or a prototype has `@On` methods for. */
export function eventsHandledBy(target: object): Type<object>[] {
  return [...handlersOf(target).keys()] as Type<object>[];
}

export function methodFor(target: object, event: object): EventMethod | undefined {
  const key = handlersOf(target).get(event.constructor);
  return key === undefined ? undefined : (target as Record<string | symbol, EventMethod>)[key];
}
