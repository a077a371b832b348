import type { Column } from '../../projections/column-value.js';
import { copyJson, isStorableText, type Json } from '../../serialization/payload.js';
import { decimal, float, integer } from './number-types.js';

/** How PostgreSQL treats the values of one type. Null never gets here. */
export interface CellType {
  /** What is kept for a value, or undefined if it is refused. */
  store(value: Json): Json | undefined;
  /** What pg makes of it. Default: the cell itself. */
  fetch?(cell: Json): unknown;
  /** Default: equal as JSON, and ordered by bytes. */
  compare?(a: Json, b: Json): number;
  add?(a: Json, b: Json): Json;
}

const AS_GIVEN: CellType = { store: copyJson, fetch: copyJson };
const TRUTH: Partial<Record<string, boolean>> = { true: true, 1: true, false: false, 0: false };

const TYPES: Partial<Record<string, (column: Column) => CellType>> = {
  smallint: () => integer(16),
  integer: () => integer(32),
  bigint: () => integer(64),
  numeric: ({ precision, scale }) => decimal(precision ?? undefined, scale),
  real: () => float(Math.fround),
  'double precision': () => float(Number),
  boolean: () => ({ store: (value) => TRUTH[String(value)] }),
  text: () => text(Infinity),
  'character varying': ({ length }) => text(Number(length) || Infinity),
  character: ({ length }) => text(Number(length) || 1, true),
  uuid: () => ({ store: uuid }),
  enum: enumeration,
  bytea: () => ({ store: String, fetch: (cell) => Buffer.from(String(cell).slice(2), 'hex') }),
  'timestamp with time zone': timestamp,
  'timestamp without time zone': timestamp,
};

export function cellTypeOf(name: string, column: Column): CellType {
  const type = TYPES[name]?.(column) ?? AS_GIVEN;
  if (!column.isArray) return type;
  return {
    store(value) {
      const cells = Array.isArray(value)
        ? value.map((item) => (item === null ? null : type.store(item)))
        : undefined;
      return cells?.includes(undefined) ? undefined : (cells as Json[] | undefined);
    },
    fetch(cell) {
      const items = (cell as Json[]).map((item) => (item === null ? null : (type.fetch?.(item) ?? item)));
      // pg does not know the array types of enums, so TypeORM parses their text.
      return name === 'enum' ? `{${items.map((item) => JSON.stringify(item)).join()}}` : items;
    },
  };
}

function text(length: number, padded = false): CellType {
  return {
    store(value) {
      const whole = typeof value === 'string' ? value : JSON.stringify(value);
      const characters = [...whole];
      // Only spaces may be cut off.
      if (!isStorableText(whole) || characters.slice(length).some((one) => one !== ' ')) return undefined;
      return (
        characters.slice(0, length).join('') +
        ' '.repeat(padded ? Math.max(length - characters.length, 0) : 0)
      );
    },
  };
}

function uuid(value: Json): string | undefined {
  if (typeof value !== 'string' || !/^[\da-f]{4}(-?[\da-f]{4}){7}$/i.test(value)) return undefined;
  return value
    .toLowerCase()
    .replaceAll('-', '')
    .replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

function enumeration(column: Column): CellType {
  const place = (value: Json): number => (column.enum ?? []).map(String).indexOf(String(value));
  return {
    store: (value) => (place(value) < 0 ? undefined : String(value)),
    compare: (a, b) => place(a) - place(b),
  };
}

function timestamp({ precision }: Column): CellType {
  const step = 10 ** Math.max(3 - (precision ?? 3), 0);
  return {
    store(value) {
      const time = typeof value === 'string' ? Date.parse(value) : NaN;
      return Number.isNaN(time) ? undefined : Math.round(time / step) * step;
    },
    fetch: (cell) => new Date(cell as number),
    compare: (a, b) => Number(a) - Number(b),
  };
}
