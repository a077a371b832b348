import { ForbiddenException } from '@nestjs/common';
import type { Request } from './exchange.js';

const SAFE_METHODS = new Set(['GET', 'HEAD', 'OPTIONS']);

/** Refuses a write that a page of another origin sent. SameSite alone lets sibling subdomains and ports in. */
export function assertSameOrigin(request: Request, trustedOrigins: readonly string[] = []): void {
  if (SAFE_METHODS.has(request.method) || isSameOrigin(request)) return;
  if (trustedOrigins.includes(request.headers.origin ?? '')) return;
  const message =
    'A page of another origin may not write with the cookie. Send a bearer token, or trust that origin.';
  throw new ForbiddenException({ code: 'cross-site-request', message });
}

/** Pages can set neither header, and a write without both does not come from a browser. */
function isSameOrigin({ headers: { origin, 'sec-fetch-site': site }, host }: Request): boolean {
  if (site !== undefined) return site === 'same-origin' || site === 'none';
  return origin === undefined || (URL.canParse(origin) && new URL(origin).host === host);
}
