import type { MigrationInterface, QueryRunner } from 'typeorm';

export class CreateScheduledCommands1790000000310 implements MigrationInterface {
  readonly name = 'AnnalsCreateScheduledCommands1790000000310';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      -- A row is deleted by the transaction that runs its command.
      CREATE TABLE annals.scheduled_commands (
        key         text COLLATE "C" PRIMARY KEY,
        -- New with every replacement, so that a run of what was replaced cannot commit.
        id          uuid NOT NULL,
        name        text NOT NULL,
        data        jsonb NOT NULL,
        encoding    jsonb,
        metadata    jsonb NOT NULL,
        recorded_at timestamptz NOT NULL,
        due_at      timestamptz NOT NULL,
        -- The due time, the end of a lease or that of a back-off. Null once it has failed for good.
        run_at      timestamptz,
        attempts    integer NOT NULL DEFAULT 0,
        error       jsonb,
        -- The subjects and streams that the error's message could tell of.
        error_about text[]
      );
      CREATE INDEX scheduled_commands_due ON annals.scheduled_commands (run_at) WHERE run_at IS NOT NULL;
      CREATE INDEX scheduled_commands_errors ON annals.scheduled_commands (key) WHERE error IS NOT NULL;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      SELECT annals.refuse('2BP01', 'Commands are scheduled, which reverting would lose. Cancel them first.', '')
      FROM annals.scheduled_commands LIMIT 1;

      DROP TABLE annals.scheduled_commands;
    `);
  }
}
