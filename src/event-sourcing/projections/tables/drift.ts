import type { Transaction } from '../../database/transaction.js';
import type { Projector } from '../projector.js';
import { pathIn, sameTable, type Copy } from '../state/copy.js';
import { createTables } from './create-tables.js';
import { sameShapes, shapesOf } from './table-shape.js';

/** A line for each column, constraint and index. Only columns are named, since a migration may choose other names. */
const DESCRIBE = `
  SELECT concat_ws(' ', 'the column', quote_ident(attname),
    coalesce((SELECT 'enum ' || array_agg(enumlabel ORDER BY enumlabel)::text FROM pg_enum, pg_type AS own
              WHERE own.oid = atttypid AND enumtypid IN (own.oid, own.typelem)), format_type(atttypid, atttypmod)),
    CASE WHEN attnotnull THEN 'NOT NULL' END, 'DEFAULT ' || pg_get_expr(adbin, adrelid)) AS line, attname::text AS name
  FROM pg_attribute LEFT JOIN pg_attrdef ON (adrelid, adnum) = (attrelid, attnum)
  WHERE attrelid = to_regclass($1) AND attnum > 0 AND NOT attisdropped
  UNION ALL
  SELECT 'the constraint ' || pg_get_constraintdef(oid), NULL FROM pg_constraint
  WHERE conrelid = to_regclass($1) AND contype IN ('p', 'c', 'x')
  UNION ALL
  SELECT concat('the ', CASE WHEN indisunique THEN 'unique ' END, 'index', substring(pg_get_indexdef(indexrelid) FROM ' USING .*')), NULL
  FROM pg_index WHERE indrelid = to_regclass($1) AND NOT indisprimary`;

type Line = { line: string; name: string | null };

/** How the live tables differ from the entities of the same version. PostgreSQL itself builds what they are compared with. */
export async function findDrift(
  transaction: Transaction,
  projector: Projector,
  live: Copy,
): Promise<string[]> {
  const shapes = shapesOf(projector);
  if (sameShapes(shapes, live.tables)) return [];
  const drift: string[] = [];
  await transaction.query('SAVEPOINT annals_drift');
  await createTables(transaction, projector, 'aside', { erasable: false });
  for (const shape of shapes) {
    const path = pathIn('live', live.name, shape);
    const actual = await transaction.query<Line>(DESCRIBE, [path]);
    const expected = await transaction.query<Line>(DESCRIBE, [pathIn('aside', live.name, shape)]);
    const missing = expected.filter(({ line }) => !actual.some((found) => found.line === line));
    drift.push(
      ...(actual.length === 0
        ? [`${path} does not exist`]
        : missing.map(({ line }) => `${path} lacks ${line}`)),
    );
    const declared = live.tables.find((table) => sameTable(table, shape))?.columns ?? [];
    for (const { name } of actual) {
      if (name !== null && declared.includes(name) && !shape.columns.includes(name))
        drift.push(`${path} still has the column ${name}`);
    }
  }
  await transaction.query('ROLLBACK TO SAVEPOINT annals_drift; RELEASE SAVEPOINT annals_drift');
  return drift;
}
