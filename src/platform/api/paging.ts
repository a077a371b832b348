import { createParamDecorator } from '@nestjs/common';
import { InvalidInputError } from '../../event-sourcing/index.js';
import { invalidCursor } from './cursor.js';
import { documented } from './documented.js';
import { OpenApi } from './open-api-decorators.js';

const DEFAULT_LIMIT = 50;
const MAX_LIMIT = 500;
const MAX_CURSOR_LENGTH = 4096;

/** The part of a list that a request asks for. */
export interface PageRequest {
  readonly limit: number;
  readonly cursor?: string;
}

const page = createParamDecorator((_: unknown, context) =>
  pageRequest(context.switchToHttp().getRequest<{ query: Record<string, unknown> }>().query),
);

/** Gives a route its checked `?limit=` and `?cursor=`. */
export function Paging(): ParameterDecorator {
  const limit = { type: 'integer', minimum: 1, maximum: MAX_LIMIT, default: DEFAULT_LIMIT };
  return documented(
    page(),
    OpenApi.Query({ name: 'limit', required: false, schema: limit }),
    OpenApi.Query({
      name: 'cursor',
      required: false,
      type: String,
      description: 'The `next` of the last page.',
    }),
  );
}

/** The page that a query string asks for. */
export function pageRequest({
  limit = `${DEFAULT_LIMIT}`,
  cursor = '',
}: Record<string, unknown>): PageRequest {
  if (typeof limit !== 'string' || !/^[1-9]\d*$/.test(limit) || Number(limit) > MAX_LIMIT) {
    const problem = `limit must be a whole number from 1 to ${MAX_LIMIT}`;
    throw new InvalidInputError('The page', { limit: [problem] });
  }
  if (typeof cursor !== 'string' || cursor.length > MAX_CURSOR_LENGTH) throw invalidCursor();
  return { limit: Number(limit), cursor: cursor || undefined };
}
