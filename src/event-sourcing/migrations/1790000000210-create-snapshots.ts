import type { MigrationInterface, QueryRunner } from 'typeorm';

export class CreateSnapshots1790000000210 implements MigrationInterface {
  readonly name = 'AnnalsCreateSnapshots1790000000210';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE annals.snapshots (
        stream_id   text COLLATE "C" NOT NULL,
        fingerprint text COLLATE "C" NOT NULL,
        version     integer NOT NULL,
        event_id    uuid NOT NULL,
        taken_at    timestamptz NOT NULL DEFAULT now(),
        key_ids     text[] NOT NULL,
        -- Text, so that the checksum covers the very characters that are decoded.
        state       text NOT NULL,
        checksum    text NOT NULL,
        PRIMARY KEY (stream_id, fingerprint)
      );
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE annals.snapshots');
  }
}
