import { fromCursor, toCursor, type Place } from '../../platform/api/index.js';
import { isTimeKey, sortsOf } from '../listing/keyset.js';

const COLUMNS = { name: 'folded_name', email: 'folded_email', createdAt: 'registered_at' };

/** What customers are sorted by. A leading minus reverses the order. */
export type CustomerSort = `${'' | '-'}${keyof typeof COLUMNS}`;

/** Every order that a list can have. */
export const SORTS = sortsOf(COLUMNS);

/** One order of the list, and the cursors that belong to it. */
export class ListOrder {
  readonly column: string;
  readonly direction: 'ASC' | 'DESC';

  constructor(private readonly sort: CustomerSort) {
    this.column = COLUMNS[sort.replace('-', '') as keyof typeof COLUMNS];
    this.direction = sort.startsWith('-') ? 'DESC' : 'ASC';
  }

  cursorAfter({ id, key }: { id: string; key: string | Date }): string {
    return toCursor(this.sort, { id, key: typeof key === 'string' ? key : key.toJSON() });
  }

  placeOf(cursor: string): Place {
    return fromCursor(this.sort, cursor, this.column === COLUMNS.createdAt ? isTimeKey : undefined);
  }
}
