import { prepared, type Statement } from '../../database/statement.js';
import { pathIn } from '../state/copy.js';
import type { Tables } from './move-tables.js';

const INHERIT = `
  INSERT INTO annals.personal_columns (relation, name, subject_column)
  SELECT attrelid::regclass, name, subject_column FROM annals.personal_columns JOIN pg_attribute ON attname::text = name
  WHERE relation = to_regclass($1) AND attrelid = to_regclass($2) AND (atthasdef OR NOT attnotnull) AND attgenerated = ''
  ON CONFLICT DO NOTHING`;

/** Has erasure reach the archive's copy of a column that was marked as personal only after that was built. */
export function inheritMarks({ name, tables }: Tables): Statement[] {
  return tables.map((table) =>
    prepared(INHERIT, pathIn('live', name, table), pathIn('archive', name, table)),
  );
}
