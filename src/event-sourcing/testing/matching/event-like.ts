import type { Type } from '@nestjs/common';
import { sameValue, type Matcher } from './same-value.js';

/** Some of a value's fields, at any depth. A matcher such as `expect.any()` may stand for any of them. */
export type SomeFields<T> =
  | Matcher
  | (T extends readonly (infer Item)[]
      ? readonly SomeFields<Item>[]
      : T extends Date | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
        ? T
        : T extends object
          ? { readonly [Field in keyof T]?: SomeFields<T[Field]> }
          : T);

export class EventLike implements Matcher {
  constructor(
    readonly type: Type<object>,
    readonly fields: object,
  ) {}

  asymmetricMatch(actual: unknown): boolean {
    return actual instanceof this.type && sameValue(this.fields, actual, true);
  }
}

/** Stands for any event of this class that has these fields, wherever an event is expected. */
export function eventLike<Event extends object>(
  type: Type<Event>,
  fields?: SomeFields<NoInfer<Event>>,
): Matcher {
  return new EventLike(type, fields ?? {});
}
