import { ForbiddenException, type CanActivate } from '@nestjs/common';
import type { Principal } from './authentication/index.js';
import { ConsoleModule } from './console/index.js';

/** Runs after the global guard, which has put whoever is signed in on the request. */
const adminsOnly: CanActivate = {
  canActivate(context) {
    if (context.switchToHttp().getRequest<{ user?: Principal }>().user?.role === 'admin') return true;
    throw new ForbiddenException({ code: 'forbidden', message: 'This needs the role admin.' });
  },
};

/** This app's console: at /console, for admins. */
export const appConsole = ConsoleModule.register({ guard: adminsOnly, signInUrl: '/' });
