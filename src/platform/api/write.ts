import { createParamDecorator, PreconditionFailedException } from '@nestjs/common';
import { InvalidInputError, type TransactionOptions } from '../../event-sourcing/index.js';
import type { Principal } from './access.js';
import { documented } from './documented.js';
import { OpenApi } from './open-api-decorators.js';

const MAX_KEY_LENGTH = 255;

interface WriteRequest {
  readonly method: string;
  readonly url: string;
  readonly headers: Record<string, string | undefined>;
  readonly params: Record<string, string | undefined>;
  readonly body?: unknown;
  readonly user?: Principal;
}

const options = createParamDecorator((_: unknown, context) =>
  writeOptions(context.switchToHttp().getRequest<WriteRequest>()),
);

/**
 * Gives a route the `TransactionOptions` that its request asks for: `Idempotency-Key`, and `If-Match` on
 * the aggregate whose id is the route's `:id`. Ids are UUIDs, which are kept in lower case.
 */
export function Write(): ParameterDecorator {
  return documented(
    options(),
    OpenApi.Header({ name: 'If-Match', required: false, description: 'The version that was last read.' }),
    OpenApi.Header({
      name: 'Idempotency-Key',
      required: false,
      description: 'A repeat gets the first answer.',
    }),
  );
}

/** The options that a request's headers ask for. */
export function writeOptions(request: WriteRequest): TransactionOptions {
  const id = request.params.id?.toLowerCase();
  const ifMatch = request.headers['if-match']?.trim();
  const conditional = id !== undefined && ifMatch !== undefined && ifMatch !== '*';
  return { ...(conditional && { expectedVersions: { [id]: versionIn(ifMatch) } }), ...repeatable(request) };
}

/** Weak tags pass, since proxies that compress an answer weaken its ETag. */
function versionIn(ifMatch: string): number {
  const [, , version] = /^(?:W\/)?("?)([1-9]\d{0,8})\1$/.exec(ifMatch) ?? [];
  if (version !== undefined) return Number(version);
  const message = 'If-Match must be one ETag of this resource, such as "3".';
  throw new PreconditionFailedException({ code: 'stale-version', message });
}

function repeatable({ headers, user, method, url, body }: WriteRequest): TransactionOptions {
  const key = headers['idempotency-key'];
  if (key === undefined) return {};
  if (key === '' || key.length > MAX_KEY_LENGTH) {
    const problem = `Idempotency-Key must have 1 to ${MAX_KEY_LENGTH} characters`;
    throw new InvalidInputError('The request', { idempotencyKey: [problem] });
  }
  return { idempotencyKey: JSON.stringify([user?.id ?? null, key]), request: [method, url, body ?? null] };
}
