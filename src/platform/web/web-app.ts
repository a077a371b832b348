import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Catch, NotFoundException, type ArgumentsHost, type ExceptionFilter } from '@nestjs/common';
import type { NestExpressApplication } from '@nestjs/platform-express';
import express, { type Request, type Response } from 'express';

// The same folder whether this file runs from src or from dist.
const BUILT = fileURLToPath(new URL('../../../dist/web/crm', import.meta.url));

/** Serves the CRM's web app at `/`. A request that is not for one of its pages goes to `otherwise`. */
export function serveWebApp(app: NestExpressApplication, otherwise: ExceptionFilter): void {
  // Their names hold a hash of their content.
  const forGood = { immutable: true, maxAge: '1y', index: false, redirect: false };
  app.use('/assets', express.static(join(BUILT, 'assets'), forGood));
  app.useGlobalFilters(new PageFallback(otherwise));
}

/** Answers with the page only where no route did, so that it never hides one. */
@Catch(NotFoundException)
class PageFallback implements ExceptionFilter {
  constructor(private readonly otherwise: ExceptionFilter) {}

  catch(error: NotFoundException, host: ArgumentsHost): void {
    if (!wantsPage(host.switchToHttp().getRequest())) return void this.otherwise.catch(error, host);

    const response = host.switchToHttp().getResponse<Response>();
    const options = { root: BUILT, headers: { 'Cache-Control': 'no-cache' } };
    response.sendFile('index.html', options, (failure) => {
      if (!failure || response.headersSent) return;
      const message = 'The web app is not built. Run `npm run build`.';
      this.otherwise.catch(new NotFoundException({ code: 'web-app-not-built', message }), host);
    });
  }
}

function wantsPage({ method, path, route, headers }: Request): boolean {
  if (route || !['GET', 'HEAD'].includes(method) || /^\/(api|assets)(\/|$)/i.test(path)) return false;
  return path === '/' || (headers.accept?.includes('text/html') ?? false);
}
