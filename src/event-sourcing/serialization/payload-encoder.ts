import { AnnalsError, invalidField } from '../annals-error.js';
import { marksOf } from './field-marks.js';
import { isPlainObject, isStorableText, toStorableText } from './payload.js';
import type { Encoding, Json, JsonObject, Path, Payload } from './payload.js';
import { EXTENSIBLE_VALUE_TYPES, type ValueType } from './value-types.js';

const MAX_DEPTH = 64;
const BYTES_PER_VALUE = 8;

export interface EncodingRules {
  /** Names the value in errors. */
  readonly subject: string;
  readonly maxBytes: number;
  /** Store instances of unknown classes by their fields, where they need not come back as instances. */
  readonly flattenInstances?: boolean;
}

/** One walk over a value that copies it into JSON, or refuses it with the name of the field at fault. */
export class PayloadEncoder {
  private readonly path: Path = [];
  private encoding: Encoding | null = null;
  private bytes = 0;

  constructor(
    private readonly valueTypes: readonly ValueType[],
    private readonly rules: EncodingRules,
  ) {}

  encode(source: object): Payload {
    const data = this.object(source);
    return { data, encoding: this.encoding };
  }

  private value(value: unknown): Json {
    this.count(BYTES_PER_VALUE);
    if (typeof value === 'string') return this.text(value);
    if (typeof value === 'boolean' || value === null) return value;
    if (typeof value === 'number' && !Object.is(value, -0)) {
      return Number.isFinite(value) ? value : this.refuse(`is ${value}, not a finite number or a valid date`);
    }
    if (this.path.length > MAX_DEPTH) this.refuse(`is circular, or nested more than ${MAX_DEPTH} deep`);
    if (Array.isArray(value) && this.isExactly(value, 'Array'))
      return Array.from(value, (item, index) => this.at(index, item));
    if (isPlainObject(value)) return this.object(value);

    const type = this.valueTypes.find((candidate) => candidate.is(value));
    if (type && (!EXTENSIBLE_VALUE_TYPES.includes(type) || this.isExactly(value as object, type.name))) {
      if (marksOf((Object(value) as object).constructor).length > 0)
        this.refuse(
          `is a ${type.name}, whose stored form has no marks. Mark the field that holds it instead`,
        );
      const stored = this.value(type.encode(value));
      (this.encoding ??= []).push([[...this.path], type.name]);
      return stored;
    }
    if (typeof value !== 'object') this.refuse(`is of type ${typeof value}, which cannot be stored`);
    if (this.rules.flattenInstances) return this.object(value);
    return this.refuse(
      `is an instance of ${value.constructor?.name}, which would not come back as one; use plain data or a value type`,
    );
  }

  /** A subclass would come back as its base. By name, since each realm has its own classes. */
  private isExactly(value: object, name: string): boolean {
    return this.rules.flattenInstances === true || value.constructor?.name === name;
  }

  private object(source: object): JsonObject {
    const copy: JsonObject = {};
    for (const key of Object.keys(source)) {
      const value = (source as Record<string, unknown>)[key];
      if (value !== undefined) copy[key] = this.at(key, value);
    }
    return copy;
  }

  private at(key: string | number, value: unknown): Json {
    this.path.push(key);
    if (key === '__proto__') this.refuse('is not allowed as a key');
    if (typeof key === 'string') this.text(key);
    const encoded = this.value(value);
    this.path.pop();
    return encoded;
  }

  private text(text: string): string {
    this.count(Buffer.byteLength(text));
    if (!isStorableText(text)) this.refuse('contains NUL or half a surrogate pair, which cannot be stored');
    return text;
  }

  private count(bytes: number): void {
    this.bytes += bytes;
    if (this.bytes <= this.rules.maxBytes) return;
    const { subject, maxBytes } = this.rules;
    throw new AnnalsError(
      'too-large',
      'too-large',
      `${subject} passes ${maxBytes} bytes at ${this.field()}.`,
    );
  }

  private refuse(problem: string): never {
    throw invalidField(this.rules.subject, this.field(), problem);
  }

  private field(): string {
    return toStorableText(this.path.join('.').slice(0, 200));
  }
}
