import type { ReactNode } from 'react';
import { duration } from './duration';

/** The local time as `2026-12-21 15:41:34.120`, which sorts and lines up. */
export function stamp(at: string | number): string {
  const date = new Date(at);
  if (Number.isNaN(date.getTime())) return '';
  const local = new Date(date.getTime() - date.getTimezoneOffset() * 60_000);
  return local.toISOString().replace('T', ' ').slice(0, -1);
}

/** "3 min ago", "in 2 d". */
export function relative(at: string): string {
  const ms = Date.now() - Date.parse(at);
  if (Math.abs(ms) < 2000) return 'just now';
  return ms > 0 ? `${duration(ms)} ago` : `in ${duration(-ms)}`;
}

/** A moment in local time, with UTC in its tooltip. */
export function Time({ at, exact }: { at: string; exact?: boolean }): ReactNode {
  const [day, time] = stamp(at).split(' ');
  return (
    <time dateTime={at} title={`${at} (${relative(at)})`}>
      <span className="muted day">{day}</span> {exact ? time : time?.slice(0, 8)}
    </time>
  );
}
