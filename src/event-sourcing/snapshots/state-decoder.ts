import type { PayloadCodec } from '../serialization/payload-codec.js';
import type { Json, Payload } from '../serialization/payload.js';

/** Undoes `StateEncoder`. It meets objects in the same order, so that their numbers agree. */
export class StateDecoder {
  private readonly objects: unknown[];

  constructor(
    private readonly payloads: PayloadCodec,
    aggregate: object,
  ) {
    this.objects = [aggregate];
  }

  fields<T extends object>(target: T, encoded: Json[]): T {
    for (let index = 0; index < encoded.length; index += 2) {
      const key = encoded[index] as string;
      const value = this.value(encoded[index + 1]);
      if (key in target)
        Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
      else (target as Record<string, unknown>)[key] = value;
    }
    return target;
  }

  private value(encoded: Json): unknown {
    if (!Array.isArray(encoded)) return encoded;
    const [tag, content, frozen] = encoded;
    const value = this.tagged(tag as string, content);
    return frozen ? Object.freeze(value) : value;
  }

  private tagged(tag: string, content: Json): unknown {
    const items = content as Json[];
    switch (tag) {
      case 'undefined':
        return undefined;
      case 'bigint':
        return BigInt(content as string);
      case 'number':
        return Number(content);
      case 'ref':
        return this.objects[content as number];
      case 'object':
        return this.fields(this.keep({}), items);
      case 'dictionary':
        return this.fields(this.keep(Object.create(null) as object), items);
      case 'Date':
        return this.keep(new Date(this.value(content) as number));
      case 'value':
        return this.keep(this.payloads.decode(content as unknown as Payload).value);
      case 'Array': {
        const array = this.keep<unknown[]>([]);
        for (const item of items) array.push(this.value(item));
        return array;
      }
      case 'Set':
        return items.reduce<Set<unknown>>((set, item) => set.add(this.value(item)), this.keep(new Set()));
      case 'Map': {
        const map = this.keep(new Map<unknown, unknown>());
        for (let index = 0; index < items.length; index += 2)
          map.set(this.value(items[index]), this.value(items[index + 1]));
        return map;
      }
      default:
        throw new Error('The state has a tag that is not known.');
    }
  }

  private keep<T>(object: T): T {
    this.objects.push(object);
    return object;
  }
}
