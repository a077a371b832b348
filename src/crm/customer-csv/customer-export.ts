import { Injectable } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { stringify } from 'csv-stringify/sync';
import { ListCustomers, type CustomerFilter } from '../customer-list/list-customers.js';
import { defused } from './formulas.js';

const PAGE = 500;
/** Excel needs the byte-order mark to read UTF-8. */
const HEADER = '\ufeffname,email,vip,archived\r\n';

/** Writes customers as CSV that `CustomerImport` reads back unchanged. */
@Injectable()
export class CustomerExport {
  constructor(private readonly queries: QueryBus) {}

  /** A page at a time, so a slow reader holds no connection. Of an erased customer there is nothing to write. */
  async *parts(filter: CustomerFilter): AsyncGenerator<string> {
    let cursor: string | undefined;
    do {
      const { items, next } = await this.queries.execute(new ListCustomers(filter, { limit: PAGE, cursor }));
      const rows = items.flatMap(({ name, email, vip, archived }) =>
        name === null ? [] : [[defused(name), defused(email ?? ''), String(vip), String(archived)]],
      );
      yield (
        (cursor ? '' : HEADER) + stringify(rows, { record_delimiter: 'windows', quoted_match: /[;|]|^\s/ })
      );
      cursor = next ?? undefined;
    } while (cursor);
  }
}
