import { Query, QueryHandler } from '@nestjs/cqrs';
import { DataSource } from 'typeorm';
import { RecordNotFoundError } from '../fields/record-not-found.js';
import { withCustomerNames } from '../listing/customer-names.js';
import { ContactRow } from './contact.row.js';
import type { ContactView } from './contact.view.js';

/** One contact. */
export class GetContact extends Query<ContactView> {
  constructor(
    readonly id: string,
    /** Only if it works for one of these customers. */
    readonly visible?: string[],
  ) {
    super();
  }
}

/** Handles `GetContact`. */
@QueryHandler(GetContact)
export class GetContactHandler {
  constructor(private readonly dataSource: DataSource) {}

  async execute({ id, visible }: GetContact): Promise<ContactView> {
    const { manager } = this.dataSource;
    const row = await manager.findOneBy(ContactRow, { id });
    if (!row || visible?.includes(row.customerId) === false) throw new RecordNotFoundError('contact');
    return (await withCustomerNames(manager, [row.view()]))[0];
  }
}
