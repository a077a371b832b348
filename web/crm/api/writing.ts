import { request, RequestError, toast } from '../../shared';
import { cache, isPassing, noticeSignOut } from './reading';
import type { Resource } from './resources';

interface WriteOptions {
  body?: unknown;
  /** The record as the user saw it. The write is refused if it has changed since. */
  seen?: Resource;
}

/** A write that got no answer may have happened. Sent again with the same key, it happens only once. */
let unanswered: { what: string; key: string } | undefined;

/** The second press of a double click joins the first, which would otherwise make it look outdated. */
const underWay = new Map<string, Promise<unknown>>();

/** Writes to a path under /api, and then brings the screen up to date. */
export function write<T>(method: string, path: string, options: WriteOptions = {}): Promise<T> {
  const what = JSON.stringify([method, path, options.body, options.seen?.version]);
  const writing =
    underWay.get(what) ?? send(what, method, path, options).finally(() => underWay.delete(what));
  underWay.set(what, writing);
  return writing as Promise<T>;
}

async function send(
  what: string,
  method: string,
  path: string,
  { body, seen }: WriteOptions,
): Promise<unknown> {
  const key = unanswered?.what === what ? unanswered.key : newKey();
  const headers = { 'idempotency-key': key, ...(seen && { 'if-match': `"${seen.version}"` }) };
  unanswered = undefined;
  try {
    const answer = await request(method, `/api/${path}`, { body, headers });
    await cache.invalidateQueries();
    return answer;
  } catch (error) {
    noticeSignOut(error);
    if (isPassing(error)) unanswered = { what, key };
    else await cache.invalidateQueries();
    throw error;
  }
}

/** Tells the user how a write that has no form turned out. */
export function announce(writing: Promise<unknown>, done: string): void {
  writing.then(
    () => toast(done),
    (error: unknown) => toast(explain(error), 'danger'),
  );
}

/** Whether a write was refused because someone else's came first. */
export function isStale(error: unknown): boolean {
  return error instanceof RequestError && error.status === 412;
}

const WORDING: Record<string, string> = {
  'stale-version':
    'Someone else changed this first, so nothing was done. Look at it as it is now, then try again.',
  'customer-has-open-deals': 'This customer has open deals. Mark them as won or lost first.',
  'customer-archived': 'This customer is archived. Restore it first.',
  'deal-closed': 'This deal is closed. Reopen it first.',
  'stage-not-empty': 'This stage holds open deals. Move or close them first.',
  'last-stage': 'A pipeline needs at least one stage.',
};

/** An error in words for the user: the API's own, unless they speak of ids and versions. */
export function explain(error: unknown): string {
  return (error instanceof RequestError && WORDING[error.code]) || (error as Error).message;
}

/** `randomUUID` is missing from pages that are served over plain HTTP. */
function newKey(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join('-');
}
