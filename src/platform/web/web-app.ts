import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Catch, NotFoundException, type ArgumentsHost, type ExceptionFilter } from '@nestjs/common';
import type { NestExpressApplication } from '@nestjs/platform-express';
import express, { type Request, type Response } from 'express';
import type { Settings } from '../settings/settings.js';

// The same folder whether this file runs from src or from dist.
const BUILT = fileURLToPath(new URL('../../../dist/web/crm', import.meta.url));

/** Serves the CRM's web app at `/`. A request that is not for one of its pages goes to `otherwise`. */
export function serveWebApp(
  app: NestExpressApplication,
  settings: Settings,
  otherwise: ExceptionFilter,
): void {
  // Their names hold a hash of their content.
  const forGood = { immutable: true, maxAge: '1y', index: false, redirect: false };
  app.use('/assets', express.static(join(BUILT, 'assets'), forGood));
  app.useGlobalFilters(new PageFallback(settings, otherwise));
}

/** Answers with the page only where no route did, so that it never hides one. */
@Catch(NotFoundException)
class PageFallback implements ExceptionFilter {
  constructor(
    private readonly settings: Settings,
    private readonly otherwise: ExceptionFilter,
  ) {}

  async catch(error: NotFoundException, host: ArgumentsHost): Promise<void> {
    if (!wantsPage(host.switchToHttp().getRequest())) return void this.otherwise.catch(error, host);

    const page = await readFile(join(BUILT, 'index.html'), 'utf8').catch(() => undefined);
    if (page === undefined) {
      const message = 'The web app is not built. Run `npm run build`.';
      return void this.otherwise.catch(new NotFoundException({ code: 'web-app-not-built', message }), host);
    }
    const signUp = `name="sign-up" content="${this.settings.allowSignUp ? 'open' : 'closed'}"`;
    const response = host.switchToHttp().getResponse<Response>();
    response
      .set('Cache-Control', 'no-cache')
      .type('html')
      .send(page.replace(/name="sign-up" content="\w+"/, signUp));
  }
}

function wantsPage({ method, path, route, headers }: Request): boolean {
  if (route || !['GET', 'HEAD'].includes(method) || /^\/(api|assets)(\/|$)/i.test(path)) return false;
  return path === '/' || (headers.accept?.includes('text/html') ?? false);
}
