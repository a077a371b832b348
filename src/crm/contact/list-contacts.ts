import { Query, QueryHandler } from '@nestjs/cqrs';
import { DataSource } from 'typeorm';
import type { Page, PageOptions } from '../../event-sourcing/index.js';
import { OneOf } from '../fields/field.js';
import { Reference } from '../fields/id-fields.js';
import { SearchWords } from '../fields/text-fields.js';
import { withCustomerNames } from '../listing/customer-names.js';
import { byText, byTime, readPage, sortsOf } from '../listing/keyset.js';
import { matchWords, rowsWhere } from '../listing/rows-where.js';
import { ContactRow } from './contact.row.js';
import type { ContactView } from './contact.view.js';

const ORDERS = { name: byText('foldedName'), email: byText('foldedEmail'), createdAt: byTime('createdAt') };

/** Which contacts to list, and in what order. */
export class ContactFilter {
  @SearchWords('Parts of the name, the email address or the phone number.') readonly q?: string;
  @Reference('optional') readonly customerId?: string;
  @OneOf(sortsOf(ORDERS)) readonly sort?: string;
}

/** One page of contacts. */
export class ListContacts extends Query<Page<ContactView>> {
  constructor(
    readonly filter: ContactFilter = {},
    readonly page: PageOptions = {},
    /** Only those of these customers. */
    readonly visible?: string[],
  ) {
    super();
  }
}

/** Handles `ListContacts`. */
@QueryHandler(ListContacts)
export class ListContactsHandler {
  constructor(private readonly dataSource: DataSource) {}

  async execute({
    filter: { q, customerId, sort = 'name' },
    page,
    visible,
  }: ListContacts): Promise<Page<ContactView>> {
    const { manager } = this.dataSource;
    // An erased contact has no name, and nothing else to show.
    const query = rowsWhere(manager, ContactRow, { customerId }).andWhere('item.name IS NOT NULL');
    if (visible) query.andWhere('item.customerId = ANY (:visible)', { visible });
    matchWords(query, ['item.foldedName', 'item.foldedEmail', 'item.phone'], q);
    const { items, next } = await readPage(query, ORDERS, sort, page);
    const views = items.map((row) => row.view());
    return { items: await withCustomerNames(manager, views), next };
  }
}
