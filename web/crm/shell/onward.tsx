import { useEffect, type ReactNode } from 'react';
import { Loading } from '../../shared';

/** Where the console lives, which is an app of its own. */
export const CONSOLE = '/console/';

/** The page of the console that sent the visitor here to sign in. No other address is followed. */
export function pageToReturnTo(): string | undefined {
  const next = new URLSearchParams(location.search).get('next') ?? '';
  return /^\/console(\/|\?|$)/.test(next) ? next : undefined;
}

/** Leaves this app for another page. */
export function Onward({ to }: { to: string }): ReactNode {
  useEffect(() => location.replace(to), [to]);
  return <Loading />;
}
