/** An array or an object. */
export type Container = Record<string, unknown>;

/** Whether a value has members to fold. */
export function isContainer(value: unknown): value is Container {
  return typeof value === 'object' && value !== null && !withheld(value);
}

// Known by identity, so no payload can pose as erased. It is copied as the null that it stands for.
const ERASED = { toJSON: () => null };

const WITHHELD = new Map<unknown, string>([
  [ERASED, 'erased'],
  ['[filtered]', 'filtered'],
  ['[encrypted]', 'encrypted'],
]);

/** Why the server left a value out, if it did. */
export function withheld(value: unknown): string | undefined {
  return WITHHELD.get(value);
}

/** The data, with the fields that erasure has made null told apart from other nulls. */
export function withErased(data: Container, erased: string[]): Container {
  const gone = erased.filter((field) => data[field] === null);
  return gone.length === 0 ? data : { ...data, ...Object.fromEntries(gone.map((field) => [field, ERASED])) };
}

/** The path of a member, as it would be written in JavaScript. */
export function pathTo(path: string, key: string, inArray: boolean): string {
  if (inArray) return `${path}[${key}]`;
  if (!/^[\w$]+$/.test(key)) return `${path}[${JSON.stringify(key)}]`;
  return path ? `${path}.${key}` : key;
}

/** The paths to unfold, shallow ones first, so that about `lines` lines show however large the value is. */
export function unfolded(root: unknown, lines: number, perContainer: number): Set<string> {
  const open = new Set<string>();
  const queue = [{ value: root, path: '', depth: 0 }];
  let left = lines;
  for (const { value, path, depth } of queue) {
    if (!isContainer(value) || depth > 24) continue;
    const keys = Object.keys(value).slice(0, perContainer);
    if (depth > 0 && keys.length > left) continue;
    left -= keys.length;
    open.add(path);
    for (const key of keys) {
      queue.push({ value: value[key], path: pathTo(path, key, Array.isArray(value)), depth: depth + 1 });
    }
  }
  return open;
}
