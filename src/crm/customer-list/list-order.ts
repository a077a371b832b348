import { invalidCursor } from '../../platform/api/index.js';
import { fromCursor, toCursor, type Place } from './list-cursor.js';

const COLUMNS = { name: 'folded_name', email: 'folded_email', createdAt: 'registered_at' };

/** What customers are sorted by. A leading minus reverses the order. */
export type CustomerSort = `${'' | '-'}${keyof typeof COLUMNS}`;

/** Every order that a list can have. */
export const SORTS = Object.keys(COLUMNS).flatMap((name) => [name, `-${name}`]) as CustomerSort[];

/** One order of the list, and the cursors that belong to it. */
export class ListOrder {
  readonly column: string;
  readonly direction: 'ASC' | 'DESC';

  constructor(private readonly sort: CustomerSort) {
    this.column = COLUMNS[sort.replace('-', '') as keyof typeof COLUMNS];
    this.direction = sort.startsWith('-') ? 'DESC' : 'ASC';
  }

  cursorAfter({ id, key }: { id: string; key: string | Date }): string {
    return toCursor({ id, key: `${this.sort} ${typeof key === 'string' ? key : key.toJSON()}` });
  }

  placeOf(cursor: string): Place {
    const { id, key: marked } = fromCursor(cursor);
    const key = marked.slice(this.sort.length + 1);
    const fits = this.column !== COLUMNS.createdAt || (/^[1-9]/.test(key) && new Date(key).toJSON() === key);
    if (marked.startsWith(`${this.sort} `) && fits) return { id, key };
    throw invalidCursor();
  }
}
