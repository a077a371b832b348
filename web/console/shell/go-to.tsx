import { useId, useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { Dialog } from '../../shared';
import { useOverview } from '../api/reading';
import type { Overview } from '../api/types';
import { withQuery } from './address';
import { paths } from './paths';
import { SECTIONS } from './sections';

type Destination = [kind: string, name: string, to: string];

function destinations(text: string, { eventTypes, streamTypes, commandNames }: Overview): Destination[] {
  const matching = (all: Destination[]): Destination[] =>
    all.filter(([, name]) => name.toLowerCase().includes(text.toLowerCase()));
  const screens = matching(SECTIONS.map(({ name, to }) => ['Screen', name, to]));
  if (!text) return screens;

  const searches: Destination[] = [
    ['Streams with', text, withQuery('/streams', { q: text })],
    ['Events with value', text, paths.events({ payload: text })],
    ['Events by user', text, paths.events({ userId: text })],
    ['Correlation', text, paths.events({ correlationId: text })],
  ];
  if (/^\d+$/.test(text)) return [['Event at', text, paths.event(text)], ...searches];
  if (/^[\da-f]{8}-[\da-f-]{27}$/i.test(text)) {
    return [['Event', text, paths.event(text)], ['Command', text, paths.command(text)], ...searches];
  }
  const names = matching([
    ...eventTypes.map((type): Destination => ['Event type', type, paths.events({ type })]),
    ...streamTypes.map((type): Destination => ['Stream type', type, withQuery('/streams', { type })]),
    ...commandNames.map((name): Destination => ['Commands', name, withQuery('/commands', { name })]),
  ]);
  return [...screens, ...names.slice(0, 7), ...searches];
}

/** Takes an id, a position, a name or a value, and offers what it could lead to. */
export function GoTo({ onClose }: { onClose: () => void }): ReactNode {
  const [text, setText] = useState('');
  const [at, setAt] = useState(0);
  const navigate = useNavigate();
  const id = useId();
  const options = destinations(text.trim(), useOverview());

  function go(to: string): void {
    onClose();
    void navigate(to);
  }

  return (
    <Dialog title="Go to" onClose={onClose}>
      <input
        className="input"
        role="combobox"
        aria-label="Id, position, name or value"
        placeholder="An id, a position, a name or a value"
        aria-expanded
        aria-controls={id}
        aria-activedescendant={`${id}-${at}`}
        value={text}
        onChange={({ target }) => {
          setText(target.value);
          setAt(0);
        }}
        onKeyDown={(event) => {
          if (event.key === 'Enter') go(options[at][2]);
          else if (event.key === 'ArrowDown') setAt((at + 1) % options.length);
          else if (event.key === 'ArrowUp') setAt((at + options.length - 1) % options.length);
          else return;
          event.preventDefault();
        }}
      />
      <ul id={id} role="listbox" aria-label="Destinations" className="destinations">
        {options.map(([kind, name, to], index) => (
          <li
            key={to}
            id={`${id}-${index}`}
            role="option"
            aria-selected={index === at}
            onClick={() => go(to)}
          >
            <span className="muted">{kind}</span> <span className="clipped">{name}</span>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
