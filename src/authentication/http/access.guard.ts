import { ForbiddenException, Inject, Injectable, UnauthorizedException } from '@nestjs/common';
import type { CanActivate, ExecutionContext } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { PUBLIC_KEY, ROLES, ROLES_KEY, type Principal, type Role } from '../../platform/api/index.js';
import { OPTIONS, type AuthenticationOptions } from '../options.js';
import { Sessions } from '../session/sessions.js';
import { assertSameOrigin } from './cross-site.js';
import type { Reply, Request } from './exchange.js';
import { tokenOf } from './token.js';

/** A principal, with the session that it came by. */
export interface SignedIn extends Principal {
  readonly sessionId: string;
}

/** Closes every route that is not public, and puts whoever is signed in on `request.user`. */
@Injectable()
export class AccessGuard implements CanActivate {
  constructor(
    private readonly reflector: Reflector,
    private readonly sessions: Sessions,
    @Inject(OPTIONS) private readonly options: AuthenticationOptions,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const access = this.accessTo(context);
    if (access === 'public') return true;
    if (context.getType() !== 'http') return false;
    const request = context.switchToHttp().getRequest<Request>();
    const user = await this.identify(request);
    if (!user) {
      context.switchToHttp().getResponse<Reply>().header('WWW-Authenticate', 'Bearer');
      throw new UnauthorizedException({ code: 'not-signed-in', message: 'Sign in first.' });
    }
    if (!access.includes(user.role))
      throw new ForbiddenException({
        code: 'forbidden',
        message: `This needs the role ${access.join(' or ')}.`,
      });
    request.user = user;
    return true;
  }

  /** A route's own mark beats its controller's, and roles beat `@Public()` in the same place. */
  private accessTo(context: ExecutionContext): readonly Role[] | 'public' {
    for (const target of [context.getHandler(), context.getClass()]) {
      const roles = this.reflector.get<Role[] | undefined>(ROLES_KEY, target);
      if (roles) return roles;
      if (this.reflector.get<boolean | undefined>(PUBLIC_KEY, target)) return 'public';
    }
    return ROLES;
  }

  private async identify(request: Request): Promise<SignedIn | undefined> {
    const presented = tokenOf(request);
    if (!presented) return undefined;
    if (presented.fromCookie) assertSameOrigin(request, this.options.trustedOrigins);
    return this.sessions.resume(presented.token);
  }
}
