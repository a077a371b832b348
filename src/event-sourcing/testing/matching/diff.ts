import { inspect } from 'node:util';
import { EventLike } from './event-like.js';
import { isMatcher, isObject, isRecord, sameValue } from './same-value.js';

const MAX_LISTED = 20;

/** A value on one line, with its matchers by name. */
export function show(value: unknown, depth = 0): string {
  if (value instanceof EventLike) return `${value.type.name} like ${show(value.fields)}`;
  if (isMatcher(value)) {
    const { sample } = value as { sample?: unknown };
    return value.toAsymmetricMatcher?.() ?? `${value.constructor.name} ${show(sample, depth + 1)}`;
  }
  if (depth < 8 && Array.isArray(value)) return `[${value.map((item) => show(item, depth + 1)).join(', ')}]`;
  if (depth >= 8 || !isRecord(value)) return inspect(value, { breakLength: Infinity });
  const fields = Object.entries(value).map(([field, inner]) => `${field}: ${show(inner, depth + 1)}`);
  const name = nameOf(value);
  return `${name === 'Object' ? '' : `${name} `}{${fields.length > 0 ? ` ${fields.join(', ')} ` : ''}}`;
}

/** Two lists side by side: `-` is expected and absent, `+` is there and not expected. */
export function diffLists(expected: readonly unknown[], actual: readonly unknown[]): string {
  // best[i][j] is the score of the best alignment of what follows i and j.
  const best = Array.from({ length: expected.length + 1 }, () => new Float64Array(actual.length + 1));
  for (let i = expected.length - 1; i >= 0; i--) {
    for (let j = actual.length - 1; j >= 0; j--) {
      best[i][j] = Math.max(
        best[i + 1][j],
        best[i][j + 1],
        best[i + 1][j + 1] + nearness(expected[i], actual[j]),
      );
    }
  }
  const lines: string[] = [];
  for (let i = 0, j = 0; i < expected.length || j < actual.length;) {
    const near = i < expected.length && j < actual.length ? nearness(expected[i], actual[j]) : 0;
    if (near > 0 && best[i][j] === best[i + 1][j + 1] + near)
      lines.push(diffPair(expected[i++], actual[j++]));
    else if (i < expected.length && best[i][j] === best[i + 1][j]) lines.push(`- ${show(expected[i++])}`);
    else lines.push(`+ ${show(actual[j++])}`);
  }
  return ['- expected, + actual', '', ...lines].join('\n');
}

/** For a value that is not among the actual ones: how the nearest three differ, or else what is there. */
export function diffNearest(expected: unknown, actual: readonly unknown[]): string {
  const nearest = actual
    .map((value) => ({ value, near: nearness(expected, value) }))
    .filter(({ near }) => near > 0)
    .sort((a, b) => b.near - a.near)
    .slice(0, 3);
  if (nearest.length === 0)
    return actual.length === 0 ? 'There are none.' : `There are only:\n${list(actual)}`;
  return [
    'The nearest (- expected, + actual):',
    ...nearest.map(({ value }) => diffPair(expected, value)),
  ].join('\n');
}

export function list(values: readonly unknown[]): string {
  const more = values.length > MAX_LISTED ? [`  and ${values.length - MAX_LISTED} more`] : [];
  return [...values.slice(0, MAX_LISTED).map((value) => `  ${show(value)}`), ...more].join('\n');
}

function diffPair(expected: unknown, actual: unknown): string {
  if (sameValue(expected, actual)) return `  ${show(actual)}`;
  const lines = compareFields(expected as object, actual as object).flatMap(
    ({ field, wanted, found, same }) => {
      if (same) return found === undefined ? [] : `    ${field}: ${show(found)}`;
      return [`-   ${field}: ${show(wanted)}`, `+   ${field}: ${show(found)}`];
    },
  );
  return [`  ${nameOf(actual as object)} {`, ...lines, '  }'].join('\n');
}

/** 0 for values of different classes, and highest for equal ones. */
function nearness(expected: unknown, actual: unknown): number {
  if (sameValue(expected, actual)) return 8;
  if (!isObject(expected) || !isObject(actual)) return 0;
  if ((expected instanceof EventLike ? expected.type : expected.constructor) !== actual.constructor) return 0;
  const fields = compareFields(expected, actual);
  return 1 + fields.filter(({ same }) => same).length / (fields.length + 1);
}

function compareFields(
  expected: object,
  actual: object,
): { field: string; wanted: unknown; found: unknown; same: boolean }[] {
  const partial = expected instanceof EventLike;
  const fields = partial ? expected.fields : expected;
  return Object.keys({ ...actual, ...fields }).map((field) => {
    const [wanted, found] = [fields, actual].map((holder): unknown => holder[field as keyof object]);
    const same = (partial && !Object.hasOwn(fields, field)) || sameValue(wanted, found, partial);
    return { field, wanted, found, same };
  });
}

function nameOf(value: object): string {
  return value.constructor?.name ?? 'Object';
}
