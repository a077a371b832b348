import { applyDecorators } from '@nestjs/common';
import { ApiQuery } from '@nestjs/swagger';
import { InvalidInputError } from '../../event-sourcing/index.js';
import type { Principal } from '../../platform/api/index.js';
import { visibleCustomers } from '../customer/customer-access.js';
import type { CustomerFilter } from './list-customers.js';
import { SORTS } from './list-order.js';

const MAX_SEARCH = 254;

/** Documents what `filterOf` reads. */
export function ApiCustomerFilter(): MethodDecorator {
  const required = false;
  return applyDecorators(
    ApiQuery({ name: 'q', required, type: String, description: 'Parts of the name or the email address.' }),
    ApiQuery({ name: 'archived', required, type: Boolean, description: 'The archived ones instead.' }),
    ApiQuery({ name: 'sort', required, enum: SORTS, description: 'A minus reverses. Default: name.' }),
  );
}

/** The customers that a query string asks for, of those that the caller may see. */
export function filterOf(query: Record<string, unknown>, principal: Principal): CustomerFilter {
  const { q = '', archived = 'false' } = query;
  const sort = SORTS.find((known) => known === (query.sort ?? 'name'));
  if (typeof q !== 'string' || q.length > MAX_SEARCH)
    refuse('q', `one text of at most ${MAX_SEARCH} characters`);
  if (archived !== 'true' && archived !== 'false') refuse('archived', 'true or false');
  if (!sort) refuse('sort', `one of ${SORTS.join(', ')}`);
  return { search: q, archived: archived === 'true', sort, ids: visibleCustomers(principal) };
}

function refuse(name: string, expected: string): never {
  throw new InvalidInputError('The query', { [name]: [`${name} must be ${expected}`] });
}
