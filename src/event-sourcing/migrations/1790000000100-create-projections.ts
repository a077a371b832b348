import type { MigrationInterface, QueryRunner } from 'typeorm';

export class CreateProjections1790000000100 implements MigrationInterface {
  readonly name = 'AnnalsCreateProjections1790000000100';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE annals.projections (
        name            text COLLATE "C" PRIMARY KEY,
        -- Until then, a node that cannot write it inline counts as running.
        contested_until timestamptz,
        -- Until then, a node that would write it inline counts as following it.
        followed_until  timestamptz,
        -- Unique, so that a takeover waits for FOR KEY SHARE and a renewal does not.
        operator        uuid UNIQUE,
        operator_until  timestamptz,
        stop_requested  boolean NOT NULL DEFAULT false,
        progress        jsonb,
        error           text
      );

      -- A set of tables that one version of a projection has built.
      CREATE TABLE annals.projection_copies (
        name        text COLLATE "C" REFERENCES annals.projections ON DELETE CASCADE,
        slot        text COLLATE "C" CHECK (slot IN ('live', 'shadow', 'archive')),
        id          uuid NOT NULL,
        version     integer NOT NULL,
        stage       text NOT NULL,
        types       text[] NOT NULL,
        tables      jsonb NOT NULL,
        -- Null while commands write it. One for each worker of a parallel replay, and else just one.
        checkpoints bigint[],
        PRIMARY KEY (name, slot)
      );

      -- One row. It changes whenever writers must look at the live copies again, and never to an earlier value.
      CREATE TABLE annals.projection_epoch (
        single boolean PRIMARY KEY DEFAULT true CHECK (single),
        epoch  serial
      );
      INSERT INTO annals.projection_epoch DEFAULT VALUES;
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE annals.projection_epoch, annals.projection_copies, annals.projections');
  }
}
