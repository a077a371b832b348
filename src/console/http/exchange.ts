import type { IncomingHttpHeaders } from 'node:http';

/** What Express's and Fastify's requests have in common. */
export interface Request {
  readonly method: string;
  readonly originalUrl: string;
  readonly headers: IncomingHttpHeaders;
  /** Follows the setting for trusted proxies. */
  readonly host?: string;
  readonly params: Record<string, string>;
  readonly query: Record<string, unknown>;
  readonly body?: unknown;
}

/** What their responses have in common. */
export interface Reply {
  status(code: number): unknown;
  header(name: string, value: string): unknown;
  send(body?: Buffer): unknown;
}

const POLICY = [
  `default-src 'none'`,
  ...['script-src', 'style-src', 'img-src', 'font-src', 'connect-src', 'base-uri'].map(
    (name) => `${name} 'self'`,
  ),
  `form-action 'none'`,
  `frame-ancestors 'none'`,
];

const HEADERS = {
  'Cache-Control': 'no-store',
  'Content-Security-Policy': POLICY.join('; '),
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
  'X-Frame-Options': 'DENY',
};

/** Answers directly, so that no interceptor of the host reshapes or caches what the pages expect. */
export function send(
  reply: Reply,
  status: number,
  headers: Record<string, string> = {},
  body?: Buffer,
): void {
  reply.status(status);
  for (const [name, value] of Object.entries({ ...HEADERS, ...headers })) reply.header(name, value);
  reply.send(body);
}

export function sendJson(reply: Reply, answer: object, status = 200): void {
  const type = status < 400 ? 'application/json' : 'application/problem+json';
  send(reply, status, { 'Content-Type': `${type}; charset=utf-8` }, Buffer.from(JSON.stringify(answer)));
}
