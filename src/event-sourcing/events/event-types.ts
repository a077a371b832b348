import type { Type } from '@nestjs/common';
import { UsageError } from '../annals-error.js';
import { assertStoredName, nameClash } from './stored-name.js';
import { lineageOf, type Lineage, type Successor, type Versioning } from './versioning.js';

export interface EventType extends Lineage {
  readonly type: Type<object>;
}

/** A stored event that no class stands for any more. */
export interface RetiredType extends Lineage {
  readonly into: readonly Successor[];
}

export type StoredType = EventType | RetiredType;

/** Every class that `@DomainEvent` has seen, and every retired event. Those that are loaded late simply join. */
class EventTypes {
  /** By stored name and by alias. */
  private readonly byName = new Map<string, StoredType[]>();
  private readonly byClass = new Map<object, EventType>();

  add(name: string, type: Type<object>, versioning: Versioning = {}): void {
    assertStoredName(name, type.name);
    const eventType = { ...lineageOf(name, versioning), type };
    this.byClass.set(type, eventType);
    this.claimNames(eventType);
  }

  retire(name: string, into: readonly Successor[], versioning: Versioning): void {
    assertStoredName(name, 'A retired event');
    this.claimNames({ ...lineageOf(name, versioning), into });
  }

  has(type: object): boolean {
    return this.byClass.has(type);
  }

  of(type: { name: string }): EventType {
    const found = this.byClass.get(type);
    if (found) return found;
    throw new UsageError('not-an-event', `${type?.name} is not an event. Add @DomainEvent('a.StoredName').`);
  }

  named(name: string): StoredType | undefined {
    const found = this.byName.get(name);
    if (!found || found.length === 1) return found?.[0];
    throw nameClash(
      name,
      found.map((rival) => ('type' in rival ? rival.type.name : `retireEvent('${rival.name}')`)),
    );
  }

  all(): StoredType[] {
    return [...new Set([...this.byName.values()].flat())];
  }

  assertUnambiguous(): void {
    for (const name of this.byName.keys()) this.named(name);
  }

  private claimNames(stored: StoredType): void {
    for (const name of new Set([stored.name, ...stored.aliases]))
      this.byName.set(name, [...(this.byName.get(name) ?? []), stored]);
  }
}

export const eventTypes = new EventTypes();
