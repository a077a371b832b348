import { createParamDecorator } from '@nestjs/common';
import { ApiNotFoundResponse, ApiParam } from '@nestjs/swagger';
import { documented } from '../../platform/api/documented.js';
import { isId } from '../fields/id-fields.js';
import { RecordNotFoundError } from '../fields/record-not-found.js';

const routeId = createParamDecorator(([kind, name]: [string, string], context): string => {
  const id = context
    .switchToHttp()
    .getRequest<{ params: Record<string, string> }>()
    .params[name].toLowerCase();
  if (isId(id)) return id;
  throw new RecordNotFoundError(kind);
});

/** Gives a route the id in its path. */
export function IdOf(kind: string, name = 'id'): ParameterDecorator {
  return documented(
    routeId([kind, name]),
    ApiParam({ name, type: String, format: 'uuid' }),
    ApiNotFoundResponse({ description: `There is no such ${kind}.` }),
  );
}
