import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { useNavigate, useSearchParams } from 'react-router';
import { SearchBox } from '../../shared';

/** State that lives in the URL's query, so that a view can be reloaded and shared. */
export function useParam(name: string, fallback = ''): [string, (value: string) => void] {
  const [params] = useSearchParams();
  const navigate = useNavigate();
  function set(value: string): void {
    // From the address itself, which may be ahead of the last render.
    const next = new URLSearchParams(location.search);
    if (value === fallback) next.delete(name);
    else next.set(name, value);
    void navigate({ search: next.toString() }, { replace: true, preventScrollReset: true });
  }
  return [params.get(name) ?? fallback, set];
}

/** The text, once typing has paused. */
export function useSettled(text: string): string {
  const [settled, setSettled] = useState(text);
  useEffect(() => {
    const timer = setTimeout(setSettled, 200, text);
    return () => clearTimeout(timer);
  }, [text]);
  return settled;
}

/** A search box for the URL's `q`. */
export function Search({ label }: { label: string }): ReactNode {
  const [q, setQ] = useParam('q');
  const [draft, setDraft] = useState<string>();
  const commit = useEffectEvent(setQ);
  if (draft === q) setDraft(undefined);
  useEffect(() => {
    if (draft === undefined) return;
    const timer = setTimeout(() => commit(draft), 200);
    return () => clearTimeout(timer);
  }, [draft]);
  return (
    <SearchBox
      label={label}
      maxLength={200}
      value={draft ?? q}
      onChange={({ target }) => setDraft(target.value)}
    />
  );
}
