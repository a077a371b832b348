import { useState, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import { count, plural } from '../../shared';
import { duration } from '../format/duration';
import { stamp } from '../format/time';

/** Counts over equal steps of time, in milliseconds. */
interface Series {
  start: number;
  step: number;
  counts: number[];
}

interface RangeChartProps extends Series {
  estimated: boolean;
  /** `to` is the first moment after the range. */
  onRange: (from: number, to: number) => void;
}

const TICKS = [0, 0.25, 0.5, 0.75, 1];

/** Bars over time. A range is chosen by dragging, or with Shift and the arrow keys. */
export function RangeChart({ start, step, counts, estimated, onRange }: RangeChartProps): ReactNode {
  const [cursor, setCursor] = useState<number>();
  const [anchor, setAnchor] = useState<number>();
  const last = counts.length - 1;
  const clamp = (index: number): number => Math.max(0, Math.min(last, index));
  const at = clamp(cursor ?? last);
  const [low, high] = [Math.min(anchor ?? at, at), Math.max(anchor ?? at, at)];
  const peak = Math.max(1, ...counts);
  const timeOf = (index: number): string =>
    stamp(start + index * step).slice(0, step < 1000 ? 23 : step < 60_000 ? 19 : 16);
  const sum = (bars: number[]): string =>
    (estimated ? 'About ' : '') +
    plural(
      bars.reduce((a, b) => a + b, 0),
      'event',
    );
  const reading = `${sum(counts.slice(low, high + 1))} from ${timeOf(low)} to ${timeOf(high + 1)}`;

  function barAt({ clientX, currentTarget }: PointerEvent): number {
    const { left, width } = currentTarget.getBoundingClientRect();
    return clamp(Math.floor(((clientX - left) / width) * counts.length));
  }

  function reset(): void {
    setAnchor(undefined);
    setCursor(undefined);
  }

  function choose(from: number, to: number): void {
    reset();
    onRange(start + Math.min(from, to) * step, start + (Math.max(from, to) + 1) * step);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const moves: Partial<Record<string, number>> = {
      ArrowLeft: at - 1,
      ArrowRight: at + 1,
      Home: 0,
      End: last,
    };
    const to = moves[event.key];
    if (event.key === 'Enter') choose(low, high);
    else if (event.key === 'Escape') setAnchor(undefined);
    else if (to === undefined || event.altKey) return;
    else {
      setAnchor(event.shiftKey ? (anchor ?? at) : undefined);
      setCursor(clamp(to));
    }
    event.preventDefault();
  }

  return (
    <figure className="chart">
      <figcaption>
        <span>{cursor === undefined ? `${sum(counts)}, ${duration(step)} a bar` : reading}</span>
        <span className="muted pointer-hint">Drag to choose a range</span>
        <span className="muted keys-hint">
          <kbd>←</kbd> <kbd>→</kbd> move, <kbd>Shift</kbd> extends, <kbd>Enter</kbd> chooses
        </span>
      </figcaption>
      <div
        className="bars"
        role="slider"
        tabIndex={0}
        aria-label="Events over time"
        aria-valuemin={0}
        aria-valuemax={last}
        aria-valuenow={at}
        aria-valuetext={reading}
        onKeyDown={onKeyDown}
        onFocus={() => setCursor((now) => now ?? last)}
        onBlur={reset}
        onPointerDown={(event) => {
          if (event.button !== 0) return;
          event.currentTarget.setPointerCapture(event.pointerId);
          setAnchor(barAt(event));
          setCursor(barAt(event));
        }}
        onPointerMove={(event) => setCursor(barAt(event))}
        onPointerUp={(event) => anchor !== undefined && choose(anchor, barAt(event))}
        onPointerLeave={reset}
        onPointerCancel={reset}
      >
        <span className="peak">{count(peak)}</span>
        {counts.map((events, index) => (
          <div
            key={index}
            className={cursor !== undefined && index >= low && index <= high ? 'chosen' : undefined}
          >
            {events > 0 && <i style={{ height: `${(events / peak) * 100}%` }} />}
          </div>
        ))}
      </div>
      <div className="ticks" aria-hidden>
        {TICKS.map((part) => (
          <span key={part}>{tick(start + part * counts.length * step, counts.length * step)}</span>
        ))}
      </div>
    </figure>
  );
}

function tick(at: number, span: number): string {
  const text = stamp(at);
  if (span > 5 * 86_400_000) return text.slice(0, 10);
  if (span > 6 * 3_600_000) return text.slice(5, 16);
  return text.slice(11, span > 10_000 ? 19 : 23);
}
