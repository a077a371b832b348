import { UsageError } from '../annals-error.js';
import { PayloadEncoder, type EncodingRules } from './payload-encoder.js';
import type { Payload } from './payload.js';
import { BUILT_IN_VALUE_TYPES, type ValueType } from './value-types.js';

type Holder = Record<string | number, unknown>;

/** Turns values into plain JSON and back, exactly. */
export class PayloadCodec {
  private readonly valueTypes: readonly ValueType[];

  constructor(ownTypes: readonly ValueType[] = []) {
    this.valueTypes = [...ownTypes, ...BUILT_IN_VALUE_TYPES];
  }

  encode(source: object, rules: EncodingRules): Payload {
    return new PayloadEncoder(this.valueTypes, rules).encode(source);
  }

  /** Takes the payload's data over: it is changed in place and returned. */
  decode({ data, encoding }: Payload): Record<string, unknown> {
    for (const [path, name] of encoding ?? []) {
      const holder = path.slice(0, -1).reduce<Holder>((outer, key) => outer[key] as Holder, data);
      const key = path[path.length - 1];
      holder[key] = this.valueType(name).decode(holder[key]);
    }
    return data;
  }

  private valueType(name: string): ValueType {
    const type = this.valueTypes.find((candidate) => candidate.name === name);
    if (type) return type;
    throw new UsageError('unknown-value-type', `Stored data has the value type "${name}". Register it.`);
  }
}
