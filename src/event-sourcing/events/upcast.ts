import { v5 as derivedUuid } from 'uuid';
import { AnnalsError } from '../annals-error.js';
import { scrubbed } from '../privacy/scrub-failure.js';
import { isPlainObject } from '../serialization/payload.js';
import type { StreamEvent } from '../store/stored-records.js';
import type { EventCatalog } from './event-catalog.js';
import type { EventType, RetiredType, StoredType } from './event-types.js';
import type { Fields, UpcastContext } from './versioning.js';

/** Part of every split event's id, so it must never change. */
const SPLIT_IDS = '6f1d3c0e-52b7-4a59-9c53-0b7e4a8d21f6';

/** One of the events that a stored row stands for. */
export interface Upcast {
  readonly id: string;
  readonly eventType: EventType;
  readonly fields: Fields;
  /** The retired events that it came through. */
  readonly via: readonly string[];
}

/** One row's way through upcasters and retirements to the events of today's code. */
export class RowUpcast {
  private readonly context: UpcastContext;

  constructor(
    private readonly catalog: EventCatalog,
    private readonly row: StreamEvent,
    private readonly copy: (fields: Fields) => Fields,
  ) {
    const { streamId, streamType, version, recordedAt } = row;
    this.context = Object.freeze({ streamId, streamType, version, recordedAt: new Date(recordedAt) });
  }

  from(stored: StoredType, version: number, fields: Fields, id: string, via: string[] = []): Upcast[] {
    for (let from = version; from < stored.version; from++) {
      const upcaster = `the upcaster of ${stored.name} from version ${from}`;
      const result = this.call(upcaster, fields, () => stored.upcasters[from](fields, this.context));
      fields = this.fieldsOf(result, upcaster, stored);
    }
    if ('type' in stored) return [{ id, eventType: stored, fields, via }];
    if (via.includes(stored.name)) throw this.failure(`${stored.name} is retired into itself`);
    return this.succeed(stored, fields, id, [...via, stored.name]);
  }

  private succeed(retired: RetiredType, fields: Fields, id: string, via: string[]): Upcast[] {
    return retired.into.flatMap((successor, place) => {
      const next = this.catalog.successorOf(retired, successor);
      const mapping = `the mapping of ${retired.name} into ${next.name}`;
      const result = this.call(mapping, fields, () => successor.fields(this.copy(fields), this.context));
      const list: unknown[] = result === undefined ? [] : Array.isArray(result) ? result : [result];
      return list.flatMap((item, index) => {
        // By place and not by name, so that an id outlives the renaming of its event.
        const own = place === 0 && index === 0 ? id : derivedUuid(`${id}/${place}/${index}`, SPLIT_IDS);
        const itemFields = this.call(mapping, fields, () => this.copy(this.fieldsOf(item, mapping, next)));
        return this.from(next, successor.version, itemFields, own, via);
      });
    });
  }

  private fieldsOf(result: unknown, source: string, target: StoredType): Fields {
    if (isPlainObject(result)) return result;
    if ('type' in target && result instanceof target.type) return { ...result };
    throw this.failure(`${source} must return an object of fields, and cannot be async`);
  }

  private call<T>(source: string, fields: Fields, work: () => T): T {
    // Taken first, since the work may change them. Marks name today's fields, so any of these can be personal.
    const values = Object.values(fields);
    try {
      return work();
    } catch (error) {
      if (error instanceof AnnalsError && error.code === 'upcast-failed') throw error;
      const { message, cause } = scrubbed(error, values);
      throw this.failure(`${source} failed (${message})`, cause);
    }
  }

  private failure(problem: string, cause?: unknown): AnnalsError {
    const { type, position } = this.row;
    const message = `The event "${type}" at position ${position} cannot be read: ${problem}.`;
    return new AnnalsError('internal', 'upcast-failed', message, { cause });
  }
}
