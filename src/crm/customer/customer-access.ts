import { createParamDecorator } from '@nestjs/common';
import { ApiNotFoundResponse, ApiParam } from '@nestjs/swagger';
import { documented } from '../../platform/api/documented.js';
import type { Principal } from '../../platform/api/index.js';
import { isId } from '../fields/id-fields.js';
import { RecordNotFoundError } from '../fields/record-not-found.js';

/** The ids of the customers that an account may see, or undefined for all. */
export function visibleCustomers({ role, clientId }: Principal): string[] | undefined {
  if (role === 'admin' || role === 'staff') return undefined;
  return clientId === undefined ? [] : [clientId];
}

const visibleId = createParamDecorator((_: unknown, context): string => {
  const { params, user } = context.switchToHttp().getRequest<{ params: { id: string }; user: Principal }>();
  const id = params.id.toLowerCase();
  if (isId(id) && (visibleCustomers(user)?.includes(id) ?? true)) return id;
  throw new RecordNotFoundError('customer');
});

/** Gives a route its `:id`. A customer that the caller may not see is answered like one that does not exist. */
export function CustomerId(): ParameterDecorator {
  return documented(
    visibleId(),
    ApiParam({ name: 'id', type: String, format: 'uuid' }),
    ApiNotFoundResponse({ description: 'There is no such customer.' }),
  );
}
