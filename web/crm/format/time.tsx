import type { ReactNode } from 'react';

const UNITS = [
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
] as const;

/** A calendar date, `YYYY-MM-DD`, as the reader's locale writes it. */
export function day(date: string): string {
  return new Date(`${date}T12:00`).toLocaleDateString(undefined, { dateStyle: 'medium' });
}

/** A point in time, in the reader's locale and zone. */
export function moment(time: string): string {
  return new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
}

/** A time as `YYYY-MM-DDTHH:mm` in the reader's zone, which is what date fields hold. */
export function localTime(time: string | number = Date.now()): string {
  const date = new Date(time);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

/** Today's date in the reader's zone. */
export function today(): string {
  return localTime().slice(0, 10);
}

/** A length of time in its largest unit. */
export function duration(seconds: number): string {
  const [unit, size] = UNITS.find(([, size]) => seconds >= size) ?? [];
  if (!size) return 'under a minute';
  return (seconds / size).toLocaleString('en', {
    style: 'unit',
    unit,
    unitDisplay: 'long',
    maximumFractionDigits: 1,
  });
}

/** A time: relative to now within a week, and else its date. */
export function When({ time }: { time: string }): ReactNode {
  return (
    <time dateTime={time} title={moment(time)}>
      {relative(time)}
    </time>
  );
}

function relative(time: string): string {
  const seconds = (Date.parse(time) - Date.now()) / 1000;
  if (Math.abs(seconds) > 7 * 86_400) return day(localTime(time).slice(0, 10));
  const [unit, size] = UNITS.find(([, size]) => Math.abs(seconds) >= size) ?? [];
  return unit && size
    ? new Intl.RelativeTimeFormat('en').format(Math.round(seconds / size), unit)
    : 'just now';
}
