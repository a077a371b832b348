import { quoteIdentifier } from '../database/statement.js';
import type { Queryable } from '../database/transaction.js';
import { PROJECTING } from '../projections/row-statements.js';
import type { RowTable } from '../projections/row-table.js';
import { marksOf } from '../serialization/field-marks.js';
import { UUID } from '../store/event-filter.js';

const FORGET_DROPPED = `
  DELETE FROM annals.personal_columns WHERE NOT EXISTS (SELECT FROM pg_class WHERE oid = relation)`;

const RECORD = `
  INSERT INTO annals.personal_columns (relation, name, subject_column) VALUES ($1::text::regclass, $2, $3)
  ON CONFLICT (relation, name) DO UPDATE SET subject_column = excluded.subject_column`;

const RECORDED = `
  SELECT relation::text, subject_column, holder.atttypid::regtype::text, json_agg(name)
  FROM annals.personal_columns
  JOIN pg_attribute AS marked ON (marked.attrelid, marked.attname::text) = (relation::oid, name)
  JOIN pg_attribute AS holder ON (holder.attrelid, holder.attname::text) = (relation::oid, subject_column)
  GROUP BY 1, 2, 3 ORDER BY 1, 2`;

/**
 * Notes an entity's marked columns in the database, so that any process can blank them, whatever its code.
 * `path` names another table of the same shape.
 */
export async function recordPersonalColumns(
  target: Queryable,
  table: RowTable,
  path = table.path,
): Promise<void> {
  const marks = marksOf(table.metadata.target as object);
  if (marks.length > 0) await target.query(FORGET_DROPPED);
  for (const { field, subject } of marks) {
    const column = table.column(field);
    if (subject === undefined || marks.some((mark) => mark.field === subject))
      table.refuse(`must name an unmarked property with the id of whom ${field} is about, as its subject`);
    if (column.isPrimary || (!column.isNullable && column.default === undefined))
      table.refuse(
        `cannot have ${field} erased. Make it nullable or give it a default, and keep it out of the key`,
      );
    await target.query(RECORD, [path, column.databaseName, table.column(subject).databaseName]);
  }
}

/** Sets the subjects' marked columns to their default, which is null unless the entity gives one. */
export async function blankPersonalColumns(
  transaction: Queryable,
  subjects: readonly string[],
): Promise<void> {
  const [tables] = await transaction.send([{ text: RECORDED }]);
  const updates = tables.map(([table, holder, type, names]) => {
    const columns = (JSON.parse(names) as string[]).map((name) => `${quoteIdentifier(name)} = DEFAULT`);
    // Compared in the column's own type where that is safe, so that its index serves.
    const [cast, ids] =
      type === 'uuid' ? ['uuid', subjects.filter((id) => UUID[1](id.toLowerCase()))] : ['text', subjects];
    return {
      text: `UPDATE ${table} SET ${columns.join()}
             WHERE ${quoteIdentifier(holder)}::${cast} = ANY (ARRAY(SELECT json_array_elements_text($1))::${cast}[])`,
      values: [JSON.stringify(ids)],
    };
  });
  await transaction.send([{ text: `SELECT set_config('${PROJECTING}', 'on', true)` }, ...updates]);
}
