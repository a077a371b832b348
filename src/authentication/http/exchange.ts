import type { IncomingHttpHeaders } from 'node:http';

/** What Express's and Fastify's requests have in common. */
export interface Request {
  readonly method: string;
  readonly headers: IncomingHttpHeaders;
  /** These three follow the host's setting for trusted proxies. */
  readonly ip?: string;
  readonly host?: string;
  readonly protocol: string;
  user?: object;
}

/** What Express's and Fastify's responses have in common. */
export interface Reply {
  header(name: string, value: string): unknown;
}
