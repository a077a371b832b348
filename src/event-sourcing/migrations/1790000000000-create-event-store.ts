import type { MigrationInterface, QueryRunner } from 'typeorm';
import { pinDefaultSchema } from './search-path.js';

export class CreateEventStore1790000000000 implements MigrationInterface {
  readonly name = 'AnnalsCreateEventStore1790000000000';

  async up(runner: QueryRunner): Promise<void> {
    await pinDefaultSchema(runner);
    await runner.query(`
      -- IF NOT EXISTS would ask for the right to create schemas even where this one has been made for the role.
      DO $$ BEGIN IF to_regnamespace('annals') IS NULL THEN CREATE SCHEMA annals; END IF; END $$;

      -- A cache would let a writer use a position that readers already count as final.
      CREATE SEQUENCE annals.event_positions CACHE 1;

      CREATE TABLE annals.events (
        position       bigint PRIMARY KEY DEFAULT nextval('annals.event_positions'),
        recorded_at    timestamptz NOT NULL,
        id             uuid NOT NULL UNIQUE,
        command_id     uuid,
        version        integer NOT NULL CHECK (version > 0),
        schema_version integer NOT NULL,
        stream_id      text COLLATE "C" NOT NULL,
        stream_type    text COLLATE "C" NOT NULL,
        type           text COLLATE "C" NOT NULL,
        data           jsonb NOT NULL,
        encoding       jsonb,
        metadata       jsonb NOT NULL,
        CONSTRAINT events_stream_version UNIQUE (stream_id, version)
      );
      ALTER SEQUENCE annals.event_positions OWNED BY annals.events.position;

      CREATE INDEX events_type ON annals.events (type, position);
      CREATE INDEX events_stream_type ON annals.events (stream_type, position);
      CREATE INDEX events_recorded_at ON annals.events (recorded_at);
      CREATE INDEX events_command ON annals.events (command_id);
      CREATE INDEX events_correlation ON annals.events (((metadata ->> 'correlationId') COLLATE "C"));
      CREATE INDEX events_user ON annals.events (((metadata ->> 'userId') COLLATE "C"), position)
        WHERE metadata ->> 'userId' IS NOT NULL;

      -- A stream is no row of its own: its first event stands for it.
      CREATE INDEX streams ON annals.events (stream_id) WHERE version = 1;
      CREATE INDEX streams_by_type ON annals.events (stream_type, stream_id) WHERE version = 1;

      CREATE TABLE annals.commands (
        id          uuid PRIMARY KEY,
        recorded_at timestamptz NOT NULL,
        name        text COLLATE "C" NOT NULL,
        data        jsonb NOT NULL,
        encoding    jsonb,
        metadata    jsonb NOT NULL
      );

      CREATE TABLE annals.unique_keys (
        hash      text COLLATE "C" PRIMARY KEY,
        name      text COLLATE "C" NOT NULL,
        stream_id text COLLATE "C" NOT NULL
      );
      CREATE INDEX unique_keys_stream ON annals.unique_keys (stream_id);

      CREATE TABLE annals.answers (
        key         text COLLATE "C" PRIMARY KEY,
        recorded_at timestamptz NOT NULL,
        fingerprint text NOT NULL,
        stream_ids  text[] NOT NULL,
        data        jsonb NOT NULL,
        encoding    jsonb
      );
      CREATE INDEX answers_recorded_at ON annals.answers (recorded_at);

      -- Lets a check in plain SQL abort the statements that were sent along with it.
      CREATE FUNCTION annals.refuse(code text, reason text, detail text) RETURNS void LANGUAGE plpgsql AS $$
      BEGIN
        RAISE EXCEPTION USING ERRCODE = code, MESSAGE = reason, DETAIL = detail;
      END $$;

      CREATE FUNCTION annals.refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
      BEGIN
        RAISE EXCEPTION '% on %.% is refused: %', TG_OP, TG_TABLE_SCHEMA, TG_TABLE_NAME, TG_ARGV[0]
          USING ERRCODE = 'insufficient_privilege';
      END $$;

      CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON annals.events
        FOR EACH STATEMENT EXECUTE FUNCTION annals.refuse_change('events are append-only');
      CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON annals.commands
        FOR EACH STATEMENT EXECUTE FUNCTION annals.refuse_change('the command log is append-only');
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      SELECT annals.refuse('2BP01', 'The event store holds events, which reverting would destroy.', '')
      FROM annals.events LIMIT 1;

      DROP TABLE annals.answers, annals.unique_keys, annals.commands, annals.events;
      DROP FUNCTION annals.refuse, annals.refuse_change CASCADE;
      DROP SCHEMA annals;
    `);
  }
}
