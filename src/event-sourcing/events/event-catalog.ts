import { Injectable, Optional, type OnModuleInit, type Type } from '@nestjs/common';
import { UsageError } from '../annals-error.js';
import { EventNames } from './event-names.js';
import { eventTypes, type EventType, type StoredType } from './event-types.js';
import { assertStoredName } from './stored-name.js';
import { brokenChain, lineageOf, type Successor } from './versioning.js';

type Named = Type<object> | string;

/** The event types of one application: the declared ones, then those of the host's own mapping. */
@Injectable()
export class EventCatalog implements OnModuleInit {
  constructor(@Optional() private readonly names?: EventNames) {}

  /** Walks every retired event to its successors, which fails on a gap or a circle. */
  onModuleInit(): void {
    for (const stored of eventTypes.all()) this.outcomesOf(stored);
  }

  of(type: Type<object>): EventType {
    const name = this.names && type && !eventTypes.has(type) ? this.names.nameOf(type) : undefined;
    if (name === undefined) return eventTypes.of(type);
    assertStoredName(name, type.name);
    if (eventTypes.named(name) || this.names?.typeOf(name) !== type) {
      throw new UsageError(
        'invalid-name',
        `${type.name} is mapped to "${name}", which is not read back as that class. Mend the event names.`,
      );
    }
    return { ...lineageOf(name, { aliases: this.names.aliasesOf?.(type) }), type };
  }

  named(name: string): StoredType | undefined {
    const declared = eventTypes.named(name);
    const mapped = declared ? undefined : this.names?.typeOf(name);
    return mapped ? this.of(mapped) : declared;
  }

  successorOf(retired: StoredType, { type, version }: Successor): StoredType {
    const next = this.find(type);
    if (!next) throw brokenChain(retired.name, `is retired into "${type as string}", which nothing declares`);
    if (Number.isInteger(version) && version >= 1 && version <= next.version) return next;
    throw brokenChain(
      retired.name,
      `is retired into version ${version} of ${next.name}, which has the versions 1 to ${next.version}`,
    );
  }

  /** With classes and aliases replaced by the names that they are declared under. */
  presentNames(types: readonly Named[]): Set<string> {
    return new Set(types.map((type) => this.find(type)?.name ?? (type as string)));
  }

  /** Every name under which events of these types may be stored: their own, aliases, and retired events. */
  storedNames(types: readonly Named[]): string[] {
    const asked = types.map((type) => this.find(type) ?? (type as string));
    const wanted = new Set(asked.map((stored) => (typeof stored === 'string' ? stored : stored.name)));
    const sources = eventTypes
      .all()
      .filter((stored) => 'into' in stored && this.outcomesOf(stored).some((name) => wanted.has(name)));
    const names = [...asked, ...sources].flatMap((stored) =>
      typeof stored === 'string' ? stored : [stored.name, ...stored.aliases],
    );
    return [...new Set(names)];
  }

  /** Whether a row under one of these names, or under any, can be read with other fields than it has. */
  reshapes(names?: readonly string[]): boolean {
    const candidates = names ? names.flatMap((name) => this.named(name) ?? []) : eventTypes.all();
    return candidates.some((stored) => stored.version > 1 || ('into' in stored && stored.into.length > 0));
  }

  /** The names that a row passes through as it is read, its own included. */
  private outcomesOf(stored: StoredType, trail: readonly string[] = []): string[] {
    const path = [...trail, stored.name];
    if (trail.includes(stored.name))
      throw brokenChain(stored.name, `is retired into itself: ${path.join(', ')}`);
    if ('type' in stored) return [stored.name];
    return [
      stored.name,
      ...stored.into.flatMap((next) => this.outcomesOf(this.successorOf(stored, next), path)),
    ];
  }

  private find(type: Named): StoredType | undefined {
    return typeof type === 'string' ? this.named(type) : this.of(type);
  }
}
