import { Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import type { Page, PageOptions } from '../../event-sourcing/index.js';
import { OneOf } from '../fields/field.js';
import { Reference } from '../fields/id-fields.js';
import { RecordNotFoundError } from '../fields/record-not-found.js';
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

/** Reads the contacts of the `visible` customers, or of all. */
@Injectable()
export class ContactList {
  constructor(private readonly dataSource: DataSource) {}

  async page(
    { q, customerId, sort = 'name' }: ContactFilter,
    page: PageOptions,
    visible?: string[],
  ): Promise<Page<ContactView>> {
    const { manager } = this.dataSource;
    // An erased contact has no name, and nothing else to show.
    const query = rowsWhere(manager, ContactRow, { customerId }).andWhere('item.name IS NOT NULL');
    if (visible) query.andWhere('item.customerId = ANY (:visible)', { visible });
    matchWords(query, ['item.foldedName', 'item.foldedEmail', 'item.phone'], q);
    const { items, next } = await readPage(query, ORDERS, sort, page);
    const views = items.map((row) => row.view());
    return { items: await withCustomerNames(manager, views), next };
  }

  async get(id: string, visible?: string[]): Promise<ContactView> {
    const { manager } = this.dataSource;
    const row = await manager.findOneBy(ContactRow, { id });
    if (!row || visible?.includes(row.customerId) === false) throw new RecordNotFoundError('contact');
    return (await withCustomerNames(manager, [row.view()]))[0];
  }
}
