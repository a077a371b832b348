import { Get, Inject, Injectable, Req, Res } from '@nestjs/common';
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { send, type Reply, type Request } from '../http/exchange.js';
import { Refusal } from '../http/same-site.guard.js';
import { CONSOLE_OPTIONS, type ConsoleOptions } from '../options.js';

// The same folder whether this file runs from src or from dist.
const BUILT = fileURLToPath(new URL('../../../dist/web/console', import.meta.url));

const TYPES: Record<string, string> = {
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

/** Serves the built app. */
@Injectable()
export class PagesController {
  constructor(@Inject(CONSOLE_OPTIONS) private readonly options: ConsoleOptions) {}

  @Get('assets/:file')
  async asset(@Req() { params: { file } }: Request, @Res() reply: Reply): Promise<void> {
    const type = /^\w[\w.-]{0,200}$/.test(file) ? TYPES[extname(file)] : undefined;
    const content = type && (await this.read('assets', file));
    if (!content) throw notFound();
    // Their names hold a hash of their content.
    send(
      reply,
      200,
      { 'Content-Type': type, 'Cache-Control': 'private, max-age=31536000, immutable' },
      content,
    );
  }

  /** `routePages` gives it its paths. */
  async page(@Req() request: Request, @Res() reply: Reply): Promise<void> {
    const steps = stepsOf(request);
    if (['api', 'assets'].includes(steps[0])) throw notFound();
    const page = await this.read('index.html');
    if (!page) throw new Refusal(404, 'console-not-built', 'The console is not built. Run `npm run build`.');
    const html = page
      .toString()
      .replace(/<base href="[^"]*"/, () => `<base href="${baseOf(request, steps)}"`);
    send(reply, 200, { 'Content-Type': 'text/html; charset=utf-8' }, Buffer.from(html));
  }

  private read(...path: string[]): Promise<Buffer | undefined> {
    return readFile(join(this.options.assets ?? BUILT, ...path)).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'ENOENT') throw error;
      return undefined;
    });
  }
}

/** Express and Fastify have no wildcard in common. Call it once the adapter is known, before routes are read. */
export function routePages(adapter: string): void {
  const { prototype } = PagesController;
  const paths = ['', adapter === 'fastify' ? '*' : '*steps'];
  Get(paths)(prototype, 'page', Object.getOwnPropertyDescriptor(prototype, 'page')!);
}

/** The steps of the path below the console's root. Both adapters decode them, which can add slashes. */
function stepsOf({ originalUrl, params }: Request): string[] {
  const path = originalUrl.split('?')[0];
  const below = [params['*'] ?? params.steps ?? []].flat().join('/');
  if (below === '') return path.endsWith('/') ? [''] : [];
  return path.split('/').slice(path.split(/%2f/i).length - 1 - below.split('/').length);
}

/** The way from the page up to the console's root. Being relative, it holds behind a proxy that adds a prefix. */
function baseOf({ originalUrl }: Request, steps: readonly string[]): string {
  if (steps.length > 0) return `./${'../'.repeat(steps.length - 1)}`;
  return `./${encodeURIComponent(originalUrl.split('?')[0].split('/').at(-1) ?? '')}/`;
}

function notFound(): Refusal {
  return new Refusal(404, 'not-found', 'The console has nothing at this address.');
}
