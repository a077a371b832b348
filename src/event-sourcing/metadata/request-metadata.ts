import { randomUUID } from 'node:crypto';
import { FILTERED } from '../serialization/field-marks.js';
import { toStorableText } from '../serialization/payload.js';
import type { Metadata } from './metadata.js';

const MAX_TEXT = 512;
const MAX_PARAMETERS = 20;
const SECRET_NAME = /pass|pwd|secret|token|hash|auth|key|credential|signature|session|cookie|otp|code/i;
/** Metadata is out of erasure's reach, so it takes nothing that is likely to name a person. */
const PERSONAL_NAME = /name|mail|login|phone|address|birth|search|^q$/i;
const EMAIL = /[^/]*(@|%40)[^/]*/g;

/** What Express's and Fastify's requests have in common. */
export interface HttpRequest {
  readonly headers: Record<string, string | string[] | undefined>;
  readonly ip?: string;
  readonly params?: object;
  readonly query?: object;
  readonly user?: { readonly id?: string | number; readonly sub?: string };
}

/** The body is left out: it reaches the command log as a command, whose personal fields are marked. */
export function describeRequest({ headers, ip, params, query, user }: HttpRequest): Metadata {
  return {
    requestId: text(headers['x-request-id']) ?? randomUUID(),
    remoteIp: text(ip),
    userAgent: text(headers['user-agent']),
    // The query, the fragment and the user part of a page's address can hold tokens and search terms.
    referer: text(headers.referer)
      ?.replace(/[?#].*/s, '')
      .replace(/^([^/]*\/\/)[^/]*@/, '$1')
      .replace(EMAIL, FILTERED),
    userId: text(user?.id ?? user?.sub),
    // Those of the route come first and win, so that a long query cannot crowd them out.
    params: parameters({ ...params, ...query, ...params }),
  };
}

function parameters(all: object): Record<string, string | undefined> | undefined {
  const entries = Object.entries(all)
    .filter(([name]) => name !== '__proto__')
    .slice(0, MAX_PARAMETERS)
    .map(
      ([name, value]) => [text(name) ?? '', isSensitive(name, text(value)) ? FILTERED : text(value)] as const,
    );
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function isSensitive(name: string, value = ''): boolean {
  return SECRET_NAME.test(name) || PERSONAL_NAME.test(name) || value.includes('@');
}

/** Nested values are dropped, since a secret could hide in them. */
function text(value: unknown): string | undefined {
  if (Array.isArray(value)) return text(value.filter((item) => typeof item === 'string').join(','));
  if (typeof value === 'number') return String(value);
  return typeof value === 'string' && value !== '' ? toStorableText(value.slice(0, MAX_TEXT)) : undefined;
}
