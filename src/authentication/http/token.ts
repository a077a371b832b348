import { parseCookie, stringifySetCookie } from 'cookie';
import type { Ticket } from '../session/sessions.js';
import type { Reply, Request } from './exchange.js';

const COOKIE = 'annals_session';
const ATTRIBUTES = { httpOnly: true, sameSite: 'lax', path: '/' } as const;

/** A bearer token wins, even a wrong one. Other schemes are passed over: they are meant for a proxy. */
export function tokenOf({ headers }: Request): { token: string; fromCookie: boolean } | undefined {
  const bearer = /^Bearer\b(.*)$/i.exec(headers.authorization ?? '');
  if (bearer) return { token: bearer[1].trim(), fromCookie: false };
  const token = parseCookie(headers.cookie ?? '')[COOKIE];
  return token ? { token, fromCookie: true } : undefined;
}

/** Gives a browser the token where scripts cannot read it. */
export function setTokenCookie(reply: Reply, { token, expiresAt }: Ticket, secure: boolean): void {
  reply.header(
    'Set-Cookie',
    stringifySetCookie(COOKIE, token, { ...ATTRIBUTES, secure, expires: expiresAt }),
  );
}

/** Has a browser drop the token. */
export function clearTokenCookie(reply: Reply): void {
  reply.header('Set-Cookie', stringifySetCookie(COOKIE, '', { ...ATTRIBUTES, maxAge: 0 }));
}
