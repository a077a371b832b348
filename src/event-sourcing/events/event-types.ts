import type { Type } from '@nestjs/common';
import { UsageError } from '../annals-error.js';
import { assertStoredName, nameClash } from './stored-name.js';

export interface EventType {
  readonly name: string;
  readonly type: Type<object>;
}

/** Every class that `@DomainEvent` has seen. Classes that are loaded late simply join. */
class EventTypes {
  private readonly byName = new Map<string, EventType[]>();
  private readonly byClass = new Map<object, EventType>();

  add(eventType: EventType): void {
    assertStoredName(eventType.name, eventType.type.name);
    this.byClass.set(eventType.type, eventType);
    this.byName.set(eventType.name, [...(this.byName.get(eventType.name) ?? []), eventType]);
  }

  has(type: object): boolean {
    return this.byClass.has(type);
  }

  of(type: { name: string }): EventType {
    const found = this.byClass.get(type);
    if (found) return found;
    throw new UsageError('not-an-event', `${type?.name} is not an event. Add @DomainEvent('a.StoredName').`);
  }

  named(name: string): EventType | undefined {
    const found = this.byName.get(name) ?? [];
    if (found.length <= 1) return found[0];
    throw nameClash(
      name,
      found.map(({ type }) => type.name),
    );
  }

  assertUnambiguous(): void {
    for (const name of this.byName.keys()) this.named(name);
  }
}

export const eventTypes = new EventTypes();
