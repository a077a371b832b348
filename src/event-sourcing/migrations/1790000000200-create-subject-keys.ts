import type { MigrationInterface, QueryRunner } from 'typeorm';

export class CreateSubjectKeys1790000000200 implements MigrationInterface {
  readonly name = 'AnnalsCreateSubjectKeys1790000000200';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- A subject has a key for each stream with data about it, and more where writers raced to make one.
      -- Erasure leaves the row without its key, so that erased data can be told from a key that was lost.
      CREATE TABLE annals.subject_keys (
        id         uuid PRIMARY KEY,
        subject    text COLLATE "C" NOT NULL,
        stream_id  text COLLATE "C" NOT NULL,
        key        text,
        wrapped_by text COLLATE "C"
      );
      CREATE INDEX subject_keys_subject ON annals.subject_keys (subject, stream_id);
      CREATE INDEX subject_keys_wrapped_by ON annals.subject_keys (wrapped_by) WHERE wrapped_by IS NOT NULL;

      -- One row. It changes whenever what a process has read may since have been erased.
      CREATE TABLE annals.erasures (
        single boolean PRIMARY KEY DEFAULT true CHECK (single),
        count  integer NOT NULL
      );
      INSERT INTO annals.erasures (count) VALUES (0);

      -- A regclass follows its table through a rename, and is dumped by name.
      CREATE TABLE annals.personal_columns (
        relation       regclass NOT NULL,
        name           text COLLATE "C" NOT NULL,
        subject_column text NOT NULL,
        PRIMARY KEY (relation, name)
      );

      CREATE INDEX answers_streams ON annals.answers USING gin (stream_ids);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      SELECT annals.refuse('2BP01', 'The event store holds keys to personal data, which reverting would destroy.', '')
      FROM annals.subject_keys LIMIT 1;

      DROP INDEX annals.answers_streams;
      DROP TABLE annals.personal_columns, annals.erasures, annals.subject_keys;
    `);
  }
}
