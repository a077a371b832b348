import { createHash } from 'node:crypto';
import { Table } from 'typeorm';
import type { Projector } from '../projector.js';
import type { RowTable } from '../row-table.js';
import { sameTable, type TableShape } from '../state/copy.js';

/** The entity's table as TypeORM would make it, with every name fixed, so that none depends on its schema. */
export function definitionOf({ metadata }: RowTable): Table {
  const { driver, namingStrategy } = metadata.dataSource;
  const table = Table.create(metadata, driver);
  const name = namingStrategy.primaryKeyName(
    table,
    table.primaryColumns.map((column) => column.name),
  );
  for (const column of table.primaryColumns) column.primaryKeyConstraintName ??= name;
  return table;
}

export function shapeOf(table: RowTable): TableShape {
  const { columns, indices, uniques, checks, exclusions, primaryColumns } = definitionOf(table);
  const parts = [...indices, ...uniques, ...checks, ...exclusions];
  return {
    schema: table.schema,
    name: table.metadata.tableName,
    columns: columns.map(({ name }) => name),
    parts: [primaryColumns[0].primaryKeyConstraintName, ...parts.map(({ name }) => name)].flatMap(
      (name) => name ?? [],
    ),
    fingerprint: createHash('sha256')
      .update(JSON.stringify([columns, parts]))
      .digest('hex')
      .slice(0, 16),
  };
}

export function shapesOf({ tables }: Projector): TableShape[] {
  return [...tables.values()].map(shapeOf);
}

export function sameShapes(a: readonly TableShape[], b: readonly TableShape[]): boolean {
  const text = (shapes: readonly TableShape[]): string =>
    JSON.stringify(shapes.map(({ schema, name, fingerprint }) => [schema, name, fingerprint]).sort());
  return text(a) === text(b);
}

/** An index that the entity has given up must not come to count as one that a migration added. */
export function widened(shape: TableShape, before: readonly TableShape[]): TableShape {
  const parts = before.find((table) => sameTable(table, shape))?.parts ?? [];
  return { ...shape, parts: [...new Set([...parts, ...shape.parts])] };
}
