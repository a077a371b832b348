import type { Database } from '../database/database.js';
import { prepared, type Statement } from '../database/statement.js';
import type { KeyTable, KeyUse, StoredKey } from './key-table.js';

/** The SQLSTATE with which a write is refused that has data about an erased subject. */
export const SUBJECT_ERASED = 'AN005';

const list = (parameter: string): string => `ARRAY(SELECT json_array_elements_text(${parameter}))`;
const SELECT = 'SELECT id, subject, stream_id, key, wrapped_by FROM annals.subject_keys';

const USE = `
  WITH created AS (
    INSERT INTO annals.subject_keys (id, subject, stream_id, key, wrapped_by)
    SELECT * FROM json_to_recordset($2) AS new (id uuid, subject text, "streamId" text, key text, "wrappedBy" text)
  )
  SELECT annals.refuse('${SUBJECT_ERASED}', 'a subject is erased', json_agg(json_build_array(write, subject))::text)
  FROM json_to_recordset($1) AS used (write int, subject text),
  LATERAL (SELECT FROM annals.subject_keys WHERE subject = used.subject AND key IS NULL LIMIT 1) AS erased
  HAVING count(*) > 0`;

const DESTROY = `
  WITH barred AS (
    INSERT INTO annals.subject_keys (id, subject, stream_id)
    SELECT gen_random_uuid(), wanted, wanted FROM json_array_elements_text($1) AS wanted
    WHERE NOT EXISTS (SELECT FROM annals.subject_keys WHERE subject = wanted)
  )
  UPDATE annals.subject_keys SET key = NULL, wrapped_by = NULL WHERE subject = ANY (${list('$1')})
  RETURNING stream_id`;

const BLANK_ANSWERS = `
  UPDATE annals.answers SET fingerprint = '', data = '{}', encoding = NULL
  WHERE stream_ids && ${list('$1')} AND key IS DISTINCT FROM $2`;

const RELEASE_UNIQUE_KEYS = `
  DELETE FROM annals.unique_keys WHERE stream_id = ANY (${list('$1')}) AND hash <> ALL (${list('$2')})`;

/** Stores the new keys of writes that commit together, and refuses those that concern an erased subject. */
export function keyStatementsOf(writes: readonly { readonly subjectKeys?: KeyUse }[]): Statement[] {
  if (writes.every(({ subjectKeys }) => !subjectKeys)) return [];
  const used = writes.flatMap(
    ({ subjectKeys }, write) => subjectKeys?.subjects.map((subject) => ({ write, subject })) ?? [],
  );
  if (used.length === 0) return [];
  const created = writes.flatMap(({ subjectKeys }) => subjectKeys?.created ?? []);
  return [prepared(USE, JSON.stringify(used), JSON.stringify(created))];
}

/** Its queries run in the transaction of the current unit of work, if that has one. */
export class PostgresKeyTable implements KeyTable {
  constructor(private readonly database: Database) {}

  withIds(ids: readonly string[]): Promise<StoredKey[]> {
    return this.select(`id = ANY (${list('$1')}::uuid[])`, ids);
  }

  ofSubjects(subjects: readonly string[]): Promise<StoredKey[]> {
    return this.select(`subject = ANY (${list('$1')})`, subjects);
  }

  async destroy(subjects: readonly string[]): Promise<string[]> {
    const [rows] = await this.database.send([{ text: DESTROY, values: [JSON.stringify(subjects)] }]);
    return rows.map(([streamId]) => streamId);
  }

  async forget(
    streamIds: readonly string[],
    keptHashes: readonly string[],
    keptAnswer?: string,
  ): Promise<void> {
    const streams = JSON.stringify(streamIds);
    await this.database.send([
      { text: BLANK_ANSWERS, values: [streams, keptAnswer ?? null] },
      { text: RELEASE_UNIQUE_KEYS, values: [streams, JSON.stringify(keptHashes)] },
    ]);
  }

  private async select(condition: string, values: readonly string[]): Promise<StoredKey[]> {
    const [rows] = await this.database.send([
      prepared(`${SELECT} WHERE ${condition}`, JSON.stringify(values)),
    ]);
    return rows.map(([id, subject, streamId, key, wrappedBy]) => ({ id, subject, streamId, key, wrappedBy }));
  }
}
