import type { Json } from '../../serialization/payload.js';
import type { CellType } from './cell-types.js';

/** `units / 10 ** scale`, exactly. */
interface Decimal {
  readonly units: bigint;
  readonly scale: number;
}

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)\.?(\d*)(?:e([+-]?\d{1,3}))?$/i;

export function integer(bits: number): CellType {
  return {
    ...decimal(),
    store(value) {
      if (!/^[+-]?\d+$/.test(String(value))) return undefined;
      const whole = BigInt(String(value));
      return BigInt.asIntN(bits, whole) === whole ? String(whole) : undefined;
    },
    fetch: bits === 64 ? String : Number,
  };
}

export function decimal(precision?: number, scale = 0): CellType {
  const sum = (a: Json, b: Json, sign: bigint): Decimal => {
    const [left, right] = [parse(a), parse(b)];
    const common = Math.max(left.scale, right.scale);
    return { units: rescale(left, common).units + sign * rescale(right, common).units, scale: common };
  };
  return {
    store(value) {
      if (!DECIMAL.test(String(value))) return undefined;
      if (precision === undefined) return format(parse(value));
      const rounded = rescale(parse(value), scale);
      return magnitude(rounded.units) < 10n ** BigInt(precision) ? format(rounded) : undefined;
    },
    add: (a, b) => format(sum(a, b, 1n)),
    compare: (a, b) => Number(sum(a, b, -1n).units),
  };
}

export function float(round: (value: number) => number): CellType {
  return {
    store(value) {
      const exact = Number(value);
      const kept = round(exact);
      // JSON has no NaN and no infinities, so these come as text.
      if (!Number.isFinite(exact)) return String(exact) === String(value) ? String(exact) : undefined;
      return Number.isFinite(kept) && (kept !== 0 || exact === 0) ? kept + 0 : undefined;
    },
    fetch: (cell) => shortest(Number(cell), round),
    add: (a, b) => Number(a) + Number(b),
    compare: (a, b) => (a === b ? 0 : Number(a) - Number(b)),
  };
}

/** PostgreSQL sends the shortest text that stands for the value, but none that lies halfway to the next one. */
function shortest(value: number, round: (value: number) => number): number {
  const nudges = [1 - Number.EPSILON, 1 + Number.EPSILON];
  const candidates = Array.from({ length: 17 }, (_, index) => Number(value.toPrecision(index + 1)));
  return candidates.find((short) => nudges.every((nudge) => round(short * nudge) === value)) ?? value;
}

function parse(value: Json): Decimal {
  const [, sign, whole, fraction, exponent = 0] = DECIMAL.exec(String(value)) as RegExpExecArray;
  const scale = fraction.length - Number(exponent);
  return rescale({ units: BigInt(sign + whole + fraction), scale }, Math.max(scale, 0));
}

/** Rounds a half away from zero. */
function rescale({ units, scale: from }: Decimal, scale: number): Decimal {
  const factor = 10n ** BigInt(Math.abs(scale - from));
  if (scale >= from) return { units: units * factor, scale };
  return { units: (units + (units < 0n ? -factor : factor) / 2n) / factor, scale };
}

function format({ units, scale }: Decimal): string {
  const digits = String(magnitude(units)).padStart(scale + 1, '0');
  return (
    (units < 0n ? '-' : '') + (scale === 0 ? digits : `${digits.slice(0, -scale)}.${digits.slice(-scale)}`)
  );
}

function magnitude(units: bigint): bigint {
  return units < 0n ? -units : units;
}
