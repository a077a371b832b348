import type { MigrationInterface, QueryRunner } from 'typeorm';

/** Sessions and counts of attempts are short-lived and have no history, so they are plain tables. */
export class CreateSessions1790000001000 implements MigrationInterface {
  readonly name = 'AuthenticationCreateSessions1790000001000';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- IF NOT EXISTS would ask for the right to create schemas even where this one has been made for the role.
      DO $$ BEGIN IF to_regnamespace('authentication') IS NULL THEN CREATE SCHEMA authentication; END IF; END $$;

      CREATE TABLE authentication.sessions (
        id         uuid PRIMARY KEY,
        token_hash bytea NOT NULL UNIQUE,
        account_id text COLLATE "C" NOT NULL,
        epoch      integer NOT NULL,
        created_at timestamptz NOT NULL,
        expires_at timestamptz NOT NULL,
        remote_ip  text,
        user_agent text
      );
      CREATE INDEX ON authentication.sessions (account_id, id);
      CREATE INDEX ON authentication.sessions (expires_at);

      CREATE TABLE authentication.attempts (
        key        text COLLATE "C" PRIMARY KEY,
        count      integer NOT NULL,
        expires_at timestamptz NOT NULL
      );
    `);
  }

  /** The schema stays, since the read model of accounts may be in it. */
  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE authentication.attempts, authentication.sessions');
  }
}
