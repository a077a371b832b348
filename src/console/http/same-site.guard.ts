import { HttpException, Injectable, type CanActivate, type ExecutionContext } from '@nestjs/common';
import type { Request } from './exchange.js';

/** A refusal of the console's own, which is answered alike on every host. */
export class Refusal extends HttpException {
  constructor(status: number, code: string, message: string) {
    super({ code, message }, status);
  }
}

/** Keeps other sites' pages away from the API, also where the host signs in by cookie or allows them by CORS. */
@Injectable()
export class SameSiteGuard implements CanActivate {
  canActivate(context: ExecutionContext): boolean {
    const request = context.switchToHttp().getRequest<Request>();
    const acts = request.method === 'POST';
    if ((acts || request.headers.origin !== undefined) && isForeign(request))
      throw new Refusal(403, 'cross-site-request', 'A page of another origin may not use the console.');
    // No form can send a header, however old the browser.
    if (acts && request.headers['annals-console'] === undefined)
      throw new Refusal(400, 'console-header-missing', 'An action needs the header "Annals-Console: 1".');
    return true;
  }
}

/** Browsers send Sec-Fetch-Site only to secure addresses. */
function isForeign({ headers: { origin, 'sec-fetch-site': site }, host }: Request): boolean {
  if (site !== undefined) return site !== 'same-origin';
  return origin !== undefined && !(URL.canParse(origin) && new URL(origin).host === host);
}
