import type { MigrationInterface, QueryRunner } from 'typeorm';

export class CreateSubscriptions1790000000300 implements MigrationInterface {
  readonly name = 'AnnalsCreateSubscriptions1790000000300';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE annals.subscriptions (
        name            text COLLATE "C" PRIMARY KEY,
        -- Stored event names, or null for all.
        types           text[],
        partitions      integer NOT NULL,
        -- The checkpoints of earlier ways to split it: one list of positions for each.
        earlier         jsonb NOT NULL DEFAULT '[]',
        outside_effects boolean NOT NULL,
        no_reset        text,
        paused          boolean NOT NULL DEFAULT false,
        -- Raised when an operator has changed its dead letters.
        revision        integer NOT NULL DEFAULT 0
      );

      -- A checkpoint moves only for the holder of its present lease.
      CREATE TABLE annals.checkpoints (
        name            text COLLATE "C" NOT NULL REFERENCES annals.subscriptions ON DELETE CASCADE,
        partition       integer NOT NULL,
        position        bigint NOT NULL,
        owner           text,
        lease           uuid,
        failed_position bigint,
        attempts        integer NOT NULL DEFAULT 0,
        error           text,
        -- Null beside a failed position: it has stopped.
        retry_at        timestamptz,
        PRIMARY KEY (name, partition)
      ) WITH (fillfactor = 50);

      -- A row without an error waits behind an earlier one of its stream, or else is due to be handled.
      CREATE TABLE annals.dead_letters (
        name      text COLLATE "C" NOT NULL REFERENCES annals.subscriptions ON DELETE CASCADE,
        position  bigint NOT NULL,
        stream_id text COLLATE "C" NOT NULL,
        error     text,
        attempts  integer NOT NULL,
        parked_at timestamptz NOT NULL DEFAULT now(),
        PRIMARY KEY (name, position)
      );
      CREATE INDEX dead_letters_stream ON annals.dead_letters (name, stream_id, position);

      -- Every node writes its row anew each second, so a crash loses nothing.
      CREATE UNLOGGED TABLE annals.nodes (
        id          text COLLATE "C" PRIMARY KEY,
        key         integer NOT NULL,
        subscribers jsonb NOT NULL,
        expires_at  timestamptz NOT NULL
      );
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(
      'DROP TABLE annals.nodes, annals.dead_letters, annals.checkpoints, annals.subscriptions',
    );
  }
}
