import type { Type } from '@nestjs/common';

/** Values by property. In a condition, all must be equal, and `undefined` is an error. */
export type RowValues<Row> = { readonly [Property in keyof Row]?: Row[Property] };

/** How a projection changes its entities. Changes take effect in order, and `find` sees the earlier ones. */
export interface Rows {
  insert<Row extends object>(entity: Type<Row>, values: RowValues<NoInfer<Row>>): void;

  /** Inserts the row, or sets the given values on the one with the same primary key. */
  upsert<Row extends object>(entity: Type<Row>, values: RowValues<NoInfer<Row>>): void;

  /** Changes all matching rows, which may be none. A primary key cannot be changed. */
  update<Row extends object>(
    entity: Type<Row>,
    where: RowValues<NoInfer<Row>>,
    values: RowValues<NoInfer<Row>>,
  ): void;

  /**
   * Adds to a column of all matching rows. A missing row is made, starting from zero, when `where` is its
   * primary key and each other column has a default or is nullable.
   */
  increment<Row extends object>(
    entity: Type<Row>,
    where: RowValues<NoInfer<Row>>,
    property: keyof NoInfer<Row> & string,
    by?: number | bigint,
  ): void;

  delete<Row extends object>(entity: Type<Row>, where: RowValues<NoInfer<Row>>): void;

  /** The matching rows, in the order of their primary keys. They stay locked until the commit. */
  find<Row extends object>(entity: Type<Row>, where: RowValues<NoInfer<Row>>): Promise<Row[]>;
}
