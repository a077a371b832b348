import { useNavigate, useSearchParams } from 'react-router';

/** Values for the URL's query. An empty one is left out. */
export type Changes = Record<string, string | number | null | undefined>;

/** A path with a query. */
export function withQuery(path: string, changes: Changes, from = ''): string {
  const query = new URLSearchParams(from);
  for (const [name, value] of Object.entries(changes)) {
    if (value == null || value === '') query.delete(name);
    else query.set(name, String(value));
  }
  return query.size > 0 ? `${path}?${query}` : path;
}

/** The view's state, which lives in the URL so that it can be reloaded, shared and gone back to. */
export function useAddress(): [
  Partial<Record<string, string>>,
  (changes: Changes, replace?: boolean) => void,
] {
  const [params] = useSearchParams();
  const navigate = useNavigate();
  function change(changes: Changes, replace = false): void {
    // From the address itself, which may be ahead of the last render.
    const search = withQuery('', changes, location.search);
    if (search !== location.search) void navigate({ search }, { replace });
  }
  return [Object.fromEntries(params), change];
}
