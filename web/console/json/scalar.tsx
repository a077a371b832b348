import { EyeOff } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { short } from '../format/ids';
import { count } from '../../shared';
import { isContainer, withheld } from './values';

const FIRST_CHARACTERS = 400;
const MORE_CHARACTERS = 20_000;
const FIELDS = 6;

/** A value in a few characters: members are counted, and long text is cut. */
export function Brief({ value, length = 60 }: { value: unknown; length?: number }): ReactNode {
  const reason = withheld(value);
  if (reason) {
    return (
      <span className={`withheld tone-${reason === 'erased' ? 'warning' : 'neutral'}`}>
        <EyeOff aria-hidden />
        {reason}
      </span>
    );
  }
  if (isContainer(value)) {
    const size = count(Array.isArray(value) ? value.length : Object.keys(value).length);
    const inside = size === '0' ? '' : `…${size}`;
    return <span className="muted">{Array.isArray(value) ? `[${inside}]` : `{${inside}}`}</span>;
  }
  if (typeof value !== 'string') return <span className="json-literal">{String(value)}</span>;
  const text = JSON.stringify(value.slice(0, length));
  return <bdi className="json-string">{value.length > length ? `${text.slice(0, -1)}…` : text}</bdi>;
}

/** A value without members. Long text comes in parts, because laying it out is what takes time. */
export function Scalar({ value }: { value: unknown }): ReactNode {
  const [length, setLength] = useState(FIRST_CHARACTERS);
  const left = typeof value === 'string' ? value.length - length : 0;
  return (
    <>
      <Brief value={value} length={length} />
      {left > 0 && (
        <button type="button" className="more" onClick={() => setLength(length + MORE_CHARACTERS)}>
          {count(left)} more characters
        </button>
      )}
    </>
  );
}

/** The first fields of a payload on one line. Ids, which say least, come last. */
export function Preview({ value, omit }: { value: unknown; omit?: string }): ReactNode {
  if (!isContainer(value)) return <Brief value={value} />;
  const isId = (key: string): number => Number(/(^id|Id)$/.test(key));
  const keys = Object.keys(value)
    .slice(0, 30)
    .filter((key) => omit === undefined || value[key] !== omit)
    .sort((a, b) => isId(a) - isId(b));
  return (
    <>
      {keys.slice(0, FIELDS).map((key) => (
        <span key={key} className="pair">
          {!Array.isArray(value) && <span className="muted">{key.slice(0, 40)} </span>}
          <Brief value={shortened(value[key])} length={48} />{' '}
        </span>
      ))}
      {keys.length > FIELDS && <span className="muted">…</span>}
    </>
  );
}

function shortened(value: unknown): unknown {
  return typeof value === 'string' && value.length === 36 ? short(value) : value;
}
