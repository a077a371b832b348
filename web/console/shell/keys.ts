import { useEffect, useEffectEvent } from 'react';

const CHORD_MS = 1500;

let lead: KeyboardEvent | undefined;
const names = new WeakMap<KeyboardEvent, string>();

/** A key's name, after `g ` if that came just before. Remembered, since several listeners ask. */
function nameOf(event: KeyboardEvent): string {
  if (!names.has(event)) {
    const follows = lead && event.timeStamp - lead.timeStamp < CHORD_MS;
    names.set(event, follows ? `g ${event.key}` : event.key);
    lead = !follows && event.key === 'g' ? event : undefined;
  }
  return names.get(event)!;
}

/** Binds keys for as long as a component is shown. They rest while someone types or a dialog is open. */
export function useKeys(bindings: Record<string, (() => unknown) | undefined>): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented) return;
    if (document.querySelector('dialog[open]')) return;
    const field = (event.target as Element).closest<HTMLElement>('input:not([type=range]), select, textarea');
    if (field) return;
    const action = bindings[nameOf(event)];
    if (!action) return;
    event.preventDefault();
    action();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    document.addEventListener('keydown', listener);
    return () => document.removeEventListener('keydown', listener);
  }, []);
}

/** Moves the focus to the main link of the next or the previous row. */
export function stepRows(by: 1 | -1): void {
  const links = [...document.querySelectorAll<HTMLElement>('main .row-link')];
  const at = links.findIndex((link) => link.closest('tr, li')?.contains(document.activeElement));
  links[at < 0 ? 0 : at + by]?.focus();
}
