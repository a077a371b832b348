import type { Type } from '@nestjs/common';
import { Command } from '@nestjs/cqrs';
import { invalidField } from '../annals-error.js';
import { isPlainObject } from '../serialization/payload.js';

/** The data fields of a command class. */
export type FieldsOf<C> = {
  [
    Key in keyof C as Key extends string
      ? C[Key] extends (...args: never[]) => unknown
        ? never
        : Key
      : never
  ]: C[Key];
};

/** The base of commands that are validated, logged and run as a unit of work. */
export abstract class DomainCommand<Result = void> extends Command<Result> {
  /** The name in the command log. Default: the name of the class. */
  static readonly commandName?: string;

  /** The classes of the fields under `@ValidateNested`, so that plain objects in them can be validated. */
  static readonly nested?: Readonly<Record<string, Type<object>>>;

  /** Makes the command. It is validated when it is sent. */
  static of<C extends object>(this: new () => C, fields: FieldsOf<C>): C {
    return build(this, fields, 0);
  }
}

export function commandNameOf(type: { name: string; commandName?: string }): string {
  return (Object.hasOwn(type, 'commandName') && type.commandName) || type.name;
}

function build<C extends object>(type: new () => C, fields: unknown, depth: number): C {
  if (typeof fields !== 'object' || fields === null || Array.isArray(fields)) {
    throw invalidField(type.name, 'fields', 'must be an object');
  }
  const instance = new type() as Record<string, unknown>;
  const { nested } = type as { nested?: Record<string, Type<object>> };
  for (const [field, value] of Object.entries(fields)) {
    // `__proto__`, `constructor` and methods would change what the command is.
    if (field in (type.prototype as object) || depth > 32)
      throw invalidField(type.name, field, 'is not allowed');
    if (value === undefined) continue;
    const inner = nested?.[field];
    const convert = (item: unknown): unknown =>
      inner && isPlainObject(item) ? build(inner, item, depth + 1) : item;
    instance[field] = inner && Array.isArray(value) ? value.map(convert) : convert(value);
  }
  return instance as C;
}
