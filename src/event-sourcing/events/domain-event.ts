import type { Type } from '@nestjs/common';
import { addMark } from '../serialization/field-marks.js';
import { eventTypes } from './event-types.js';
import type { Versioning } from './versioning.js';

/** How an event is stored. */
export interface DomainEventOptions<Field extends string = string> extends Versioning {
  /** Fields that hold data about a person, which erasure destroys. */
  readonly personal?: readonly Field[];
  /** Fields that no history, log or console may show. */
  readonly secret?: readonly Field[];
  /** The field with the id of whoever the personal and secret fields are about. Default: the stream's id. */
  readonly subject?: Field;
}

/** Declares an event class under the name that it is stored with. To change that name, keep it as an alias. */
export function DomainEvent<Field extends string = never>(
  name: string,
  options: DomainEventOptions<Field> = {},
): <Event extends object>(type: Type<Event> & ([Field] extends [keyof Event] ? unknown : never)) => void {
  return (type) => {
    eventTypes.add(name, type, options);
    const { personal = [], secret = [], subject } = options;
    for (const field of personal) addMark(type, { field, subject, kind: 'personal' });
    for (const field of secret) addMark(type, { field, subject, kind: 'secret' });
  };
}

/** The name that `@DomainEvent` stores this class under, as an envelope has it in `type`. */
export function eventNameOf(type: Type<object>): string {
  return eventTypes.of(type).name;
}
