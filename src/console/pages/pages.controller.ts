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

  // Express and Fastify have no wildcard in common.
  @Get(['', ':first', ':first/:second', ':first/:second/:third'])
  async page(@Req() request: Request, @Res() reply: Reply): Promise<void> {
    if (['api', 'assets'].includes(request.params.first)) throw notFound();
    const page = await this.read('index.html');
    if (!page) throw new Refusal(404, 'console-not-built', 'The console is not built. Run `npm run build`.');
    const html = page.toString().replace(/<base href="[^"]*"/, () => `<base href="${baseOf(request)}"`);
    send(reply, 200, { 'Content-Type': 'text/html; charset=utf-8' }, Buffer.from(html));
  }

  private read(...path: string[]): Promise<Buffer | undefined> {
    return readFile(join(this.options.assets ?? BUILT, ...path)).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'ENOENT') throw error;
      return undefined;
    });
  }
}

/** The way from the page up to the console's root. Being relative, it holds behind a proxy that adds a prefix. */
function baseOf({ originalUrl, params: { first, second, third } }: Request): string {
  const last = originalUrl.split('?')[0].split('/').at(-1) ?? '';
  const depth = [first, second, third].filter(Boolean).length - (last === '' ? 0 : 1);
  return depth < 0 ? `./${encodeURIComponent(last)}/` : `./${'../'.repeat(depth)}`;
}

function notFound(): Refusal {
  return new Refusal(404, 'not-found', 'The console has nothing at this address.');
}
