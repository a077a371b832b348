import type { Type } from '@nestjs/common';
import type {} from 'expect';
import { EventSourcedAggregate } from '../../aggregates/event-sourced-aggregate.js';
import { eventsHandledBy } from '../../events/on.js';
import { isPlainObject } from '../../serialization/payload.js';
import { HANDLED_EVENTS } from '../../subscriptions/durable.js';
import { diffLists, diffNearest, list, show } from './diff.js';
import { isObject, sameValue, unpaired } from './same-value.js';

interface Finding {
  pass: boolean;
  message(): string;
}

interface Context {
  isNot?: boolean;
}

/** The matchers of `eventMatchers`. An expected event is an instance, or comes from `eventLike`. */
export interface EventMatchers<Result> {
  /** Exactly these events, in this order. */
  toHaveEvents(...expected: object[]): Result;
  /** Each of these events, in any order and among any others. With `not`: none of them. */
  toContainEvents(...expected: [object, ...object[]]): Result;
  /** An events handler, a projection or an aggregate handles each of these classes. With `not`: none. */
  toObserve(...types: [Type<object>, ...Type<object>[]]): Result;
}

declare module 'expect' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges with Jest's interface
  interface Matchers<R> extends EventMatchers<R> {}
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- where @types/jest keeps its matchers
  namespace jest {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges with Jest's interface
    interface Matchers<R> extends EventMatchers<R> {}
  }
}

/** Matchers for events. Install them with `expect.extend(eventMatchers)`. */
export const eventMatchers = {
  toHaveEvents(received: unknown, ...expected: object[]): Finding {
    const actual = eventsIn(received);
    const pass = sameValue(expected, actual);
    const message = (): string =>
      pass
        ? `Expected other events than these:\n${list(actual)}`
        : `The events differ.\n\n${diffLists(expected, actual)}`;
    return { pass, message };
  },

  toContainEvents(this: Context, received: unknown, ...expected: object[]): Finding {
    assertSome(expected, 'toContainEvents');
    const actual = eventsIn(received);
    const found = actual.filter((event) => expected.some((wanted) => sameValue(wanted, event)));
    if (this.isNot)
      return { pass: found.length > 0, message: () => `These events were not expected:\n${list(found)}` };
    const missing = unpaired(expected, actual);
    const others = actual.filter((event) => !found.includes(event));
    const explain = (wanted: object): string =>
      found.some((event) => sameValue(wanted, event))
        ? `There are too few events that match ${show(wanted)}.`
        : `No event matches ${show(wanted)}.\n\n${diffNearest(wanted, others.length > 0 ? others : actual)}`;
    return { pass: missing.length === 0, message: () => missing.map(explain).join('\n\n') };
  },

  toObserve(this: Context, received: unknown, ...types: Type<object>[]): Finding {
    assertSome(types, 'toObserve');
    const handler = (isObject(received) ? received.constructor : received) as Type<object>;
    const observed = typeof handler === 'function' ? observedBy(handler) : [];
    if (observed.length === 0)
      throw new TypeError(`toObserve needs a class with @EventsHandler or @On, and got ${show(received)}.`);
    const names = (some: Type<object>[]): string => some.map(({ name }) => name).join(', ');
    const wrong = types.filter((type) => observed.includes(type) === Boolean(this.isNot));
    return {
      pass: wrong.length > 0 === Boolean(this.isNot),
      message: () =>
        this.isNot
          ? `${handler.name} observes ${names(wrong)}.`
          : `${handler.name} does not observe ${names(wrong)}, only ${names(observed)}.`,
    };
  },
};

function observedBy(handler: Type<object>): Type<object>[] {
  const onBus = (Reflect.getMetadata(HANDLED_EVENTS, handler) ?? []) as Type<object>[];
  return [...new Set([...onBus, ...eventsHandledBy(handler.prototype as object)])];
}

/** Anything else is an error, so that `not` cannot pass on a promise that was not awaited. */
function eventsIn(received: unknown): unknown[] {
  if (received instanceof EventSourcedAggregate) return received.getUncommittedEvents();
  const { events, items } = (received ?? {}) as { events?: unknown; items?: unknown };
  const entries = events ?? items ?? received;
  if (Array.isArray(entries))
    return entries.map((entry: unknown) =>
      isPlainObject(entry) && 'streamId' in entry ? (entry.data ?? entry) : entry,
    );
  throw new TypeError(
    `Expected a list of events or envelopes, a page, a recorder or an aggregate, and got ${show(received)}.`,
  );
}

function assertSome(expected: unknown[], matcher: string): void {
  if (expected.length === 0)
    throw new TypeError(`${matcher} without arguments could not fail. Name an event.`);
}
