import { CircleAlert, CircleCheck, X } from 'lucide-react';
import { useSyncExternalStore, type ReactNode } from 'react';
import { Button } from './button';

const SHOWN_MS = { success: 5000, danger: 12_000 };

let shown: { id: number; text: string; tone: keyof typeof SHOWN_MS }[] = [];
let lastId = 0;
const listeners = new Set<() => void>();

function show(toasts: typeof shown): void {
  shown = toasts;
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function dismiss(id: number): void {
  show(shown.filter((other) => other.id !== id));
}

/** Says briefly, also to a screen reader, how something turned out. */
export function toast(text: string, tone: keyof typeof SHOWN_MS = 'success'): void {
  const id = ++lastId;
  show([...shown.filter((other) => other.text !== text).slice(-2), { id, text, tone }]);
  setTimeout(() => dismiss(id), SHOWN_MS[tone]);
}

/** Where toasts appear. An app renders it once. */
export function Toasts(): ReactNode {
  return (
    <div className="toasts" aria-live="polite">
      {useSyncExternalStore(subscribe, () => shown).map(({ id, text, tone }) => (
        <div key={id} className={`toast tone-${tone}`}>
          {tone === 'success' ? <CircleCheck aria-hidden /> : <CircleAlert aria-hidden />}
          <p className="grow">{text}</p>
          <Button variant="quiet" small icon={X} aria-label="Dismiss" onClick={() => dismiss(id)} />
        </div>
      ))}
    </div>
  );
}
