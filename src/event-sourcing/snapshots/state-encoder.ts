import { types } from 'node:util';
import type { PayloadCodec } from '../serialization/payload-codec.js';
import { isPlainObject, type Json } from '../serialization/payload.js';

const MAX_DEPTH = 200;
export const MAX_STATE_BYTES = 16 * 1024 * 1024;

/** State that would not come back from a snapshot as it is. */
export class UnfitStateError extends Error {}

/**
 * One walk over an aggregate's fields. Unlike an event's payload, state has to keep its identities and its
 * undefined values. Whatever is no JSON scalar becomes `[tag, content]`, and an object that is met again
 * becomes `['ref', n]`, where n counts objects in the order of the walk.
 */
export class StateEncoder {
  readonly objects = new Map<object, number>();
  private readonly path: string[] = [];

  constructor(
    private readonly payloads: PayloadCodec,
    /** The objects of another instance that was built from the same events. */
    private readonly foreign?: ReadonlyMap<object, number>,
  ) {}

  fields(source: object, keys = Reflect.ownKeys(source)): Json[] {
    return keys.flatMap((key) => {
      this.path.push(String(key));
      const field = Object.getOwnPropertyDescriptor(source, key) as PropertyDescriptor;
      if (
        typeof key === 'symbol' ||
        !field.enumerable ||
        !(field.writable || (Object.isFrozen(source) && 'value' in field))
      )
        this.refuse('is a symbol, an accessor, or a hidden or read-only property');
      const encoded = this.value(field.value);
      this.path.pop();
      return [key, encoded];
    });
  }

  /** Makes references back to the aggregate itself possible. */
  startAt(aggregate: object): this {
    this.objects.set(aggregate, 0);
    return this;
  }

  private value(value: unknown): Json {
    if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
    if (value === undefined) return ['undefined', null];
    if (typeof value === 'bigint') return ['bigint', String(value)];
    if (Object.is(value, -0)) return ['number', '-0'];
    if (typeof value === 'number') return Number.isFinite(value) ? value : ['number', String(value)];
    if (typeof value !== 'object') this.refuse(`is a ${typeof value}`);
    const seen = this.objects.get(value);
    if (seen !== undefined) return ['ref', seen];
    if (this.path.length > MAX_DEPTH) this.refuse(`is nested more than ${MAX_DEPTH} deep`);
    this.objects.set(value, this.objects.size);
    const encoded = this.container(value);
    if (!encoded) return this.ofValueType(value);
    if (Object.isFrozen(value)) encoded.push('frozen');
    else if (!Object.isExtensible(value)) this.refuse('is sealed');
    return encoded;
  }

  private container(value: object): Json[] | undefined {
    const kind = kindOf(value);
    if (!kind) return undefined;
    if (this.foreign?.has(value))
      this.refuse('is an object that other instances share, and a copy would be another one');
    if (kind === 'object' || kind === 'dictionary') return [kind, this.fields(value)];
    const keys = Reflect.ownKeys(value);
    const { length } = value as unknown[];
    if (kind === 'Array' ? keys.length !== length + 1 || keys[length] !== 'length' : keys.length > 0)
      this.refuse('has holes, or properties of its own');
    if (kind === 'Date') return [kind, this.value((value as Date).getTime())];
    const items = kind === 'Map' ? [...(value as Map<unknown, unknown>)].flat() : [...(value as unknown[])];
    this.path.push('*');
    const encoded = items.map((item) => this.value(item));
    this.path.pop();
    return [kind, encoded];
  }

  private ofValueType(value: object): Json {
    try {
      const { data, encoding } = this.payloads.encode(
        { value },
        { subject: 'State', maxBytes: MAX_STATE_BYTES },
      );
      if (encoding?.some(([path]) => path.length === 1)) return ['value', { data, encoding }];
    } catch {
      // The codec's message speaks of events, and the refusal below says what matters here.
    }
    return this.refuse(`is an instance of ${value.constructor?.name}, which no value type can store`);
  }

  private refuse(problem: string): never {
    // Only the field is named: the keys below it may be personal data.
    throw new UnfitStateError(`${this.path.length > 1 ? 'a value in ' : ''}${this.path[0]} ${problem}`);
  }
}

/** By name, since each realm has its own classes. A subclass is none of these. */
function kindOf(value: object): string | undefined {
  if (types.isProxy(value)) return undefined;
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (prototype === null) return 'dictionary';
  const name = prototype.constructor?.name;
  if (name === 'Object' && isPlainObject(value)) return 'object';
  const is = { Array: Array.isArray, Map: types.isMap, Set: types.isSet, Date: types.isDate }[name];
  return is?.(value) === true ? name : undefined;
}
