import { isContainer, pathTo, type Container } from './values';

/** A value that was added, removed or replaced. A side on which it is absent is undefined. */
export interface Change {
  path: string;
  before: unknown;
  after: unknown;
}

/** What differs between two JSON values, in reading order. It keeps its own stack, so any depth will do. */
export function difference(before: unknown, after: unknown): Change[] {
  const changes: Change[] = [];
  const stack: Change[] = [{ path: '', before, after }];
  for (let pair = stack.pop(); pair; pair = stack.pop()) {
    const { path, before: a, after: b } = pair;
    if (a === b) continue;
    if (!isContainer(a) || !isContainer(b) || Array.isArray(a) !== Array.isArray(b)) changes.push(pair);
    else {
      const members = Array.isArray(a) && Array.isArray(b) ? items(path, a, b) : fields(path, a, b);
      for (const member of members.reverse()) stack.push(member);
    }
  }
  return changes;
}

function fields(path: string, a: Container, b: Container): Change[] {
  const own = (of: Container, key: string): unknown => (Object.hasOwn(of, key) ? of[key] : undefined);
  return [...new Set([...Object.keys(b), ...Object.keys(a)])].map((key) => ({
    path: pathTo(path, key, false),
    before: own(a, key),
    after: own(b, key),
  }));
}

/** The ends that both share are left out, so that one item put in or taken out is one change. */
function items(path: string, a: unknown[], b: unknown[]): Change[] {
  let [endA, endB] = [a.length, b.length];
  if (endA !== endB) {
    while (endA > 0 && endB > 0 && JSON.stringify(a[endA - 1]) === JSON.stringify(b[endB - 1])) {
      endA--;
      endB--;
    }
  }
  return Array.from({ length: Math.max(endA, endB) }, (_, index) => ({
    path: pathTo(path, String(index), true),
    before: index < endA ? a[index] : undefined,
    after: index < endB ? b[index] : undefined,
  }));
}
