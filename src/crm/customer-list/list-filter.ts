import type { Principal } from '../../platform/api/index.js';
import { visibleCustomers } from '../customer/customer-access.js';
import { OneOf } from '../fields/field.js';
import { SearchWords } from '../fields/text-fields.js';
import type { CustomerFilter } from './list-customers.js';
import { SORTS, type CustomerSort } from './list-order.js';

/** Which customers a query string asks for, and in what order. */
export class CustomerSearch {
  @SearchWords('Parts of the name or the email address.') readonly q?: string;
  @OneOf(['true', 'false'], 'The archived ones instead.') readonly archived?: string;
  @OneOf(SORTS, 'A minus reverses. Default: name.') readonly sort?: CustomerSort;
}

/** The customers of a search that the caller may see. */
export function filterOf({ q, archived, sort }: CustomerSearch, principal: Principal): CustomerFilter {
  return { search: q, archived: archived === 'true', sort, ids: visibleCustomers(principal) };
}
