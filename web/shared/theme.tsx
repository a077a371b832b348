import { Monitor, Moon, Sun } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button } from './button';

const KEY = 'annals-theme';
const THEMES = [
  { name: 'system', icon: Monitor },
  { name: 'light', icon: Sun },
  { name: 'dark', icon: Moon },
];

/** Applies the theme that was last chosen in this browser. For an app's start. */
export function restoreTheme(): void {
  try {
    document.documentElement.dataset.theme = localStorage.getItem(KEY) ?? 'system';
  } catch {
    // Storage is blocked, so the system's theme holds.
  }
}

/** Steps through the system's, the light and the dark theme. */
export function ThemeButton(): ReactNode {
  const [at, setAt] = useState(() =>
    Math.max(
      0,
      THEMES.findIndex(({ name }) => name === document.documentElement.dataset.theme),
    ),
  );
  const next = (at + 1) % THEMES.length;
  return (
    <Button
      variant="quiet"
      small
      icon={THEMES[at].icon}
      aria-label={`Theme: ${THEMES[at].name}`}
      onClick={() => {
        setAt(next);
        choose(THEMES[next].name);
      }}
    />
  );
}

function choose(theme: string): void {
  document.documentElement.dataset.theme = theme;
  try {
    localStorage.setItem(KEY, theme);
  } catch {
    // Storage is blocked, so the choice lasts until the page is left.
  }
}
