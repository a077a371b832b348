

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

CREATE SCHEMA annals;

CREATE SCHEMA authentication;

CREATE SCHEMA crm;

CREATE FUNCTION annals.refuse(code text, reason text, detail text) RETURNS void
    LANGUAGE plpgsql
    AS $$
      BEGIN
        RAISE EXCEPTION USING ERRCODE = code, MESSAGE = reason, DETAIL = detail;
      END $$;

CREATE FUNCTION annals.refuse_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
      BEGIN
        RAISE EXCEPTION '% on %.% is refused: %', TG_OP, TG_TABLE_SCHEMA, TG_TABLE_NAME, TG_ARGV[0]
          USING ERRCODE = 'insufficient_privilege';
      END $$;

SET default_tablespace = '';

SET default_table_access_method = heap;

CREATE TABLE annals.answers (
    key text NOT NULL COLLATE pg_catalog."C",
    recorded_at timestamp with time zone NOT NULL,
    fingerprint text NOT NULL,
    stream_ids text[] NOT NULL,
    data jsonb NOT NULL,
    encoding jsonb
);

CREATE TABLE annals.checkpoints (
    name text NOT NULL COLLATE pg_catalog."C",
    partition integer NOT NULL,
    "position" bigint NOT NULL,
    owner text,
    lease uuid,
    failed_position bigint,
    attempts integer DEFAULT 0 NOT NULL,
    error text,
    retry_at timestamp with time zone
)
WITH (fillfactor='50');

CREATE TABLE annals.commands (
    id uuid NOT NULL,
    recorded_at timestamp with time zone NOT NULL,
    name text NOT NULL COLLATE pg_catalog."C",
    data jsonb NOT NULL,
    encoding jsonb,
    metadata jsonb NOT NULL
);

CREATE TABLE annals.dead_letters (
    name text NOT NULL COLLATE pg_catalog."C",
    "position" bigint NOT NULL,
    stream_id text NOT NULL COLLATE pg_catalog."C",
    error text,
    attempts integer NOT NULL,
    parked_at timestamp with time zone DEFAULT now() NOT NULL
);

CREATE TABLE annals.erasures (
    single boolean DEFAULT true NOT NULL,
    count integer NOT NULL,
    CONSTRAINT erasures_single_check CHECK (single)
);

CREATE TABLE annals.events (
    "position" bigint NOT NULL,
    recorded_at timestamp with time zone NOT NULL,
    id uuid NOT NULL,
    command_id uuid,
    version integer NOT NULL,
    schema_version integer NOT NULL,
    stream_id text NOT NULL COLLATE pg_catalog."C",
    stream_type text NOT NULL COLLATE pg_catalog."C",
    type text NOT NULL COLLATE pg_catalog."C",
    data jsonb NOT NULL,
    encoding jsonb,
    metadata jsonb NOT NULL,
    CONSTRAINT events_version_check CHECK ((version > 0))
);

CREATE SEQUENCE annals.event_positions
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE annals.event_positions OWNED BY annals.events."position";

CREATE UNLOGGED TABLE annals.nodes (
    id text NOT NULL COLLATE pg_catalog."C",
    key integer NOT NULL,
    subscribers jsonb NOT NULL,
    expires_at timestamp with time zone NOT NULL
);

CREATE TABLE annals.personal_columns (
    relation regclass NOT NULL,
    name text NOT NULL COLLATE pg_catalog."C",
    subject_column text NOT NULL
);

CREATE TABLE annals.projection_copies (
    name text NOT NULL COLLATE pg_catalog."C",
    slot text NOT NULL COLLATE pg_catalog."C",
    id uuid NOT NULL,
    version integer NOT NULL,
    stage text NOT NULL,
    types text[] NOT NULL,
    tables jsonb NOT NULL,
    checkpoints bigint[],
    CONSTRAINT projection_copies_slot_check CHECK ((slot = ANY (ARRAY['live'::text, 'shadow'::text, 'archive'::text])))
);

CREATE TABLE annals.projection_epoch (
    single boolean DEFAULT true NOT NULL,
    epoch integer NOT NULL,
    CONSTRAINT projection_epoch_single_check CHECK (single)
);

CREATE SEQUENCE annals.projection_epoch_epoch_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE annals.projection_epoch_epoch_seq OWNED BY annals.projection_epoch.epoch;

CREATE TABLE annals.projections (
    name text NOT NULL COLLATE pg_catalog."C",
    contested_until timestamp with time zone,
    followed_until timestamp with time zone,
    operator uuid,
    operator_until timestamp with time zone,
    stop_requested boolean DEFAULT false NOT NULL,
    progress jsonb,
    error text
);

CREATE TABLE annals.scheduled_commands (
    key text NOT NULL COLLATE pg_catalog."C",
    id uuid NOT NULL,
    name text NOT NULL,
    data jsonb NOT NULL,
    encoding jsonb,
    metadata jsonb NOT NULL,
    recorded_at timestamp with time zone NOT NULL,
    due_at timestamp with time zone NOT NULL,
    run_at timestamp with time zone,
    attempts integer DEFAULT 0 NOT NULL,
    error jsonb,
    error_about text[]
);

CREATE TABLE annals.snapshots (
    stream_id text NOT NULL COLLATE pg_catalog."C",
    fingerprint text NOT NULL COLLATE pg_catalog."C",
    version integer NOT NULL,
    event_id uuid NOT NULL,
    taken_at timestamp with time zone DEFAULT now() NOT NULL,
    key_ids text[] NOT NULL,
    state text NOT NULL,
    checksum text NOT NULL
);

CREATE TABLE annals.subject_keys (
    id uuid NOT NULL,
    subject text NOT NULL COLLATE pg_catalog."C",
    stream_id text NOT NULL COLLATE pg_catalog."C",
    key text,
    wrapped_by text COLLATE pg_catalog."C"
);

CREATE TABLE annals.subscriptions (
    name text NOT NULL COLLATE pg_catalog."C",
    types text[],
    partitions integer NOT NULL,
    earlier jsonb DEFAULT '[]'::jsonb NOT NULL,
    outside_effects boolean NOT NULL,
    no_reset text,
    paused boolean DEFAULT false NOT NULL,
    revision integer DEFAULT 0 NOT NULL
);

CREATE TABLE annals.unique_keys (
    hash text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL COLLATE pg_catalog."C",
    stream_id text NOT NULL COLLATE pg_catalog."C"
);

CREATE TABLE authentication.accounts (
    id text NOT NULL,
    login text,
    sort_key text DEFAULT ''::text NOT NULL,
    login_digest text,
    role text NOT NULL,
    client_id text,
    disabled boolean DEFAULT false NOT NULL,
    closed boolean DEFAULT false NOT NULL,
    version integer NOT NULL
);

CREATE TABLE authentication.attempts (
    key text NOT NULL COLLATE pg_catalog."C",
    count integer NOT NULL,
    expires_at timestamp with time zone NOT NULL
);

CREATE TABLE authentication.sessions (
    id uuid NOT NULL,
    token_hash bytea NOT NULL,
    account_id text NOT NULL COLLATE pg_catalog."C",
    epoch integer NOT NULL,
    created_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    remote_ip text,
    user_agent text
);

CREATE TABLE crm.activity (
    event_id uuid NOT NULL,
    "position" bigint NOT NULL,
    type text NOT NULL,
    customer_id uuid NOT NULL,
    summary text NOT NULL,
    shared boolean NOT NULL,
    stream_id text NOT NULL,
    recorded_at timestamp with time zone NOT NULL,
    user_id text
);

CREATE TABLE crm.contacts (
    id uuid NOT NULL,
    customer_id uuid NOT NULL,
    name text,
    email text,
    phone text,
    folded_name text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    folded_email text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    created_at timestamp with time zone NOT NULL,
    version integer NOT NULL
);

CREATE TABLE crm.customers (
    id uuid NOT NULL,
    name text,
    email text,
    vip boolean DEFAULT false NOT NULL,
    archived boolean DEFAULT false NOT NULL,
    version integer NOT NULL,
    registered_at timestamp(3) with time zone NOT NULL,
    folded_name text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    folded_email text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    name_trigrams tsvector DEFAULT ''::tsvector NOT NULL,
    email_trigrams tsvector DEFAULT ''::tsvector NOT NULL
);

CREATE TABLE crm.deal_steps (
    deal_id uuid NOT NULL,
    version integer NOT NULL,
    stage_id uuid,
    taken_at timestamp with time zone NOT NULL
);

CREATE TABLE crm.deals (
    id uuid NOT NULL,
    customer_id uuid NOT NULL,
    pipeline_id uuid NOT NULL,
    stage_id uuid NOT NULL,
    title text,
    folded_title text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    value bigint NOT NULL,
    currency text NOT NULL,
    expected_close_date text COLLATE pg_catalog."C",
    contact_ids uuid[] NOT NULL,
    status text NOT NULL,
    lost_reason text,
    created_at timestamp with time zone NOT NULL,
    version integer NOT NULL
);

CREATE TABLE crm.follow_ups (
    id uuid NOT NULL,
    deal_id uuid NOT NULL,
    customer_id uuid NOT NULL,
    text text,
    due_at timestamp with time zone NOT NULL,
    status text NOT NULL,
    version integer NOT NULL
);

CREATE TABLE crm.notes (
    id uuid NOT NULL,
    customer_id uuid NOT NULL,
    text text,
    created_at timestamp with time zone NOT NULL,
    version integer NOT NULL
);

CREATE TABLE crm.pipelines (
    id uuid NOT NULL,
    folded_name text NOT NULL COLLATE pg_catalog."C"
);

CREATE TABLE crm.timeline (
    id uuid NOT NULL,
    customer_id uuid NOT NULL,
    type text NOT NULL,
    subject text NOT NULL,
    subject_id uuid NOT NULL,
    recorded_at timestamp with time zone NOT NULL,
    user_id text,
    data jsonb NOT NULL,
    personal jsonb
);

CREATE TABLE public.migrations (
    id integer NOT NULL,
    "timestamp" bigint NOT NULL,
    name character varying NOT NULL
);

CREATE SEQUENCE public.migrations_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;

ALTER SEQUENCE public.migrations_id_seq OWNED BY public.migrations.id;

ALTER TABLE ONLY annals.events ALTER COLUMN "position" SET DEFAULT nextval('annals.event_positions'::regclass);

ALTER TABLE ONLY annals.projection_epoch ALTER COLUMN epoch SET DEFAULT nextval('annals.projection_epoch_epoch_seq'::regclass);

ALTER TABLE ONLY public.migrations ALTER COLUMN id SET DEFAULT nextval('public.migrations_id_seq'::regclass);

INSERT INTO annals.answers VALUES
	('VHC1doPyT1YS2OjqynQSDwOhf7VEqsCxdM1dLsOEcIc', '2026-03-02 09:00:00+00', 'hk9akd7y_0EUj8gKoJG8Vp2x2WD0DcBkj5oGjnI-DXI', '{00000000-0000-4000-8000-000000000011}', '{"value": {"id": "00000000-0000-4000-8000-000000000011", "vip": false, "name": "Harbour Books", "email": "harbour@example.com", "version": 5, "archived": false}}', NULL),
	('tIzR-8XT_MA1am1a6hiUqQnV65sOu2wJYpQxK7-48bs', '2026-03-02 09:00:00+00', 'Z8hRkFKjTTK1rB0J-Fiqtk-_VWbatLq7ul6Eb2hBSeU', '{00000000-0000-4000-8000-000000000003}', '{"value": {"id": "00000000-0000-4000-8000-000000000003", "role": "admin", "login": "deputy", "version": 7, "disabled": false, "customerId": null}}', NULL);

INSERT INTO annals.checkpoints VALUES
	('ledger.audit', 0, 93, NULL, NULL, NULL, 0, NULL, NULL),
	('ledger.audit', 1, 93, NULL, NULL, NULL, 0, NULL, NULL),
	('crm.follow-up-watch', 0, 93, NULL, NULL, NULL, 0, NULL, NULL),
	('crm.activity', 0, 93, NULL, NULL, NULL, 0, NULL, NULL);

INSERT INTO annals.commands VALUES
	('01a299ed-c060-718d-9a4d-feafab5bffd3', '2026-03-01 09:00:00+00', 'authentication.RegisterAccount', '{"accountId": "01a299ed-bef9-77a9-bc42-453377147978"}', NULL, '{"causationId": "01a299ed-bf03-72de-8c0b-3f9692084ac1", "correlationId": "01a299ed-bee3-775a-a3c3-943cf224ae80"}'),
	('01a299ed-c074-77b8-a636-9cb4d263009e', '2026-03-01 09:00:00+00', 'authentication.SetLogin', '{"login": "01a299ed-c08d-7319-9495-5792fabb5d74:vMnqwNaM3OK87MNyfTCf3SB2niPdfb5HZdPHeONUHuUjwZXBRFxlPg==", "accountId": "01a299ed-bef9-77a9-bc42-453377147978"}', '[[["login"], "encrypted"]]', '{"causationId": "01a299ed-bf03-72de-8c0b-3f9692084ac1", "correlationId": "01a299ed-bee3-775a-a3c3-943cf224ae80"}'),
	('01a299ed-c075-738f-ab58-d5e2d603ec73', '2026-03-01 09:00:00+00', 'authentication.SetPasswordHash', '{"accountId": "01a299ed-bef9-77a9-bc42-453377147978", "passwordHash": "[filtered]"}', NULL, '{"causationId": "01a299ed-bf03-72de-8c0b-3f9692084ac1", "correlationId": "01a299ed-bee3-775a-a3c3-943cf224ae80"}'),
	('01a299ed-c07d-77c4-810c-22fabcd8cc8b', '2026-03-01 09:00:00+00', 'authentication.AssignRole', '{"role": "admin", "accountId": "01a299ed-bef9-77a9-bc42-453377147978"}', NULL, '{"causationId": "01a299ed-bf03-72de-8c0b-3f9692084ac1", "correlationId": "01a299ed-bee3-775a-a3c3-943cf224ae80"}'),
	('01a299ed-bf03-72de-8c0b-3f9692084ac1', '2026-03-01 09:00:00+00', 'authentication.CreateAccount', '{"role": "admin", "login": "01a299ed-c08d-7319-9495-5792fabb5d74:2AhTdOysRi3pqoS3Z779cUAPPf/BOYe9R8k/R02UV7LCAkUQbH2C/A==", "password": "[filtered]", "accountId": "01a299ed-bef9-77a9-bc42-453377147978"}', '[[["login"], "encrypted"]]', '{"correlationId": "01a299ed-bee3-775a-a3c3-943cf224ae80"}'),
	('01a299ed-c32b-73b1-9551-bdec59edb1fa', '2026-03-01 09:00:00+00', 'crm.RegisterCustomer', '{"name": "01a299ed-c32d-753a-9249-85ff0b193fc5:suZnVxnr66xpG7ceKOLkBX8nxQ2JijEF/0EVLOUkWYGmu4WK7615vhkN", "email": "01a299ed-c32d-753a-9249-85ff0b193fc5:7VLL9GQq+COAtuhmvFk6CtumIgEZFqtPDyjAUxH06yDWsuE/Jn0EI+IfFfw8oHJgYfY=", "customerId": "00000000-0000-4000-8000-000000000011"}', '[[["email"], "encrypted"], [["name"], "encrypted"]]', '{"correlationId": "01a299ed-c32b-73b1-9551-bdec59edb1fa"}'),
	('01a299ed-c395-73d5-9af5-c56dca9ae63f', '2026-03-01 09:00:00+00', 'crm.RegisterCustomer', '{"name": "01a299ed-c3c8-7689-a07a-f85b4a2cb07f:4e3fnLZMNsLHwpSNcoClHXySw6JgIP6tGylFv2mS7d4lJtVeNkE5pkk=", "email": "01a299ed-c3c8-7689-a07a-f85b4a2cb07f:tWPMkvykwt+j/rdU5OjWtooxOgSxn41l3ujL4jLoKeRiyPQ/N4IODh5XmTcGoprI1gNBy1I=", "customerId": "00000000-0000-4000-8000-000000000012"}', '[[["email"], "encrypted"], [["name"], "encrypted"]]', '{"correlationId": "01a299ed-c395-73d5-9af5-c56dca9ae63f"}'),
	('01a299ed-c51c-777d-84f8-047ba51510b8', '2026-03-01 09:00:00+00', 'crm.AddNote', '{"text": "01a299ed-c3c8-7689-a07a-f85b4a2cb07f:8Di5+gNFEMLA5rccV/HJzs1KGUju71Jb12yqau/e9SGL9sDxzrHsvH7/I78=", "noteId": "00000000-0000-4000-8000-000000000031", "customerId": "00000000-0000-4000-8000-000000000012"}', '[[["text"], "encrypted"]]', '{"correlationId": "01a299ed-c51c-777d-84f8-047ba51510b8"}'),
	('01a299ed-c561-709e-9ef1-126dfd3c550f', '2026-03-01 09:00:00+00', 'crm.ArchiveCustomer', '{"customerId": "00000000-0000-4000-8000-000000000011"}', NULL, '{"correlationId": "01a299ed-c561-709e-9ef1-126dfd3c550f"}'),
	('01a299ed-c5e2-72ac-8588-0079617cd08d', '2026-03-01 09:00:00+00', 'crm.RestoreCustomer', '{"customerId": "00000000-0000-4000-8000-000000000011"}', NULL, '{"correlationId": "01a299ed-c5e2-72ac-8588-0079617cd08d"}'),
	('01a299ed-c6b6-77cf-82da-e7094dea6a12', '2026-03-02 09:00:00+00', 'crm.ChangeCustomer', '{"name": "01a299ed-c32d-753a-9249-85ff0b193fc5:v/QOSyd7oNo1wztI+RB0DfaOuOJzDFLuopg9TKQG5kTL9oHoCD7jx9ZJ0HGDZlWA", "email": "01a299ed-c32d-753a-9249-85ff0b193fc5:6yENXTZEnKUk2vzhmcDMHRsHYjc/pshfZ4x2y1l7AdG3ZmmheCk/cEKMXISQYB/hPxSCEQ4y", "customerId": "00000000-0000-4000-8000-000000000011"}', '[[["email"], "encrypted"], [["name"], "encrypted"]]', '{"params": {"id": "00000000-0000-4000-8000-000000000011"}, "userId": "01a299ed-bef9-77a9-bc42-453377147978", "remoteIp": "127.0.0.1", "requestId": "13a2ecaf-7389-4639-b048-c2b11dc70d61", "userAgent": "node", "correlationId": "01a299ed-c6b6-77cf-82da-e7094dea6a12"}'),
	('01a299ed-c735-712c-9b19-52d1472a885f', '2026-03-02 09:00:00+00', 'crm.PromoteCustomer', '{"customerId": "00000000-0000-4000-8000-000000000011"}', NULL, '{"correlationId": "01a299ed-c735-712c-9b19-52d1472a885f"}'),
	('01a299ed-c750-77f1-a376-1062f4691f56', '2026-03-02 09:00:00+00', 'crm.AddContact', '{"name": "01a299ed-c32d-753a-9249-85ff0b193fc5:LL+7ttMsjA4o5Kr+g+aPGqNGq6yP3sAs4sYCw98p98zQRbqSFYhssRPe5ppR", "contactId": "00000000-0000-4000-8000-000000000021", "customerId": "00000000-0000-4000-8000-000000000011"}', '[[["name"], "encrypted"]]', '{"correlationId": "01a299ed-c750-77f1-a376-1062f4691f56"}'),
	('01a299ed-c77c-77de-8a35-8914e3728a04', '2026-03-02 09:00:00+00', 'crm.ChangeContact', '{"phone": "[filtered]", "contactId": "00000000-0000-4000-8000-000000000021"}', NULL, '{"correlationId": "01a299ed-c77c-77de-8a35-8914e3728a04"}'),
	('01a299ed-c7c0-75fe-a58f-7eab2a4de68e', '2026-03-02 09:00:00+00', 'crm.AddContact', '{"name": "01a299ed-c32d-753a-9249-85ff0b193fc5:iJ8c2l7qgUOsKqnKE3yU9QUJYtVUkwl+oMEiK5K/0qXQ2N04cQ8Ud315jTwQjg==", "contactId": "00000000-0000-4000-8000-000000000022", "customerId": "00000000-0000-4000-8000-000000000011"}', '[[["name"], "encrypted"]]', '{"correlationId": "01a299ed-c7c0-75fe-a58f-7eab2a4de68e"}'),
	('01a299ed-c7e0-74eb-81b4-14c38c88bbf0', '2026-03-02 09:00:00+00', 'crm.RemoveContact', '{"contactId": "00000000-0000-4000-8000-000000000022"}', NULL, '{"correlationId": "01a299ed-c7e0-74eb-81b4-14c38c88bbf0"}'),
	('01a299ed-c7f1-77aa-b23b-213893180ba9', '2026-03-02 09:00:00+00', 'crm.RemoveNote', '{"noteId": "00000000-0000-4000-8000-000000000031"}', NULL, '{"correlationId": "01a299ed-c7f1-77aa-b23b-213893180ba9"}'),
	('01a299ed-c811-75fd-99d4-7bdab950392a', '2026-03-02 09:00:00+00', 'crm.AddNote', '{"text": "01a299ed-c32d-753a-9249-85ff0b193fc5:Wnw1UP4XmPHu9+J97w2jAcn/Oaa9PZRk1alu23cL1ucSSUJgILXijA==", "noteId": "00000000-0000-4000-8000-000000000032", "customerId": "00000000-0000-4000-8000-000000000011"}', '[[["text"], "encrypted"]]', '{"correlationId": "01a299ed-c811-75fd-99d4-7bdab950392a"}'),
	('01a299ed-c840-70ea-9ca7-1ade8bf3c52e', '2026-03-02 09:00:00+00', 'crm.EditNote', '{"text": "[filtered]", "noteId": "00000000-0000-4000-8000-000000000032"}', NULL, '{"correlationId": "01a299ed-c840-70ea-9ca7-1ade8bf3c52e"}'),
	('01a299ed-c8d9-7204-b8ea-9c92d06a89e4', '2026-03-02 09:00:00+00', 'authentication.RegisterAccount', '{"accountId": "00000000-0000-4000-8000-000000000001"}', NULL, '{"causationId": "01a299ed-c86d-716b-b933-8a2c5c968fa0", "correlationId": "01a299ed-c86d-716b-b933-8a2c5c968fa0"}'),
	('01a299ed-c8e0-756a-ac01-9813723a5f05', '2026-03-02 09:00:00+00', 'authentication.SetLogin', '{"login": "01a299ed-c8e9-75b8-90e3-c2860951e875:T8N7wM/k2ze8VWjZO/9dBf+auJgFdDMErzGVdPyf6nne7EsBJcPZbO6a", "accountId": "00000000-0000-4000-8000-000000000001"}', '[[["login"], "encrypted"]]', '{"causationId": "01a299ed-c86d-716b-b933-8a2c5c968fa0", "correlationId": "01a299ed-c86d-716b-b933-8a2c5c968fa0"}'),
	('01a299ed-c8e0-756a-ac01-9f2240331aeb', '2026-03-02 09:00:00+00', 'authentication.SetPasswordHash', '{"accountId": "00000000-0000-4000-8000-000000000001", "passwordHash": "[filtered]"}', NULL, '{"causationId": "01a299ed-c86d-716b-b933-8a2c5c968fa0", "correlationId": "01a299ed-c86d-716b-b933-8a2c5c968fa0"}'),
	('01a299ed-c8e1-761b-85af-a19331f18e2c', '2026-03-02 09:00:00+00', 'authentication.ConnectAccountToClient', '{"clientId": "00000000-0000-4000-8000-000000000011", "accountId": "00000000-0000-4000-8000-000000000001"}', NULL, '{"causationId": "01a299ed-c86d-716b-b933-8a2c5c968fa0", "correlationId": "01a299ed-c86d-716b-b933-8a2c5c968fa0"}'),
	('01a299ed-c86d-716b-b933-8a2c5c968fa0', '2026-03-02 09:00:00+00', 'authentication.CreateAccount', '{"role": "client", "login": "01a299ed-c8e9-75b8-90e3-c2860951e875:eR5prpGvWWLVXV0pgdeGttBCJPZeB8Hm4YuR4OzU77ZBEstNRG6jnad7", "clientId": "00000000-0000-4000-8000-000000000011", "password": "[filtered]", "accountId": "00000000-0000-4000-8000-000000000001"}', '[[["login"], "encrypted"]]', '{"correlationId": "01a299ed-c86d-716b-b933-8a2c5c968fa0"}'),
	('01a299ed-c96f-74b8-aa95-9241b4b5554e', '2026-03-02 09:00:00+00', 'authentication.RegisterAccount', '{"accountId": "00000000-0000-4000-8000-000000000002"}', NULL, '{"causationId": "01a299ed-c902-7451-ba64-35afbbd6e03b", "correlationId": "01a299ed-c902-7451-ba64-35afbbd6e03b"}'),
	('01a299ed-c977-7552-81f0-9e83d36b8a78', '2026-03-02 09:00:00+00', 'authentication.SetLogin', '{"login": "01a299ed-c979-73c8-ba02-d576b0c0c2e7:bi1mgrogKGAaf76wfR2hhQnH12LGcitVtiDgYMueb4/yO00pxlseP2I=", "accountId": "00000000-0000-4000-8000-000000000002"}', '[[["login"], "encrypted"]]', '{"causationId": "01a299ed-c902-7451-ba64-35afbbd6e03b", "correlationId": "01a299ed-c902-7451-ba64-35afbbd6e03b"}'),
	('01a299ed-c978-753a-8fea-306841243d97', '2026-03-02 09:00:00+00', 'authentication.SetPasswordHash', '{"accountId": "00000000-0000-4000-8000-000000000002", "passwordHash": "[filtered]"}', NULL, '{"causationId": "01a299ed-c902-7451-ba64-35afbbd6e03b", "correlationId": "01a299ed-c902-7451-ba64-35afbbd6e03b"}'),
	('01a299ed-c978-753a-8fea-35dcdecb0d86', '2026-03-02 09:00:00+00', 'authentication.ConnectAccountToClient', '{"clientId": "00000000-0000-4000-8000-000000000012", "accountId": "00000000-0000-4000-8000-000000000002"}', NULL, '{"causationId": "01a299ed-c902-7451-ba64-35afbbd6e03b", "correlationId": "01a299ed-c902-7451-ba64-35afbbd6e03b"}'),
	('01a299ed-c902-7451-ba64-35afbbd6e03b', '2026-03-02 09:00:00+00', 'authentication.CreateAccount', '{"role": "client", "login": "01a299ed-c979-73c8-ba02-d576b0c0c2e7:9Ybm8lq3XBRLDdQ4tHZ2JHgwucouylQri33EPdopbYqOQlMReIOZ9nU=", "clientId": "00000000-0000-4000-8000-000000000012", "password": "[filtered]", "accountId": "00000000-0000-4000-8000-000000000002"}', '[[["login"], "encrypted"]]', '{"correlationId": "01a299ed-c902-7451-ba64-35afbbd6e03b"}'),
	('01a299ed-ce47-7058-bda8-cf91c588e005', '2026-03-02 09:00:00+00', 'crm.OpenDeal', '{"title": "01a299ed-c32d-753a-9249-85ff0b193fc5:ssa9XqKiXHGpxVURWUm/61aX8MoPn2wA6gp59O0evB7G+EdyuaCf", "value": 1000, "dealId": "00000000-0000-4000-8000-000000000042", "currency": "EUR", "customerId": "00000000-0000-4000-8000-000000000011", "pipelineId": "00000000-0000-4000-8000-000000000051"}', '[[["title"], "encrypted"]]', '{"correlationId": "01a299ed-ce47-7058-bda8-cf91c588e005"}'),
	('01a299ed-d090-72f9-ac56-af0ed9ab22a3', '2026-03-03 09:00:00+00', 'ledger.Post', '{"memo": "01a299ed-d0a7-7101-881f-b721915c8933:g1sNAHD81feGXdoldKFwUmnqDfkftwd2omX28VWyMM3pNT52Yq+7Sw==", "cents": 100, "ledgerId": "cash"}', '[[["memo"], "encrypted"]]', '{"correlationId": "01a299ed-d090-72f9-ac56-af0ed9ab22a3"}'),
	('01a299ed-d0c1-749c-a96e-0754bea54de5', '2026-03-03 09:00:00+00', 'ledger.Post', '{"cents": -50, "ledgerId": "bank"}', NULL, '{"correlationId": "01a299ed-d0c1-749c-a96e-0754bea54de5"}'),
	('01a299ed-d0ed-754a-8490-b827baaeb618', '2026-03-03 09:00:00+00', 'ledger.Post', '{"cents": 3000, "ledgerId": "bank"}', NULL, '{"correlationId": "01a299ed-d0ed-754a-8490-b827baaeb618"}'),
	('01a299ed-c9f4-77c8-8d58-7f3a397a33be', '2026-03-02 09:00:00+00', 'authentication.RegisterAccount', '{"accountId": "00000000-0000-4000-8000-000000000003"}', NULL, '{"causationId": "01a299ed-c998-732e-91e3-c86826379fb9", "correlationId": "01a299ed-c998-732e-91e3-c86826379fb9"}'),
	('01a299ed-c9fb-7079-ab43-13239d3d24c6', '2026-03-02 09:00:00+00', 'authentication.SetLogin', '{"login": "01a299ed-c9fc-743b-ab19-33de42fe9378:Xk6PwVWnVZwS/x1BjNvvzAwB2R/uwuNFz+uyeCC1ZEm48/Sg1sLFF68=", "accountId": "00000000-0000-4000-8000-000000000003"}', '[[["login"], "encrypted"]]', '{"causationId": "01a299ed-c998-732e-91e3-c86826379fb9", "correlationId": "01a299ed-c998-732e-91e3-c86826379fb9"}'),
	('01a299ed-c9fb-7079-ab43-15d19f84bd96', '2026-03-02 09:00:00+00', 'authentication.SetPasswordHash', '{"accountId": "00000000-0000-4000-8000-000000000003", "passwordHash": "[filtered]"}', NULL, '{"causationId": "01a299ed-c998-732e-91e3-c86826379fb9", "correlationId": "01a299ed-c998-732e-91e3-c86826379fb9"}'),
	('01a299ed-c9fb-7079-ab43-1a98c7a84650', '2026-03-02 09:00:00+00', 'authentication.AssignRole', '{"role": "admin", "accountId": "00000000-0000-4000-8000-000000000003"}', NULL, '{"causationId": "01a299ed-c998-732e-91e3-c86826379fb9", "correlationId": "01a299ed-c998-732e-91e3-c86826379fb9"}'),
	('01a299ed-c998-732e-91e3-c86826379fb9', '2026-03-02 09:00:00+00', 'authentication.CreateAccount', '{"role": "admin", "login": "01a299ed-c9fc-743b-ab19-33de42fe9378:bU1hpeQtQMasGOBgO3JlVobsJfIZ/CMPW16ErcJ600+MteFFPbDDSVI=", "password": "[filtered]", "accountId": "00000000-0000-4000-8000-000000000003"}', '[[["login"], "encrypted"]]', '{"correlationId": "01a299ed-c998-732e-91e3-c86826379fb9"}'),
	('01a299ed-cd70-7018-ad6e-48d8385d7917', '2026-03-02 09:00:00+00', 'crm.CreatePipeline', '{"name": "Draft", "stages": ["Cold", "Lead"], "pipelineId": "00000000-0000-4000-8000-000000000051"}', NULL, '{"correlationId": "01a299ed-cd70-7018-ad6e-48d8385d7917"}'),
	('01a299ed-d083-7129-b1be-e6103d7d8073', '2026-03-03 09:00:00+00', 'crm.CompleteFollowUp', '{"followUpId": "00000000-0000-4000-8000-000000000063"}', NULL, '{"correlationId": "01a299ed-d083-7129-b1be-e6103d7d8073"}'),
	('01a299ed-ca05-774a-a9fd-135ae1ff641c', '2026-03-02 09:00:00+00', 'authentication.DisableAccount', '{"accountId": "00000000-0000-4000-8000-000000000003"}', NULL, '{"correlationId": "01a299ed-ca05-774a-a9fd-135ae1ff641c"}'),
	('01a299ed-cdbf-743c-b7b5-62acd81c0cd7', '2026-03-02 09:00:00+00', 'crm.ChangePipeline', '{"name": "Sales", "pipelineId": "00000000-0000-4000-8000-000000000051", "stageOrder": ["01a299ed-cd71-7708-b5ec-88c9b34848d0", "00000000-0000-4000-8000-000000000052"]}', NULL, '{"correlationId": "01a299ed-cdbf-743c-b7b5-62acd81c0cd7"}'),
	('01a299ed-ce29-7628-9c9e-841e29dfad07', '2026-03-02 09:00:00+00', 'crm.MoveDeal', '{"dealId": "00000000-0000-4000-8000-000000000041", "stageId": "00000000-0000-4000-8000-000000000052"}', NULL, '{"correlationId": "01a299ed-ce29-7628-9c9e-841e29dfad07"}'),
	('01a299ed-ce68-75da-920a-bc64506eec70', '2026-03-02 09:00:00+00', 'crm.LoseDeal', '{"dealId": "00000000-0000-4000-8000-000000000042", "reason": "[filtered]"}', NULL, '{"correlationId": "01a299ed-ce68-75da-920a-bc64506eec70"}'),
	('01a299ed-ceff-766d-bd61-44f001df3742', '2026-03-02 09:00:00+00', 'crm.PlanFollowUp', '{"text": "[filtered]", "dueAt": "2026-03-07T09:00:00Z", "dealId": "00000000-0000-4000-8000-000000000042", "followUpId": "00000000-0000-4000-8000-000000000062"}', NULL, '{"correlationId": "01a299ed-ceff-766d-bd61-44f001df3742"}'),
	('01a299ed-d0ac-75cb-b116-92344237b02c', '2026-03-03 09:00:00+00', 'ledger.Post', '{"memo": "01a299ed-d0a7-7101-881f-b721915c8933:u6lhwzPlsSzHfoa6RKoqXh/ZLtLI2lt9uj7sPZE4dWDMcjozc5XL", "cents": 20, "ledgerId": "cash"}', '[[["memo"], "encrypted"]]', '{"correlationId": "01a299ed-d0ac-75cb-b116-92344237b02c"}'),
	('01a299ed-ca1a-73dc-a1a8-a48931b2bf6f', '2026-03-02 09:00:00+00', 'authentication.EnableAccount', '{"accountId": "00000000-0000-4000-8000-000000000003"}', NULL, '{"correlationId": "01a299ed-ca1a-73dc-a1a8-a48931b2bf6f"}'),
	('01a299ed-cd8f-7399-9f32-3b505ec4ac37', '2026-03-02 09:00:00+00', 'crm.AddStage', '{"name": "Quote", "stageId": "00000000-0000-4000-8000-000000000052", "position": 0, "pipelineId": "00000000-0000-4000-8000-000000000051"}', NULL, '{"correlationId": "01a299ed-cd8f-7399-9f32-3b505ec4ac37"}'),
	('01a299ed-cdd0-7184-bd84-c8e40a16493c', '2026-03-02 09:00:00+00', 'crm.OpenDeal', '{"title": "01a299ed-c32d-753a-9249-85ff0b193fc5:5syobZtnhfn9BzxuUuLYpjAzUYLFGyaMYc9KT2zKQNQ1M3GIPZUJnA==", "value": 1000, "dealId": "00000000-0000-4000-8000-000000000041", "currency": "EUR", "customerId": "00000000-0000-4000-8000-000000000011", "pipelineId": "00000000-0000-4000-8000-000000000051"}', '[[["title"], "encrypted"]]', '{"correlationId": "01a299ed-cdd0-7184-bd84-c8e40a16493c"}'),
	('01a299ed-ce96-721c-a40c-ca4aca46b3e4', '2026-03-02 09:00:00+00', 'crm.PlanFollowUp', '{"text": "[filtered]", "dueAt": "2026-03-05T09:00:00Z", "dealId": "00000000-0000-4000-8000-000000000041", "followUpId": "00000000-0000-4000-8000-000000000061"}', NULL, '{"correlationId": "01a299ed-ce96-721c-a40c-ca4aca46b3e4"}'),
	('01a299ed-cf16-72b8-b1d8-cf4febf4b932', '2026-03-02 09:00:00+00', 'crm.PlanFollowUp', '{"text": "[filtered]", "dueAt": "2026-03-02T10:00:00Z", "dealId": "00000000-0000-4000-8000-000000000041", "followUpId": "00000000-0000-4000-8000-000000000063"}', NULL, '{"correlationId": "01a299ed-cf16-72b8-b1d8-cf4febf4b932"}'),
	('01a299ed-cf3e-7262-8eb4-76dd6dc5cb12', '2026-03-02 09:00:00+00', 'crm.CancelFollowUp', '{"followUpId": "00000000-0000-4000-8000-000000000064"}', NULL, '{"correlationId": "01a299ed-cf3e-7262-8eb4-76dd6dc5cb12"}'),
	('01a299ed-cb17-743b-a0c5-795c526913e5', '2026-03-02 09:00:00+00', 'authentication.ResetPassword', '{"password": "[filtered]", "accountId": "00000000-0000-4000-8000-000000000003"}', NULL, '{"params": {"id": "00000000-0000-4000-8000-000000000003"}, "userId": "01a299ed-bef9-77a9-bc42-453377147978", "remoteIp": "127.0.0.1", "requestId": "e5dcef05-bebf-4447-9412-ff8f600e72c1", "userAgent": "node", "correlationId": "01a299ed-cb16-762c-8949-20fe2a3c41dd"}'),
	('01a299ed-ccf6-7299-b646-1b55bac519e7', '2026-03-02 09:00:00+00', 'crm.EraseCustomer', '{"customerId": "00000000-0000-4000-8000-000000000012"}', NULL, '{"params": {"id": "00000000-0000-4000-8000-000000000012"}, "userId": "01a299ed-bef9-77a9-bc42-453377147978", "remoteIp": "127.0.0.1", "requestId": "c8b00c4e-e299-4c76-b50e-d2161f79b76d", "userAgent": "node", "causationId": "01a299ed-ccf4-7117-a584-97b9d42db421", "correlationId": "01a299ed-ccf4-7117-a584-97b9d42db421"}'),
	('01a299ed-cd16-764d-9273-a009988ba9f4', '2026-03-02 09:00:00+00', 'authentication.CloseAccount', '{"accountId": "00000000-0000-4000-8000-000000000002"}', NULL, '{"params": {"id": "00000000-0000-4000-8000-000000000012"}, "userId": "01a299ed-bef9-77a9-bc42-453377147978", "remoteIp": "127.0.0.1", "requestId": "c8b00c4e-e299-4c76-b50e-d2161f79b76d", "userAgent": "node", "causationId": "01a299ed-ccf4-7117-a584-97b9d42db421", "correlationId": "01a299ed-ccf4-7117-a584-97b9d42db421"}'),
	('01a299ed-cd15-7360-8233-778ae4a277f5', '2026-03-02 09:00:00+00', 'authentication.EraseAccount', '{"accountId": "00000000-0000-4000-8000-000000000002"}', NULL, '{"params": {"id": "00000000-0000-4000-8000-000000000012"}, "userId": "01a299ed-bef9-77a9-bc42-453377147978", "remoteIp": "127.0.0.1", "requestId": "c8b00c4e-e299-4c76-b50e-d2161f79b76d", "userAgent": "node", "causationId": "01a299ed-ccf4-7117-a584-97b9d42db421", "correlationId": "01a299ed-ccf4-7117-a584-97b9d42db421"}'),
	('01a299ed-ccf4-7117-a584-97b9d42db421', '2026-03-02 09:00:00+00', 'onboarding.EraseClient', '{"customerId": "00000000-0000-4000-8000-000000000012"}', NULL, '{"params": {"id": "00000000-0000-4000-8000-000000000012"}, "userId": "01a299ed-bef9-77a9-bc42-453377147978", "remoteIp": "127.0.0.1", "requestId": "c8b00c4e-e299-4c76-b50e-d2161f79b76d", "userAgent": "node", "correlationId": "01a299ed-ccf4-7117-a584-97b9d42db421"}'),
	('01a299ed-ce0d-7118-96ab-39c51c888193', '2026-03-02 09:00:00+00', 'crm.ChangeDeal', '{"title": "[filtered]", "value": 250000, "dealId": "00000000-0000-4000-8000-000000000041", "contactIds": ["00000000-0000-4000-8000-000000000021"]}', NULL, '{"correlationId": "01a299ed-ce0d-7118-96ab-39c51c888193"}'),
	('01a299ed-cf2d-72cc-8f0f-20e2cee4d475', '2026-03-02 09:00:00+00', 'crm.PlanFollowUp', '{"text": "[filtered]", "dueAt": "2026-03-08T09:00:00Z", "dealId": "00000000-0000-4000-8000-000000000041", "followUpId": "00000000-0000-4000-8000-000000000064"}', NULL, '{"correlationId": "01a299ed-cf2d-72cc-8f0f-20e2cee4d475"}'),
	('01a299ed-d04b-721c-a597-c231e19dc6cc', '2026-03-03 09:00:00+00', 'crm.FlagOverdue', '{"followUpId": "00000000-0000-4000-8000-000000000063"}', NULL, '{"causationId": "01a299ed-cf17-70ad-9c13-ed084a409dca", "correlationId": "01a299ed-cf16-72b8-b1d8-cf4febf4b932"}'),
	('01a299ed-cda0-74a4-988b-dedbceb07430', '2026-03-02 09:00:00+00', 'crm.RenameStage', '{"name": "Offer", "stageId": "00000000-0000-4000-8000-000000000052", "pipelineId": "00000000-0000-4000-8000-000000000051"}', NULL, '{"correlationId": "01a299ed-cda0-74a4-988b-dedbceb07430"}'),
	('01a299ed-cdb0-75d2-8a59-156fa9543358', '2026-03-02 09:00:00+00', 'crm.RemoveStage', '{"stageId": "01a299ed-cd71-7708-b5ec-849e632abf77", "pipelineId": "00000000-0000-4000-8000-000000000051"}', NULL, '{"correlationId": "01a299ed-cdb0-75d2-8a59-156fa9543358"}'),
	('01a299ed-ce79-77de-83c1-7e7d7c4dcfa5', '2026-03-02 09:00:00+00', 'crm.ReopenDeal', '{"dealId": "00000000-0000-4000-8000-000000000042"}', NULL, '{"correlationId": "01a299ed-ce79-77de-83c1-7e7d7c4dcfa5"}'),
	('01a299ed-ced8-7076-8d23-d1934f233812', '2026-03-02 09:00:00+00', 'crm.ChangeFollowUp', '{"text": "[filtered]", "dueAt": "2026-03-06T09:00:00Z", "followUpId": "00000000-0000-4000-8000-000000000061"}', NULL, '{"correlationId": "01a299ed-ced8-7076-8d23-d1934f233812"}'),
	('01a299ed-d8d0-7038-a60d-20fc81fffb3b', '2026-03-03 09:00:00+00', 'crm.RegisterCustomer', '{"name": "01a299ed-d8d1-77b0-9090-e6450e1c1658:7Bm3gmyUaZqG/lgVNBl/bcnkU6oO0WmBOuhY5qTk802hAaxLe6lIwvJxv3DiZHI=", "email": "01a299ed-d8d1-77b0-9090-e6450e1c1658:1Ov5tZzKdsqCtzvrFUaVw/0pmHi3PhwGPCgMVVVxAYK+r/Gk5CAQB5x4Ur+g2UHp0LuB", "customerId": "00000000-0000-4000-8000-000000000013"}', '[[["email"], "encrypted"], [["name"], "encrypted"]]', '{"correlationId": "01a299ed-d8d0-7038-a60d-20fc81fffb3b"}'),
	('01a299ed-d8fc-704a-8c95-273f9660741d', '2026-03-03 09:00:00+00', 'crm.WinDeal', '{"dealId": "00000000-0000-4000-8000-000000000042"}', NULL, '{"correlationId": "01a299ed-d8fc-704a-8c95-273f9660741d"}'),
	('01a299ed-d973-77ee-8d31-3d5cf6f9a0de', '2026-03-03 09:00:00+00', 'ledger.Post', '{"memo": "01a299ed-d0a7-7101-881f-b721915c8933:zgDw2TAviXyRKO3/3WCBE/ULDRXUvIHdL+ZBhAwwBZopUhwiPR4=", "cents": 7, "ledgerId": "cash"}', '[[["memo"], "encrypted"]]', '{"correlationId": "01a299ed-d973-77ee-8d31-3d5cf6f9a0de"}');

INSERT INTO annals.dead_letters VALUES
	('ledger.audit', 89, 'bank', 'Error: A debit needs approval.', 1, '2026-12-21 18:47:09.361513+00'),
	('ledger.audit', 90, 'bank', NULL, 0, '2026-12-21 18:47:09.40131+00');

INSERT INTO annals.erasures VALUES
	(true, 1);

INSERT INTO annals.events VALUES
	(1, '2026-03-01 09:00:00+00', '01a299ed-c081-75df-b822-f96a07abd8aa', '01a299ed-c060-718d-9a4d-feafab5bffd3', 1, 1, '01a299ed-bef9-77a9-bc42-453377147978', 'authentication.Account', 'authentication.AccountRegistered', '{"accountId": "01a299ed-bef9-77a9-bc42-453377147978"}', NULL, '{"causationId": "01a299ed-bf03-72de-8c0b-3f9692084ac1", "correlationId": "01a299ed-bee3-775a-a3c3-943cf224ae80"}'),
	(2, '2026-03-01 09:00:00+00', '01a299ed-c081-75df-b822-ff5a41d9ad45', '01a299ed-c074-77b8-a636-9cb4d263009e', 2, 1, '01a299ed-bef9-77a9-bc42-453377147978', 'authentication.Account', 'authentication.LoginSet', '{"login": "01a299ed-c08d-7319-9495-5792fabb5d74:Vb/SVtn7rP87u6MFDoRJnWni+AQwHoU0ONIyNvkOIY2dB3wyG12VCw==", "accountId": "01a299ed-bef9-77a9-bc42-453377147978"}', '[[["login"], "encrypted"]]', '{"causationId": "01a299ed-bf03-72de-8c0b-3f9692084ac1", "correlationId": "01a299ed-bee3-775a-a3c3-943cf224ae80"}'),
	(3, '2026-03-01 09:00:00+00', '01a299ed-c081-75df-b823-00864d21b3f7', '01a299ed-c075-738f-ab58-d5e2d603ec73', 3, 1, '01a299ed-bef9-77a9-bc42-453377147978', 'authentication.Account', 'authentication.PasswordHashSet', '{"accountId": "01a299ed-bef9-77a9-bc42-453377147978", "passwordHash": "01a299ed-c08d-7319-9495-5792fabb5d74:NlOv8XZlsCzY0RaatqrUes9Raq+4SRQoJ9vkyV6R406VjD0FoVr3017K4hRJmqycdsqsnS6VeoTdUlee77aedqH2zyU/Ded28VqQ8hH41HkNsXmWDtnFWixLEWHMCCsx9onZczxSjdKZMZo4dnoaM562QTpjiwihGnnokqCWnZK/ALeX", "keptSessionId": null}', '[[["passwordHash"], "encrypted"]]', '{"causationId": "01a299ed-bf03-72de-8c0b-3f9692084ac1", "correlationId": "01a299ed-bee3-775a-a3c3-943cf224ae80"}'),
	(4, '2026-03-01 09:00:00+00', '01a299ed-c081-75df-b823-05bb994fb90a', '01a299ed-c07d-77c4-810c-22fabcd8cc8b', 4, 1, '01a299ed-bef9-77a9-bc42-453377147978', 'authentication.Account', 'authentication.RoleAssigned', '{"role": "admin", "accountId": "01a299ed-bef9-77a9-bc42-453377147978"}', NULL, '{"causationId": "01a299ed-bf03-72de-8c0b-3f9692084ac1", "correlationId": "01a299ed-bee3-775a-a3c3-943cf224ae80"}'),
	(5, '2026-03-01 09:00:00+00', '01a299ed-c081-75df-b823-0942f304be66', '01a299ed-c07d-77c4-810c-22fabcd8cc8b', 1, 1, 'authentication.administrators', 'authentication.Administrators', 'authentication.AdministratorJoined', '{"accountId": "01a299ed-bef9-77a9-bc42-453377147978"}', NULL, '{"causationId": "01a299ed-bf03-72de-8c0b-3f9692084ac1", "correlationId": "01a299ed-bee3-775a-a3c3-943cf224ae80"}'),
	(6, '2026-03-01 09:00:00+00', '01a299ed-c32d-753a-9249-82db40d2e7ca', '01a299ed-c32b-73b1-9551-bdec59edb1fa', 1, 1, '00000000-0000-4000-8000-000000000011', 'crm.Customer', 'crm.CustomerRegistered', '{"name": "01a299ed-c32d-753a-9249-85ff0b193fc5:nl8S6FZKoZEejyn0+xGa+uryUosuJPilxG+jseVi3L0LUd9E/z3HEV7N", "email": "01a299ed-c32d-753a-9249-85ff0b193fc5:QqiGxdDCwSZxVfFjpK7Mc/0OTmXmSXZpO7w7nD/MGmJtFvrvrQDa/jDqgKBSh5jY99E=", "customerId": "00000000-0000-4000-8000-000000000011"}', '[[["email"], "encrypted"], [["name"], "encrypted"]]', '{"causationId": "01a299ed-c32b-73b1-9551-bdec59edb1fa", "correlationId": "01a299ed-c32b-73b1-9551-bdec59edb1fa"}'),
	(7, '2026-03-01 09:00:00+00', '01a299ed-c395-73d5-9af5-cafb767c6c47', '01a299ed-c395-73d5-9af5-c56dca9ae63f', 1, 1, '00000000-0000-4000-8000-000000000012', 'crm.Customer', 'crm.CustomerRegistered', '{"name": "01a299ed-c3c8-7689-a07a-f85b4a2cb07f:G4QVa5dA5AkK4rIDB81+I8eq7q+btYC0AO0qmi8KpZ8ZqfHHLJwNn6s=", "email": "01a299ed-c3c8-7689-a07a-f85b4a2cb07f:qmoLhJ/+85mVG6Y5miZoeA3s58Wq31ZCMe+TftUGBtYg1+miic8Rdo+Wo76iSS5M37ZHogM=", "customerId": "00000000-0000-4000-8000-000000000012"}', '[[["email"], "encrypted"], [["name"], "encrypted"]]', '{"causationId": "01a299ed-c395-73d5-9af5-c56dca9ae63f", "correlationId": "01a299ed-c395-73d5-9af5-c56dca9ae63f"}'),
	(8, '2026-03-01 09:00:00+00', '01a299ed-c533-710a-9e52-a9ce16148e14', '01a299ed-c51c-777d-84f8-047ba51510b8', 1, 1, '00000000-0000-4000-8000-000000000031', 'crm.Note', 'crm.NoteAdded', '{"text": "01a299ed-c534-71ad-8868-ff3daffb94a3:OUAQVEIRr6albRf3yDTKJQySFws2OHVK5bO6A1mm54KQQpz5YQSV36AoeN8=", "noteId": "00000000-0000-4000-8000-000000000031", "createdAt": "2026-03-01T09:00:00.000Z", "customerId": "00000000-0000-4000-8000-000000000012"}', '[[["text"], "encrypted"], [["createdAt"], "Date"]]', '{"causationId": "01a299ed-c51c-777d-84f8-047ba51510b8", "correlationId": "01a299ed-c51c-777d-84f8-047ba51510b8"}'),
	(9, '2026-03-01 09:00:00+00', '01a299ed-c5a9-71b2-a463-cf9b572b539c', '01a299ed-c561-709e-9ef1-126dfd3c550f', 2, 1, '00000000-0000-4000-8000-000000000011', 'crm.Customer', 'crm.CustomerArchived', '{"customerId": "00000000-0000-4000-8000-000000000011"}', NULL, '{"causationId": "01a299ed-c561-709e-9ef1-126dfd3c550f", "correlationId": "01a299ed-c561-709e-9ef1-126dfd3c550f"}'),
	(10, '2026-03-01 09:00:00+00', '01a299ed-c5e3-73c0-9c5a-c0e42fcafaf7', '01a299ed-c5e2-72ac-8588-0079617cd08d', 3, 1, '00000000-0000-4000-8000-000000000011', 'crm.Customer', 'crm.CustomerRestored', '{"customerId": "00000000-0000-4000-8000-000000000011"}', NULL, '{"causationId": "01a299ed-c5e2-72ac-8588-0079617cd08d", "correlationId": "01a299ed-c5e2-72ac-8588-0079617cd08d"}'),
	(11, '2026-03-02 09:00:00+00', '01a299ed-c6d4-7603-a728-9d294a0135fb', '01a299ed-c6b6-77cf-82da-e7094dea6a12', 4, 1, '00000000-0000-4000-8000-000000000011', 'crm.Customer', 'crm.CustomerRenamed', '{"name": "01a299ed-c32d-753a-9249-85ff0b193fc5:jbduGMqQNZeTd5uIxHIQK7a5bABwLxqHDK3J2QTKdNbNls9s6FrjOQedOFT5Ovhm", "customerId": "00000000-0000-4000-8000-000000000011"}', '[[["name"], "encrypted"]]', '{"params": {"id": "00000000-0000-4000-8000-000000000011"}, "userId": "01a299ed-bef9-77a9-bc42-453377147978", "remoteIp": "127.0.0.1", "requestId": "13a2ecaf-7389-4639-b048-c2b11dc70d61", "userAgent": "node", "causationId": "01a299ed-c6b6-77cf-82da-e7094dea6a12", "correlationId": "01a299ed-c6b6-77cf-82da-e7094dea6a12"}'),
	(12, '2026-03-02 09:00:00+00', '01a299ed-c6d4-7603-a728-a0dbc22c4b21', '01a299ed-c6b6-77cf-82da-e7094dea6a12', 5, 1, '00000000-0000-4000-8000-000000000011', 'crm.Customer', 'crm.CustomerEmailChanged', '{"email": "01a299ed-c32d-753a-9249-85ff0b193fc5:mr0a0ddqg/eyRSOT3dKuOv0WvGson9QXqX2IPZwk5+g1KdmcqmiR8ryqhez+R/sZCxqycIi1", "customerId": "00000000-0000-4000-8000-000000000011"}', '[[["email"], "encrypted"]]', '{"params": {"id": "00000000-0000-4000-8000-000000000011"}, "userId": "01a299ed-bef9-77a9-bc42-453377147978", "remoteIp": "127.0.0.1", "requestId": "13a2ecaf-7389-4639-b048-c2b11dc70d61", "userAgent": "node", "causationId": "01a299ed-c6b6-77cf-82da-e7094dea6a12", "correlationId": "01a299ed-c6b6-77cf-82da-e7094dea6a12"}'),
	(13, '2026-03-02 09:00:00+00', '01a299ed-c73e-76ed-826c-6efc1b40e153', '01a299ed-c735-712c-9b19-52d1472a885f', 6, 1, '00000000-0000-4000-8000-000000000011', 'crm.Customer', 'crm.CustomerPromotedToVip', '{"customerId": "00000000-0000-4000-8000-000000000011"}', NULL, '{"causationId": "01a299ed-c735-712c-9b19-52d1472a885f", "correlationId": "01a299ed-c735-712c-9b19-52d1472a885f"}'),
	(14, '2026-03-02 09:00:00+00', '01a299ed-c75b-749b-bfc4-691ad0572afc', '01a299ed-c750-77f1-a376-1062f4691f56', 1, 1, '00000000-0000-4000-8000-000000000021', 'crm.Contact', 'crm.ContactAdded', '{"name": "01a299ed-c75b-749b-bfc4-6c98467b856a:YQUp5VUtSQk/jNtfQ/uDbqhEvxm5KL4ydqJBAusKuUKIc4Hf228mLQHIv6Gt", "email": null, "phone": null, "contactId": "00000000-0000-4000-8000-000000000021", "customerId": "00000000-0000-4000-8000-000000000011"}', '[[["name"], "encrypted"]]', '{"causationId": "01a299ed-c750-77f1-a376-1062f4691f56", "correlationId": "01a299ed-c750-77f1-a376-1062f4691f56"}'),
	(15, '2026-03-02 09:00:00+00', '01a299ed-c77d-7640-91be-3457768f1df0', '01a299ed-c77c-77de-8a35-8914e3728a04', 2, 1, '00000000-0000-4000-8000-000000000021', 'crm.Contact', 'crm.ContactChanged', '{"name": "01a299ed-c75b-749b-bfc4-6c98467b856a:sej3UI3jyOtmQklFXN2jT0AsUU0+hIF03EUNmZeJa1tIaTl4gQhmdk2X0avf", "email": null, "phone": "01a299ed-c75b-749b-bfc4-6c98467b856a:+Wqz+m16lZ4pQF5ijro+PyblxszZdjfoAr7jt6QZYzij8NQn+ZnCQKTRb8JWaCGzQC7h", "changed": ["phone"], "contactId": "00000000-0000-4000-8000-000000000021", "customerId": "00000000-0000-4000-8000-000000000011"}', '[[["phone"], "encrypted"], [["name"], "encrypted"]]', '{"causationId": "01a299ed-c77c-77de-8a35-8914e3728a04", "correlationId": "01a299ed-c77c-77de-8a35-8914e3728a04"}'),
	(16, '2026-03-02 09:00:00+00', '01a299ed-c7c1-755f-ae5f-ef0ef10ef66b', '01a299ed-c7c0-75fe-a58f-7eab2a4de68e', 1, 1, '00000000-0000-4000-8000-000000000022', 'crm.Contact', 'crm.ContactAdded', '{"name": "01a299ed-c7c1-755f-ae5f-f077bdc3a461:iQNoyRjkLj0ybX5lHZtdFuVOLpgpWCRAqFbEb7c7XEdomo5gUbeLZ0Gm50WiDQ==", "email": null, "phone": null, "contactId": "00000000-0000-4000-8000-000000000022", "customerId": "00000000-0000-4000-8000-000000000011"}', '[[["name"], "encrypted"]]', '{"causationId": "01a299ed-c7c0-75fe-a58f-7eab2a4de68e", "correlationId": "01a299ed-c7c0-75fe-a58f-7eab2a4de68e"}'),
	(17, '2026-03-02 09:00:00+00', '01a299ed-c7e0-74eb-81b4-1b07df05dbdf', '01a299ed-c7e0-74eb-81b4-14c38c88bbf0', 2, 1, '00000000-0000-4000-8000-000000000022', 'crm.Contact', 'crm.ContactRemoved', '{"name": "01a299ed-c7c1-755f-ae5f-f077bdc3a461:2pv6R9U6MBUz9ebPz593AStDjbdyQRuf20v1gVkY6xJQqtx2xKAbYbOPXnw9eA==", "contactId": "00000000-0000-4000-8000-000000000022", "customerId": "00000000-0000-4000-8000-000000000011"}', '[[["name"], "encrypted"]]', '{"causationId": "01a299ed-c7e0-74eb-81b4-14c38c88bbf0", "correlationId": "01a299ed-c7e0-74eb-81b4-14c38c88bbf0"}'),
	(38, '2026-03-02 09:00:00+00', '01a299ed-cb7f-770a-af2b-0e10ae225092', '01a299ed-cb17-743b-a0c5-795c526913e5', 7, 1, '00000000-0000-4000-8000-000000000003', 'authentication.Account', 'authentication.PasswordHashSet', '{"accountId": "00000000-0000-4000-8000-000000000003", "passwordHash": "01a299ed-c9fc-743b-ab19-33de42fe9378:4HwZTgLEl5E8fRqBa7P1alLZJJNhQOnWs0UoC+cCdkvqP1QHcIaadJZ0wmCEMuy4hDvbaQClQ8h316bEbxtV8Mmwn8urGjyt3XyffAEeueccJpaRI0xeBt1GrklUVdbrqZJY46ZNqFyhoAJky7O+L6/gBOEJSkC38AA1j9kF/QXA6Zf4", "keptSessionId": null}', '[[["passwordHash"], "encrypted"]]', '{"params": {"id": "00000000-0000-4000-8000-000000000003"}, "userId": "01a299ed-bef9-77a9-bc42-453377147978", "remoteIp": "127.0.0.1", "requestId": "e5dcef05-bebf-4447-9412-ff8f600e72c1", "userAgent": "node", "causationId": "01a299ed-cb17-743b-a0c5-795c526913e5", "correlationId": "01a299ed-cb16-762c-8949-20fe2a3c41dd"}'),
	(40, '2026-03-02 09:00:00+00', '01a299ed-cd1c-712b-9552-a94959efe691', '01a299ed-ccf6-7299-b646-1b55bac519e7', 2, 1, '00000000-0000-4000-8000-000000000012', 'crm.Customer', 'crm.CustomerErased', '{"customerId": "00000000-0000-4000-8000-000000000012"}', NULL, '{"params": {"id": "00000000-0000-4000-8000-000000000012"}, "userId": "01a299ed-bef9-77a9-bc42-453377147978", "remoteIp": "127.0.0.1", "requestId": "c8b00c4e-e299-4c76-b50e-d2161f79b76d", "userAgent": "node", "causationId": "01a299ed-ccf4-7117-a584-97b9d42db421", "correlationId": "01a299ed-ccf4-7117-a584-97b9d42db421"}'),
	(41, '2026-03-02 09:00:00+00', '01a299ed-cd1c-712b-9552-ade2ef0e08cf', '01a299ed-cd16-764d-9273-a009988ba9f4', 5, 1, '00000000-0000-4000-8000-000000000002', 'authentication.Account', 'authentication.AccountClosed', '{"accountId": "00000000-0000-4000-8000-000000000002"}', NULL, '{"params": {"id": "00000000-0000-4000-8000-000000000012"}, "userId": "01a299ed-bef9-77a9-bc42-453377147978", "remoteIp": "127.0.0.1", "requestId": "c8b00c4e-e299-4c76-b50e-d2161f79b76d", "userAgent": "node", "causationId": "01a299ed-ccf4-7117-a584-97b9d42db421", "correlationId": "01a299ed-ccf4-7117-a584-97b9d42db421"}'),
	(57, '2026-03-02 09:00:00+00', '01a299ed-ce1e-774c-b4fe-92ac9abf365c', '01a299ed-ce0d-7118-96ab-39c51c888193', 2, 1, '00000000-0000-4000-8000-000000000041', 'crm.Deal', 'crm.DealRenamed', '{"title": "01a299ed-cdff-7574-bcde-60da561df112:Xu31JG/pRs3/ffNi/AbiBKAc8Fjphw4RfO+z0HAyyhfLw/xcqjpCY/CX", "dealId": "00000000-0000-4000-8000-000000000041", "customerId": "00000000-0000-4000-8000-000000000011"}', '[[["title"], "encrypted"]]', '{"causationId": "01a299ed-ce0d-7118-96ab-39c51c888193", "correlationId": "01a299ed-ce0d-7118-96ab-39c51c888193"}'),
	(58, '2026-03-02 09:00:00+00', '01a299ed-ce1e-774c-b4fe-95ec71cafe6f', '01a299ed-ce0d-7118-96ab-39c51c888193', 3, 1, '00000000-0000-4000-8000-000000000041', 'crm.Deal', 'crm.DealRevised', '{"terms": {"value": 250000, "currency": "EUR", "contactIds": ["00000000-0000-4000-8000-000000000021"], "expectedCloseDate": null}, "dealId": "00000000-0000-4000-8000-000000000041", "changed": ["value", "contactIds"], "customerId": "00000000-0000-4000-8000-000000000011"}', NULL, '{"causationId": "01a299ed-ce0d-7118-96ab-39c51c888193", "correlationId": "01a299ed-ce0d-7118-96ab-39c51c888193"}'),
	(76, '2026-03-02 09:00:00+00', '01a299ed-cf2d-72cc-8f0f-273217246098', '01a299ed-cf2d-72cc-8f0f-20e2cee4d475', 1, 1, '00000000-0000-4000-8000-000000000064', 'crm.FollowUp', 'crm.FollowUpPlanned', '{"text": "01a299ed-cf2d-72cc-8f0f-2b0709f61524:0V2MYc1egCJHqfYd8egJBQiOXV38g5rOJRwNL5e6lEQ+TZy1GgzmmQ==", "dueAt": "2026-03-08T09:00:00.000Z", "dealId": "00000000-0000-4000-8000-000000000041", "customerId": "00000000-0000-4000-8000-000000000011", "followUpId": "00000000-0000-4000-8000-000000000064"}', '[[["text"], "encrypted"], [["dueAt"], "Date"]]', '{"causationId": "01a299ed-cf2d-72cc-8f0f-20e2cee4d475", "correlationId": "01a299ed-cf2d-72cc-8f0f-20e2cee4d475"}'),
	(80, '2026-03-03 09:00:00+00', '01a299ed-cfe4-76a3-8621-1ba8fcdadbb3', NULL, 1, 1, 'crm.follow-up-watch/00000000-0000-4000-8000-000000000042', 'annals.Process', 'annals.ProcessAdvanced', '{"eventId": "01a299ed-cf00-7010-8408-b7fb463fe84c", "finished": false, "position": 74, "streamId": "00000000-0000-4000-8000-000000000062", "streamVersion": 1}', NULL, '{"causationId": "01a299ed-cf00-7010-8408-b7fb463fe84c", "correlationId": "01a299ed-ceff-766d-bd61-44f001df3742"}'),
	(82, '2026-03-03 09:00:00+00', '01a299ed-d04b-721c-a597-c68f32db7157', '01a299ed-d04b-721c-a597-c231e19dc6cc', 2, 1, '00000000-0000-4000-8000-000000000063', 'crm.FollowUp', 'crm.FollowUpBecameOverdue', '{"dealId": "00000000-0000-4000-8000-000000000041", "customerId": "00000000-0000-4000-8000-000000000011", "followUpId": "00000000-0000-4000-8000-000000000063"}', NULL, '{"causationId": "01a299ed-cf17-70ad-9c13-ed084a409dca", "correlationId": "01a299ed-cf16-72b8-b1d8-cf4febf4b932"}'),
	(88, '2026-03-03 09:00:00+00', '01a299ed-d0d2-72fd-9670-6cbfab9fccee', NULL, 6, 1, 'crm.follow-up-watch/00000000-0000-4000-8000-000000000041', 'annals.Process', 'annals.ProcessAdvanced', '{"eventId": "01a299ed-d086-701e-b3d1-39efcf70a11e", "finished": false, "position": 84, "streamId": "00000000-0000-4000-8000-000000000063", "streamVersion": 3}', NULL, '{"causationId": "01a299ed-d086-701e-b3d1-39efcf70a11e", "correlationId": "01a299ed-d083-7129-b1be-e6103d7d8073"}'),
	(93, '2026-03-03 09:00:00+00', '01a299ed-d1f1-769d-b065-5654a41049cf', NULL, 2, 1, 'annals.console', 'annals.Console', 'annals.ConsoleActionFailed', '{"code": "unknown-subscriber", "action": "subscriptions/pause", "target": "nobody"}', NULL, '{"params": {"verb": "pause", "subject": "subscriptions"}, "userId": "01a299ed-bef9-77a9-bc42-453377147978", "remoteIp": "127.0.0.1", "requestId": "92ba9124-47af-4571-a0f5-4d10e53e2f08", "userAgent": "node", "correlationId": "6671ed7a-ef8f-492f-a924-adee13ba735a"}'),
	(18, '2026-03-02 09:00:00+00', '01a299ed-c7f2-73ea-ae94-806223605e1b', '01a299ed-c7f1-77aa-b23b-213893180ba9', 2, 1, '00000000-0000-4000-8000-000000000031', 'crm.Note', 'crm.NoteRemoved', '{"noteId": "00000000-0000-4000-8000-000000000031", "customerId": "00000000-0000-4000-8000-000000000012"}', NULL, '{"causationId": "01a299ed-c7f1-77aa-b23b-213893180ba9", "correlationId": "01a299ed-c7f1-77aa-b23b-213893180ba9"}'),
	(19, '2026-03-02 09:00:00+00', '01a299ed-c812-738c-83a4-c32e54bd50a1', '01a299ed-c811-75fd-99d4-7bdab950392a', 1, 1, '00000000-0000-4000-8000-000000000032', 'crm.Note', 'crm.NoteAdded', '{"text": "01a299ed-c812-738c-83a4-c7756cb22929:Ci7O3cHiv3IqfFeoogBCS2rbiLPIVsjhkljqEV/k6r/Iqx19FciXVA==", "noteId": "00000000-0000-4000-8000-000000000032", "createdAt": "2026-03-02T09:00:00.000Z", "customerId": "00000000-0000-4000-8000-000000000011"}', '[[["text"], "encrypted"], [["createdAt"], "Date"]]', '{"causationId": "01a299ed-c811-75fd-99d4-7bdab950392a", "correlationId": "01a299ed-c811-75fd-99d4-7bdab950392a"}'),
	(20, '2026-03-02 09:00:00+00', '01a299ed-c841-72ca-ae10-91004570a972', '01a299ed-c840-70ea-9ca7-1ade8bf3c52e', 2, 1, '00000000-0000-4000-8000-000000000032', 'crm.Note', 'crm.NoteEdited', '{"text": "01a299ed-c812-738c-83a4-c7756cb22929:z3aAwzVlheOuN4KtozEGrFxpxbR4Rpzwga/4f4DCjKII0V1aKiovKzz++gyOBjlbHOCHauH3ArHajWkoHg==", "noteId": "00000000-0000-4000-8000-000000000032", "customerId": "00000000-0000-4000-8000-000000000011"}', '[[["text"], "encrypted"]]', '{"causationId": "01a299ed-c840-70ea-9ca7-1ade8bf3c52e", "correlationId": "01a299ed-c840-70ea-9ca7-1ade8bf3c52e"}'),
	(21, '2026-03-02 09:00:00+00', '01a299ed-c8e1-761b-85af-a74412ee1a0e', '01a299ed-c8d9-7204-b8ea-9c92d06a89e4', 1, 1, '00000000-0000-4000-8000-000000000001', 'authentication.Account', 'authentication.AccountRegistered', '{"accountId": "00000000-0000-4000-8000-000000000001"}', NULL, '{"causationId": "01a299ed-c86d-716b-b933-8a2c5c968fa0", "correlationId": "01a299ed-c86d-716b-b933-8a2c5c968fa0"}'),
	(22, '2026-03-02 09:00:00+00', '01a299ed-c8e1-761b-85af-aa3487b83405', '01a299ed-c8e0-756a-ac01-9813723a5f05', 2, 1, '00000000-0000-4000-8000-000000000001', 'authentication.Account', 'authentication.LoginSet', '{"login": "01a299ed-c8e9-75b8-90e3-c2860951e875:kyj+GChGEJ2Ujd5stDWWaS5Uga3fJXd6LHuVz618P9qyV7LpNodtW8Ve", "accountId": "00000000-0000-4000-8000-000000000001"}', '[[["login"], "encrypted"]]', '{"causationId": "01a299ed-c86d-716b-b933-8a2c5c968fa0", "correlationId": "01a299ed-c86d-716b-b933-8a2c5c968fa0"}'),
	(23, '2026-03-02 09:00:00+00', '01a299ed-c8e1-761b-85af-ad6a78d5d02e', '01a299ed-c8e0-756a-ac01-9f2240331aeb', 3, 1, '00000000-0000-4000-8000-000000000001', 'authentication.Account', 'authentication.PasswordHashSet', '{"accountId": "00000000-0000-4000-8000-000000000001", "passwordHash": "01a299ed-c8e9-75b8-90e3-c2860951e875:pJ+LG3evdMAdN/J4rdRFY3Dt+y9BO2msYUs/LG5VIgZ4kvtD5kfz9WGE6G4hYcUifvI3RvhSgLiZCVYbvEsn0qLU/y/NwjqZ6wVjQ3mYz4dn+tT4j3NOL8NlaobGNVnN/A7sR9WlP1XD62ibre2tT6XLZLV36JLUToJz8vGIJzccqC79", "keptSessionId": null}', '[[["passwordHash"], "encrypted"]]', '{"causationId": "01a299ed-c86d-716b-b933-8a2c5c968fa0", "correlationId": "01a299ed-c86d-716b-b933-8a2c5c968fa0"}'),
	(24, '2026-03-02 09:00:00+00', '01a299ed-c8e1-761b-85af-b29fd0bbe67e', '01a299ed-c8e1-761b-85af-a19331f18e2c', 4, 1, '00000000-0000-4000-8000-000000000001', 'authentication.Account', 'authentication.AccountConnectedToClient', '{"clientId": "00000000-0000-4000-8000-000000000011", "accountId": "00000000-0000-4000-8000-000000000001"}', NULL, '{"causationId": "01a299ed-c86d-716b-b933-8a2c5c968fa0", "correlationId": "01a299ed-c86d-716b-b933-8a2c5c968fa0"}'),
	(25, '2026-03-02 09:00:00+00', '01a299ed-c978-753a-8fea-3b909190f0ce', '01a299ed-c96f-74b8-aa95-9241b4b5554e', 1, 1, '00000000-0000-4000-8000-000000000002', 'authentication.Account', 'authentication.AccountRegistered', '{"accountId": "00000000-0000-4000-8000-000000000002"}', NULL, '{"causationId": "01a299ed-c902-7451-ba64-35afbbd6e03b", "correlationId": "01a299ed-c902-7451-ba64-35afbbd6e03b"}'),
	(26, '2026-03-02 09:00:00+00', '01a299ed-c978-753a-8fea-3f7aa305652b', '01a299ed-c977-7552-81f0-9e83d36b8a78', 2, 1, '00000000-0000-4000-8000-000000000002', 'authentication.Account', 'authentication.LoginSet', '{"login": "01a299ed-c979-73c8-ba02-d576b0c0c2e7:6cZD/ewipHU5UFshZY8+H6lZ8/fi3gPNrAc36uyJ/4/+CiGVOUg7hUg=", "accountId": "00000000-0000-4000-8000-000000000002"}', '[[["login"], "encrypted"]]', '{"causationId": "01a299ed-c902-7451-ba64-35afbbd6e03b", "correlationId": "01a299ed-c902-7451-ba64-35afbbd6e03b"}'),
	(27, '2026-03-02 09:00:00+00', '01a299ed-c978-753a-8fea-4387a1a90c67', '01a299ed-c978-753a-8fea-306841243d97', 3, 1, '00000000-0000-4000-8000-000000000002', 'authentication.Account', 'authentication.PasswordHashSet', '{"accountId": "00000000-0000-4000-8000-000000000002", "passwordHash": "01a299ed-c979-73c8-ba02-d576b0c0c2e7:0lzJy9U8ldqmPtHijHG0pVfwQqOxRVNVM5MLVZP76DgDLYMsi4wSiFXFZI2/t1YsKEWKJD4+lrBdnhtZMBHycPVbPKXGJT0WTNKxMQlT4eNFUJ4UgcfUhMBVjc4rCSa16QEOZERCpFiAuSapuzreE7m5SGYHuRFm9JqeDL8H9sdkU8dM", "keptSessionId": null}', '[[["passwordHash"], "encrypted"]]', '{"causationId": "01a299ed-c902-7451-ba64-35afbbd6e03b", "correlationId": "01a299ed-c902-7451-ba64-35afbbd6e03b"}'),
	(28, '2026-03-02 09:00:00+00', '01a299ed-c978-753a-8fea-44842914121e', '01a299ed-c978-753a-8fea-35dcdecb0d86', 4, 1, '00000000-0000-4000-8000-000000000002', 'authentication.Account', 'authentication.AccountConnectedToClient', '{"clientId": "00000000-0000-4000-8000-000000000012", "accountId": "00000000-0000-4000-8000-000000000002"}', NULL, '{"causationId": "01a299ed-c902-7451-ba64-35afbbd6e03b", "correlationId": "01a299ed-c902-7451-ba64-35afbbd6e03b"}'),
	(34, '2026-03-02 09:00:00+00', '01a299ed-ca06-73a7-b9d3-e47b553670fb', '01a299ed-ca05-774a-a9fd-135ae1ff641c', 5, 1, '00000000-0000-4000-8000-000000000003', 'authentication.Account', 'authentication.AccountDisabled', '{"accountId": "00000000-0000-4000-8000-000000000003"}', NULL, '{"causationId": "01a299ed-ca05-774a-a9fd-135ae1ff641c", "correlationId": "01a299ed-ca05-774a-a9fd-135ae1ff641c"}'),
	(35, '2026-03-02 09:00:00+00', '01a299ed-ca06-73a7-b9d3-e8bb014f455c', '01a299ed-ca05-774a-a9fd-135ae1ff641c', 3, 1, 'authentication.administrators', 'authentication.Administrators', 'authentication.AdministratorLeft', '{"accountId": "00000000-0000-4000-8000-000000000003"}', NULL, '{"causationId": "01a299ed-ca05-774a-a9fd-135ae1ff641c", "correlationId": "01a299ed-ca05-774a-a9fd-135ae1ff641c"}'),
	(39, '2026-03-02 09:00:00+00', '01a299ed-cc2a-76d0-9297-6e1e7c24344d', NULL, 1, 1, 'authentication.failed-sign-ins.2026-03-02', 'authentication.FailedSignIns', 'authentication.SignInFailed', '{"reason": "wrong-password", "accountId": "00000000-0000-4000-8000-000000000003"}', NULL, '{"remoteIp": "127.0.0.1", "requestId": "98d8f063-899b-40a7-a365-a95db21a0f0f", "userAgent": "node"}'),
	(49, '2026-03-02 09:00:00+00', '01a299ed-cda0-74a4-988b-e00a51fffead', '01a299ed-cda0-74a4-988b-dedbceb07430', 5, 1, '00000000-0000-4000-8000-000000000051', 'crm.Pipeline', 'crm.StageRenamed', '{"name": "Offer", "stageId": "00000000-0000-4000-8000-000000000052", "pipelineId": "00000000-0000-4000-8000-000000000051"}', NULL, '{"causationId": "01a299ed-cda0-74a4-988b-dedbceb07430", "correlationId": "01a299ed-cda0-74a4-988b-dedbceb07430"}'),
	(50, '2026-03-02 09:00:00+00', '01a299ed-cdb1-707a-b808-044ad73e7a54', '01a299ed-cdb0-75d2-8a59-156fa9543358', 6, 1, '00000000-0000-4000-8000-000000000051', 'crm.Pipeline', 'crm.StageRemoved', '{"stageId": "01a299ed-cd71-7708-b5ec-849e632abf77", "pipelineId": "00000000-0000-4000-8000-000000000051"}', NULL, '{"causationId": "01a299ed-cdb0-75d2-8a59-156fa9543358", "correlationId": "01a299ed-cdb0-75d2-8a59-156fa9543358"}'),
	(51, '2026-03-02 09:00:00+00', '01a299ed-cdb1-707a-b808-0a226db84488', '01a299ed-cdb0-75d2-8a59-156fa9543358', 2, 1, '01a299ed-cd71-7708-b5ec-849e632abf77', 'crm.Stage', 'crm.StageClosed', '{"stageId": "01a299ed-cd71-7708-b5ec-849e632abf77"}', NULL, '{"causationId": "01a299ed-cdb0-75d2-8a59-156fa9543358", "correlationId": "01a299ed-cdb0-75d2-8a59-156fa9543358"}'),
	(52, '2026-03-02 09:00:00+00', '01a299ed-cdc0-73f1-b361-4d1bf5451340', '01a299ed-cdbf-743c-b7b5-62acd81c0cd7', 7, 1, '00000000-0000-4000-8000-000000000051', 'crm.Pipeline', 'crm.PipelineRenamed', '{"name": "Sales", "pipelineId": "00000000-0000-4000-8000-000000000051"}', NULL, '{"causationId": "01a299ed-cdbf-743c-b7b5-62acd81c0cd7", "correlationId": "01a299ed-cdbf-743c-b7b5-62acd81c0cd7"}'),
	(29, '2026-03-02 09:00:00+00', '01a299ed-c9fc-743b-ab19-1cc01028965f', '01a299ed-c9f4-77c8-8d58-7f3a397a33be', 1, 1, '00000000-0000-4000-8000-000000000003', 'authentication.Account', 'authentication.AccountRegistered', '{"accountId": "00000000-0000-4000-8000-000000000003"}', NULL, '{"causationId": "01a299ed-c998-732e-91e3-c86826379fb9", "correlationId": "01a299ed-c998-732e-91e3-c86826379fb9"}'),
	(30, '2026-03-02 09:00:00+00', '01a299ed-c9fc-743b-ab19-201a0965508b', '01a299ed-c9fb-7079-ab43-13239d3d24c6', 2, 1, '00000000-0000-4000-8000-000000000003', 'authentication.Account', 'authentication.LoginSet', '{"login": "01a299ed-c9fc-743b-ab19-33de42fe9378:/FKs7laSJkHRRrndQJSGsZVFWnZ18i1BNKQsGXeo33t3pWmm4oJydDc=", "accountId": "00000000-0000-4000-8000-000000000003"}', '[[["login"], "encrypted"]]', '{"causationId": "01a299ed-c998-732e-91e3-c86826379fb9", "correlationId": "01a299ed-c998-732e-91e3-c86826379fb9"}'),
	(31, '2026-03-02 09:00:00+00', '01a299ed-c9fc-743b-ab19-24ffd722cf2c', '01a299ed-c9fb-7079-ab43-15d19f84bd96', 3, 1, '00000000-0000-4000-8000-000000000003', 'authentication.Account', 'authentication.PasswordHashSet', '{"accountId": "00000000-0000-4000-8000-000000000003", "passwordHash": "01a299ed-c9fc-743b-ab19-33de42fe9378:76QBa6nGCiBVIch10Ys70baJBIfUYAuoHcyeA/FY65hyiLkTxqh5oVM5Twtrvh9pMMx4N6m9RKSK2Nd+yymiXGqHNqTPrr3YZJaEJjlFe9NGLE2UvpXH1xXnUUZXo5w+eEO2rcWsuECqcByC8vRukjzUWIEsiOuR71E1EfqGlv1CpFbA", "keptSessionId": null}', '[[["passwordHash"], "encrypted"]]', '{"causationId": "01a299ed-c998-732e-91e3-c86826379fb9", "correlationId": "01a299ed-c998-732e-91e3-c86826379fb9"}'),
	(32, '2026-03-02 09:00:00+00', '01a299ed-c9fc-743b-ab19-2969bcb92632', '01a299ed-c9fb-7079-ab43-1a98c7a84650', 4, 1, '00000000-0000-4000-8000-000000000003', 'authentication.Account', 'authentication.RoleAssigned', '{"role": "admin", "accountId": "00000000-0000-4000-8000-000000000003"}', NULL, '{"causationId": "01a299ed-c998-732e-91e3-c86826379fb9", "correlationId": "01a299ed-c998-732e-91e3-c86826379fb9"}'),
	(33, '2026-03-02 09:00:00+00', '01a299ed-c9fc-743b-ab19-2c2df6c0b7bc', '01a299ed-c9fb-7079-ab43-1a98c7a84650', 2, 1, 'authentication.administrators', 'authentication.Administrators', 'authentication.AdministratorJoined', '{"accountId": "00000000-0000-4000-8000-000000000003"}', NULL, '{"causationId": "01a299ed-c998-732e-91e3-c86826379fb9", "correlationId": "01a299ed-c998-732e-91e3-c86826379fb9"}'),
	(42, '2026-03-02 09:00:00+00', '01a299ed-cd72-7438-86ea-f1ca5bd03575', '01a299ed-cd70-7018-ad6e-48d8385d7917', 1, 1, '00000000-0000-4000-8000-000000000051', 'crm.Pipeline', 'crm.PipelineCreated', '{"name": "Draft", "pipelineId": "00000000-0000-4000-8000-000000000051"}', NULL, '{"causationId": "01a299ed-cd70-7018-ad6e-48d8385d7917", "correlationId": "01a299ed-cd70-7018-ad6e-48d8385d7917"}'),
	(43, '2026-03-02 09:00:00+00', '01a299ed-cd72-7438-86ea-f4ca3053fb6c', '01a299ed-cd70-7018-ad6e-48d8385d7917', 2, 1, '00000000-0000-4000-8000-000000000051', 'crm.Pipeline', 'crm.StageAdded', '{"name": "Cold", "stageId": "01a299ed-cd71-7708-b5ec-849e632abf77", "position": 0, "pipelineId": "00000000-0000-4000-8000-000000000051"}', NULL, '{"causationId": "01a299ed-cd70-7018-ad6e-48d8385d7917", "correlationId": "01a299ed-cd70-7018-ad6e-48d8385d7917"}'),
	(44, '2026-03-02 09:00:00+00', '01a299ed-cd72-7438-86ea-f9abdadd92ca', '01a299ed-cd70-7018-ad6e-48d8385d7917', 1, 1, '01a299ed-cd71-7708-b5ec-849e632abf77', 'crm.Stage', 'crm.StageOpened', '{"stageId": "01a299ed-cd71-7708-b5ec-849e632abf77", "pipelineId": "00000000-0000-4000-8000-000000000051"}', NULL, '{"causationId": "01a299ed-cd70-7018-ad6e-48d8385d7917", "correlationId": "01a299ed-cd70-7018-ad6e-48d8385d7917"}'),
	(45, '2026-03-02 09:00:00+00', '01a299ed-cd72-7438-86ea-fd3059bc6228', '01a299ed-cd70-7018-ad6e-48d8385d7917', 3, 1, '00000000-0000-4000-8000-000000000051', 'crm.Pipeline', 'crm.StageAdded', '{"name": "Lead", "stageId": "01a299ed-cd71-7708-b5ec-88c9b34848d0", "position": 1, "pipelineId": "00000000-0000-4000-8000-000000000051"}', NULL, '{"causationId": "01a299ed-cd70-7018-ad6e-48d8385d7917", "correlationId": "01a299ed-cd70-7018-ad6e-48d8385d7917"}'),
	(46, '2026-03-02 09:00:00+00', '01a299ed-cd72-7438-86eb-0035b880da40', '01a299ed-cd70-7018-ad6e-48d8385d7917', 1, 1, '01a299ed-cd71-7708-b5ec-88c9b34848d0', 'crm.Stage', 'crm.StageOpened', '{"stageId": "01a299ed-cd71-7708-b5ec-88c9b34848d0", "pipelineId": "00000000-0000-4000-8000-000000000051"}', NULL, '{"causationId": "01a299ed-cd70-7018-ad6e-48d8385d7917", "correlationId": "01a299ed-cd70-7018-ad6e-48d8385d7917"}'),
	(84, '2026-03-03 09:00:00+00', '01a299ed-d086-701e-b3d1-39efcf70a11e', '01a299ed-d083-7129-b1be-e6103d7d8073', 3, 1, '00000000-0000-4000-8000-000000000063', 'crm.FollowUp', 'crm.FollowUpCompleted', '{"dealId": "00000000-0000-4000-8000-000000000041", "customerId": "00000000-0000-4000-8000-000000000011", "followUpId": "00000000-0000-4000-8000-000000000063"}', NULL, '{"causationId": "01a299ed-d083-7129-b1be-e6103d7d8073", "correlationId": "01a299ed-d083-7129-b1be-e6103d7d8073"}'),
	(91, '2026-03-03 09:00:00+00', '01a299ed-d19c-775b-b79b-36407c606ee7', NULL, 1, 1, 'receipts', 'ledger.Receipts', 'ledger.ReceiptFiled', '{"gzip": "H4sIAAAAAAAAAxXJQQrCMBAF0Lv8dSozk9rE2fUGCq4sWYQ2SFBCMHFVenfxbd+OtsYCxXz1Nxjk1r5pmzsUQjINJIP4Ozu1pEQnFvuAQY/PBl1QY00fGNSYNwSDdy7pHwtyecHsWFPpDQpmT+cLT0KO3chsyY4y4gjh+AEHqcgbggAAAA==", "signer": "01a299ed-d19e-751a-8024-545b3de302af:h77K2qL2Ca5ixHyl7/5rB87r0PELZXkDxQq4Gwq0Un7rfQ7EspB1EBdxE7cL2Tiznxy8PYDyF8V34npL7qhLNYebrlJ8XsQDv1NRyBo3eECxXaKArQFe7b/sKBC6bbvm0Rn8bXstHHwvexTwks0="}', '[[["signer"], "encrypted"], [["scan"], "Buffer"], [["issuedAt"], "Date"], [["tags"], "Set"], [["lines", 0, 1, "cents"], "bigint"], [["lines", 0, 1], "Money"], [["lines"], "Map"], [[], "step:gzip"], [[], "aside:signer"]]', '{}'),
	(36, '2026-03-02 09:00:00+00', '01a299ed-ca27-7085-ae80-bf1f2f210ef4', '01a299ed-ca1a-73dc-a1a8-a48931b2bf6f', 6, 1, '00000000-0000-4000-8000-000000000003', 'authentication.Account', 'authentication.AccountEnabled', '{"accountId": "00000000-0000-4000-8000-000000000003"}', NULL, '{"causationId": "01a299ed-ca1a-73dc-a1a8-a48931b2bf6f", "correlationId": "01a299ed-ca1a-73dc-a1a8-a48931b2bf6f"}'),
	(37, '2026-03-02 09:00:00+00', '01a299ed-ca27-7085-ae80-c17a9eef07e1', '01a299ed-ca1a-73dc-a1a8-a48931b2bf6f', 4, 1, 'authentication.administrators', 'authentication.Administrators', 'authentication.AdministratorJoined', '{"accountId": "00000000-0000-4000-8000-000000000003"}', NULL, '{"causationId": "01a299ed-ca1a-73dc-a1a8-a48931b2bf6f", "correlationId": "01a299ed-ca1a-73dc-a1a8-a48931b2bf6f"}'),
	(47, '2026-03-02 09:00:00+00', '01a299ed-cd90-7389-9dc7-67efbc9f123b', '01a299ed-cd8f-7399-9f32-3b505ec4ac37', 4, 1, '00000000-0000-4000-8000-000000000051', 'crm.Pipeline', 'crm.StageAdded', '{"name": "Quote", "stageId": "00000000-0000-4000-8000-000000000052", "position": 0, "pipelineId": "00000000-0000-4000-8000-000000000051"}', NULL, '{"causationId": "01a299ed-cd8f-7399-9f32-3b505ec4ac37", "correlationId": "01a299ed-cd8f-7399-9f32-3b505ec4ac37"}'),
	(48, '2026-03-02 09:00:00+00', '01a299ed-cd90-7389-9dc7-6a0b301672f8', '01a299ed-cd8f-7399-9f32-3b505ec4ac37', 1, 1, '00000000-0000-4000-8000-000000000052', 'crm.Stage', 'crm.StageOpened', '{"stageId": "00000000-0000-4000-8000-000000000052", "pipelineId": "00000000-0000-4000-8000-000000000051"}', NULL, '{"causationId": "01a299ed-cd8f-7399-9f32-3b505ec4ac37", "correlationId": "01a299ed-cd8f-7399-9f32-3b505ec4ac37"}'),
	(54, '2026-03-02 09:00:00+00', '01a299ed-cdfa-7130-8930-7f969cb2de16', '01a299ed-cdd0-7184-bd84-c8e40a16493c', 1, 1, '00000000-0000-4000-8000-000000000041', 'crm.Deal', 'crm.DealOpened', '{"terms": {"value": 1000, "currency": "EUR", "contactIds": [], "expectedCloseDate": null}, "title": "01a299ed-cdff-7574-bcde-60da561df112:G2qMQ1CjjCC5PQpPqWiwQhcW4lqF4z72BdxtExpmgknBg84Uj2K7cA==", "dealId": "00000000-0000-4000-8000-000000000041", "stageId": "01a299ed-cd71-7708-b5ec-88c9b34848d0", "customerId": "00000000-0000-4000-8000-000000000011", "pipelineId": "00000000-0000-4000-8000-000000000051"}', '[[["title"], "encrypted"]]', '{"causationId": "01a299ed-cdd0-7184-bd84-c8e40a16493c", "correlationId": "01a299ed-cdd0-7184-bd84-c8e40a16493c"}'),
	(55, '2026-03-02 09:00:00+00', '01a299ed-cdfa-7130-8930-81851fb6c332', '01a299ed-cdd0-7184-bd84-c8e40a16493c', 1, 1, 'crm.portfolio.00000000-0000-4000-8000-000000000011', 'crm.Portfolio', 'crm.PortfolioEntered', '{"dealId": "00000000-0000-4000-8000-000000000041"}', NULL, '{"causationId": "01a299ed-cdd0-7184-bd84-c8e40a16493c", "correlationId": "01a299ed-cdd0-7184-bd84-c8e40a16493c"}'),
	(56, '2026-03-02 09:00:00+00', '01a299ed-cdfa-7130-8930-86f7aa55b205', '01a299ed-cdd0-7184-bd84-c8e40a16493c', 2, 1, '01a299ed-cd71-7708-b5ec-88c9b34848d0', 'crm.Stage', 'crm.StageEntered', '{"dealId": "00000000-0000-4000-8000-000000000041", "stageId": "01a299ed-cd71-7708-b5ec-88c9b34848d0"}', NULL, '{"causationId": "01a299ed-cdd0-7184-bd84-c8e40a16493c", "correlationId": "01a299ed-cdd0-7184-bd84-c8e40a16493c"}'),
	(71, '2026-03-02 09:00:00+00', '01a299ed-ce97-751d-b301-da8685331bd7', '01a299ed-ce96-721c-a40c-ca4aca46b3e4', 1, 1, '00000000-0000-4000-8000-000000000061', 'crm.FollowUp', 'crm.FollowUpPlanned', '{"text": "01a299ed-ce98-757f-9792-94af517f3d8b:e/FXO1ZhvyxZlh6Yotx6GkfFWCGzjWM2lC+uxPC2QBAWel5JTCwLfA==", "dueAt": "2026-03-05T09:00:00.000Z", "dealId": "00000000-0000-4000-8000-000000000041", "customerId": "00000000-0000-4000-8000-000000000011", "followUpId": "00000000-0000-4000-8000-000000000061"}', '[[["text"], "encrypted"], [["dueAt"], "Date"]]', '{"causationId": "01a299ed-ce96-721c-a40c-ca4aca46b3e4", "correlationId": "01a299ed-ce96-721c-a40c-ca4aca46b3e4"}'),
	(75, '2026-03-02 09:00:00+00', '01a299ed-cf17-70ad-9c13-ed084a409dca', '01a299ed-cf16-72b8-b1d8-cf4febf4b932', 1, 1, '00000000-0000-4000-8000-000000000063', 'crm.FollowUp', 'crm.FollowUpPlanned', '{"text": "01a299ed-cf17-70ad-9c13-f123405c5729:UG5372me62uwbto/Aq8spmfVKJ6N51zWBNN2wJgizl9GMJU8pJuYN9/S", "dueAt": "2026-03-02T10:00:00.000Z", "dealId": "00000000-0000-4000-8000-000000000041", "customerId": "00000000-0000-4000-8000-000000000011", "followUpId": "00000000-0000-4000-8000-000000000063"}', '[[["text"], "encrypted"], [["dueAt"], "Date"]]', '{"causationId": "01a299ed-cf16-72b8-b1d8-cf4febf4b932", "correlationId": "01a299ed-cf16-72b8-b1d8-cf4febf4b932"}'),
	(77, '2026-03-02 09:00:00+00', '01a299ed-cf41-7634-a578-1ad790d6b71f', '01a299ed-cf3e-7262-8eb4-76dd6dc5cb12', 2, 1, '00000000-0000-4000-8000-000000000064', 'crm.FollowUp', 'crm.FollowUpCancelled', '{"dealId": "00000000-0000-4000-8000-000000000041", "customerId": "00000000-0000-4000-8000-000000000011", "followUpId": "00000000-0000-4000-8000-000000000064"}', NULL, '{"causationId": "01a299ed-cf3e-7262-8eb4-76dd6dc5cb12", "correlationId": "01a299ed-cf3e-7262-8eb4-76dd6dc5cb12"}'),
	(83, '2026-03-03 09:00:00+00', '01a299ed-d061-704e-9a24-fff7119a93b0', NULL, 4, 1, 'crm.follow-up-watch/00000000-0000-4000-8000-000000000041', 'annals.Process', 'annals.ProcessAdvanced', '{"eventId": "01a299ed-cf2d-72cc-8f0f-273217246098", "finished": false, "position": 76, "streamId": "00000000-0000-4000-8000-000000000064", "streamVersion": 1}', NULL, '{"causationId": "01a299ed-cf2d-72cc-8f0f-273217246098", "correlationId": "01a299ed-cf2d-72cc-8f0f-20e2cee4d475"}'),
	(85, '2026-03-03 09:00:00+00', '01a299ed-d09b-739d-8950-097749bf27b2', NULL, 5, 1, 'crm.follow-up-watch/00000000-0000-4000-8000-000000000041', 'annals.Process', 'annals.ProcessAdvanced', '{"eventId": "01a299ed-cf41-7634-a578-1ad790d6b71f", "finished": false, "position": 77, "streamId": "00000000-0000-4000-8000-000000000064", "streamVersion": 2}', NULL, '{"causationId": "01a299ed-cf41-7634-a578-1ad790d6b71f", "correlationId": "01a299ed-cf3e-7262-8eb4-76dd6dc5cb12"}'),
	(92, '2026-03-03 09:00:00+00', '01a299ed-d1df-7079-bd70-25a2ae7ee2e0', NULL, 1, 1, 'annals.console', 'annals.Console', 'annals.ConsoleActionTaken', '{"action": "subscriptions/pause", "target": "nobody"}', NULL, '{"params": {"verb": "pause", "subject": "subscriptions"}, "userId": "01a299ed-bef9-77a9-bc42-453377147978", "remoteIp": "127.0.0.1", "requestId": "92ba9124-47af-4571-a0f5-4d10e53e2f08", "userAgent": "node", "correlationId": "6671ed7a-ef8f-492f-a924-adee13ba735a"}'),
	(53, '2026-03-02 09:00:00+00', '01a299ed-cdc0-73f1-b361-51e88eeebb12', '01a299ed-cdbf-743c-b7b5-62acd81c0cd7', 8, 1, '00000000-0000-4000-8000-000000000051', 'crm.Pipeline', 'crm.StagesReordered', '{"stageIds": ["01a299ed-cd71-7708-b5ec-88c9b34848d0", "00000000-0000-4000-8000-000000000052"], "pipelineId": "00000000-0000-4000-8000-000000000051"}', NULL, '{"causationId": "01a299ed-cdbf-743c-b7b5-62acd81c0cd7", "correlationId": "01a299ed-cdbf-743c-b7b5-62acd81c0cd7"}'),
	(59, '2026-03-02 09:00:00+00', '01a299ed-ce2c-735d-8209-820933095335', '01a299ed-ce29-7628-9c9e-841e29dfad07', 4, 1, '00000000-0000-4000-8000-000000000041', 'crm.Deal', 'crm.DealMoved', '{"dealId": "00000000-0000-4000-8000-000000000041", "stageId": "00000000-0000-4000-8000-000000000052", "customerId": "00000000-0000-4000-8000-000000000011"}', NULL, '{"causationId": "01a299ed-ce29-7628-9c9e-841e29dfad07", "correlationId": "01a299ed-ce29-7628-9c9e-841e29dfad07"}'),
	(60, '2026-03-02 09:00:00+00', '01a299ed-ce2c-735d-8209-857455d2be83', '01a299ed-ce29-7628-9c9e-841e29dfad07', 2, 1, '00000000-0000-4000-8000-000000000052', 'crm.Stage', 'crm.StageEntered', '{"dealId": "00000000-0000-4000-8000-000000000041", "stageId": "00000000-0000-4000-8000-000000000052"}', NULL, '{"causationId": "01a299ed-ce29-7628-9c9e-841e29dfad07", "correlationId": "01a299ed-ce29-7628-9c9e-841e29dfad07"}'),
	(61, '2026-03-02 09:00:00+00', '01a299ed-ce2c-735d-8209-8aa1b1310afb', '01a299ed-ce29-7628-9c9e-841e29dfad07', 3, 1, '01a299ed-cd71-7708-b5ec-88c9b34848d0', 'crm.Stage', 'crm.StageLeft', '{"dealId": "00000000-0000-4000-8000-000000000041", "stageId": "01a299ed-cd71-7708-b5ec-88c9b34848d0"}', NULL, '{"causationId": "01a299ed-ce29-7628-9c9e-841e29dfad07", "correlationId": "01a299ed-ce29-7628-9c9e-841e29dfad07"}'),
	(65, '2026-03-02 09:00:00+00', '01a299ed-ce6a-767f-b749-f399476e9956', '01a299ed-ce68-75da-920a-bc64506eec70', 2, 1, '00000000-0000-4000-8000-000000000042', 'crm.Deal', 'crm.DealLost', '{"dealId": "00000000-0000-4000-8000-000000000042", "reason": "01a299ed-ce48-716b-9a04-7ca4095c0a05:MyK5IS8acm+kk9HO/yLFPlOylZkf3lB/dr+LAwl/Ho8U7Wx9JIwW3tfyzw==", "customerId": "00000000-0000-4000-8000-000000000011"}', '[[["reason"], "encrypted"]]', '{"causationId": "01a299ed-ce68-75da-920a-bc64506eec70", "correlationId": "01a299ed-ce68-75da-920a-bc64506eec70"}'),
	(66, '2026-03-02 09:00:00+00', '01a299ed-ce6a-767f-b749-f7fdcd93d3f4', '01a299ed-ce68-75da-920a-bc64506eec70', 3, 1, 'crm.portfolio.00000000-0000-4000-8000-000000000011', 'crm.Portfolio', 'crm.PortfolioLeft', '{"dealId": "00000000-0000-4000-8000-000000000042"}', NULL, '{"causationId": "01a299ed-ce68-75da-920a-bc64506eec70", "correlationId": "01a299ed-ce68-75da-920a-bc64506eec70"}'),
	(67, '2026-03-02 09:00:00+00', '01a299ed-ce6a-767f-b749-faff42b7aa67', '01a299ed-ce68-75da-920a-bc64506eec70', 5, 1, '01a299ed-cd71-7708-b5ec-88c9b34848d0', 'crm.Stage', 'crm.StageLeft', '{"dealId": "00000000-0000-4000-8000-000000000042", "stageId": "01a299ed-cd71-7708-b5ec-88c9b34848d0"}', NULL, '{"causationId": "01a299ed-ce68-75da-920a-bc64506eec70", "correlationId": "01a299ed-ce68-75da-920a-bc64506eec70"}'),
	(74, '2026-03-02 09:00:00+00', '01a299ed-cf00-7010-8408-b7fb463fe84c', '01a299ed-ceff-766d-bd61-44f001df3742', 1, 1, '00000000-0000-4000-8000-000000000062', 'crm.FollowUp', 'crm.FollowUpPlanned', '{"text": "01a299ed-cf00-7010-8408-ba8c3d1504f1:d+/ooiZ3JIWMostXUu8psIx+yJp0Qu/TFW4+uh2lJNe/cWq3nnkC1A==", "dueAt": "2026-03-07T09:00:00.000Z", "dealId": "00000000-0000-4000-8000-000000000042", "customerId": "00000000-0000-4000-8000-000000000011", "followUpId": "00000000-0000-4000-8000-000000000062"}', '[[["text"], "encrypted"], [["dueAt"], "Date"]]', '{"causationId": "01a299ed-ceff-766d-bd61-44f001df3742", "correlationId": "01a299ed-ceff-766d-bd61-44f001df3742"}'),
	(87, '2026-03-03 09:00:00+00', '01a299ed-d0ac-75cb-b116-96212cf18b43', '01a299ed-d0ac-75cb-b116-92344237b02c', 2, 1, 'cash', 'ledger.Ledger', 'ledger.Posted', '{"memo": "01a299ed-d0a7-7101-881f-b721915c8933:B8JTG1cd8IbfgNjmjlY1Az8hj7MR97JSwZEi2/nPSCRYnQbo0L6T", "amount": {"cents": "20"}}', '[[["memo"], "encrypted"], [["amount", "cents"], "bigint"], [["amount"], "Money"]]', '{"causationId": "01a299ed-d0ac-75cb-b116-92344237b02c", "correlationId": "01a299ed-d0ac-75cb-b116-92344237b02c"}'),
	(62, '2026-03-02 09:00:00+00', '01a299ed-ce48-716b-9a04-71a5f7b892a8', '01a299ed-ce47-7058-bda8-cf91c588e005', 1, 1, '00000000-0000-4000-8000-000000000042', 'crm.Deal', 'crm.DealOpened', '{"terms": {"value": 1000, "currency": "EUR", "contactIds": [], "expectedCloseDate": null}, "title": "01a299ed-ce48-716b-9a04-7ca4095c0a05:beW3UhJOyXBrBOfUNJ/2ElTbJ6WhbUJAWmmUYqp8Dmw/WGrVtlnE", "dealId": "00000000-0000-4000-8000-000000000042", "stageId": "01a299ed-cd71-7708-b5ec-88c9b34848d0", "customerId": "00000000-0000-4000-8000-000000000011", "pipelineId": "00000000-0000-4000-8000-000000000051"}', '[[["title"], "encrypted"]]', '{"causationId": "01a299ed-ce47-7058-bda8-cf91c588e005", "correlationId": "01a299ed-ce47-7058-bda8-cf91c588e005"}'),
	(63, '2026-03-02 09:00:00+00', '01a299ed-ce48-716b-9a04-74d96eed91f9', '01a299ed-ce47-7058-bda8-cf91c588e005', 2, 1, 'crm.portfolio.00000000-0000-4000-8000-000000000011', 'crm.Portfolio', 'crm.PortfolioEntered', '{"dealId": "00000000-0000-4000-8000-000000000042"}', NULL, '{"causationId": "01a299ed-ce47-7058-bda8-cf91c588e005", "correlationId": "01a299ed-ce47-7058-bda8-cf91c588e005"}'),
	(64, '2026-03-02 09:00:00+00', '01a299ed-ce48-716b-9a04-7931aba4c82c', '01a299ed-ce47-7058-bda8-cf91c588e005', 4, 1, '01a299ed-cd71-7708-b5ec-88c9b34848d0', 'crm.Stage', 'crm.StageEntered', '{"dealId": "00000000-0000-4000-8000-000000000042", "stageId": "01a299ed-cd71-7708-b5ec-88c9b34848d0"}', NULL, '{"causationId": "01a299ed-ce47-7058-bda8-cf91c588e005", "correlationId": "01a299ed-ce47-7058-bda8-cf91c588e005"}'),
	(81, '2026-03-03 09:00:00+00', '01a299ed-d018-75d7-8b76-46329855970d', NULL, 3, 1, 'crm.follow-up-watch/00000000-0000-4000-8000-000000000041', 'annals.Process', 'annals.ProcessAdvanced', '{"eventId": "01a299ed-cf17-70ad-9c13-ed084a409dca", "finished": false, "position": 75, "streamId": "00000000-0000-4000-8000-000000000063", "streamVersion": 1}', NULL, '{"causationId": "01a299ed-cf17-70ad-9c13-ed084a409dca", "correlationId": "01a299ed-cf16-72b8-b1d8-cf4febf4b932"}'),
	(86, '2026-03-03 09:00:00+00', '01a299ed-d0a7-7101-881f-b09d8592b4fd', '01a299ed-d090-72f9-ac56-af0ed9ab22a3', 1, 1, 'cash', 'ledger.Ledger', 'ledger.Posted', '{"memo": "01a299ed-d0a7-7101-881f-b721915c8933:XUKeCjUanGM0YfLftoAPtYkJfnxWdRCjuM7r5d3SD2YHnd0Z2HFsig==", "amount": {"cents": "100"}}', '[[["memo"], "encrypted"], [["amount", "cents"], "bigint"], [["amount"], "Money"]]', '{"causationId": "01a299ed-d090-72f9-ac56-af0ed9ab22a3", "correlationId": "01a299ed-d090-72f9-ac56-af0ed9ab22a3"}'),
	(89, '2026-03-03 09:00:00+00', '01a299ed-d0da-746b-9e0b-f74ffb53fe45', '01a299ed-d0c1-749c-a96e-0754bea54de5', 1, 1, 'bank', 'ledger.Ledger', 'ledger.Posted', '{"memo": null, "amount": {"cents": "-50"}}', '[[["amount", "cents"], "bigint"], [["amount"], "Money"]]', '{"causationId": "01a299ed-d0c1-749c-a96e-0754bea54de5", "correlationId": "01a299ed-d0c1-749c-a96e-0754bea54de5"}'),
	(90, '2026-03-03 09:00:00+00', '01a299ed-d0ed-754a-8490-bf8616821dcb', '01a299ed-d0ed-754a-8490-b827baaeb618', 2, 1, 'bank', 'ledger.Ledger', 'ledger.Posted', '{"memo": null, "amount": {"cents": "3000"}}', '[[["amount", "cents"], "bigint"], [["amount"], "Money"]]', '{"causationId": "01a299ed-d0ed-754a-8490-b827baaeb618", "correlationId": "01a299ed-d0ed-754a-8490-b827baaeb618"}'),
	(68, '2026-03-02 09:00:00+00', '01a299ed-ce7a-756a-acb5-ffb14a95e3fd', '01a299ed-ce79-77de-83c1-7e7d7c4dcfa5', 3, 1, '00000000-0000-4000-8000-000000000042', 'crm.Deal', 'crm.DealReopened', '{"dealId": "00000000-0000-4000-8000-000000000042", "stageId": "01a299ed-cd71-7708-b5ec-88c9b34848d0", "customerId": "00000000-0000-4000-8000-000000000011"}', NULL, '{"causationId": "01a299ed-ce79-77de-83c1-7e7d7c4dcfa5", "correlationId": "01a299ed-ce79-77de-83c1-7e7d7c4dcfa5"}'),
	(69, '2026-03-02 09:00:00+00', '01a299ed-ce7a-756a-acb6-01616cbc22be', '01a299ed-ce79-77de-83c1-7e7d7c4dcfa5', 4, 1, 'crm.portfolio.00000000-0000-4000-8000-000000000011', 'crm.Portfolio', 'crm.PortfolioEntered', '{"dealId": "00000000-0000-4000-8000-000000000042"}', NULL, '{"causationId": "01a299ed-ce79-77de-83c1-7e7d7c4dcfa5", "correlationId": "01a299ed-ce79-77de-83c1-7e7d7c4dcfa5"}'),
	(70, '2026-03-02 09:00:00+00', '01a299ed-ce7a-756a-acb6-04670c99407b', '01a299ed-ce79-77de-83c1-7e7d7c4dcfa5', 6, 1, '01a299ed-cd71-7708-b5ec-88c9b34848d0', 'crm.Stage', 'crm.StageEntered', '{"dealId": "00000000-0000-4000-8000-000000000042", "stageId": "01a299ed-cd71-7708-b5ec-88c9b34848d0"}', NULL, '{"causationId": "01a299ed-ce79-77de-83c1-7e7d7c4dcfa5", "correlationId": "01a299ed-ce79-77de-83c1-7e7d7c4dcfa5"}'),
	(78, '2026-03-02 09:00:00+00', '01a299ed-cf50-76ce-ad5e-7fc456568c97', NULL, 1, 1, 'crm.follow-up-watch/00000000-0000-4000-8000-000000000041', 'annals.Process', 'annals.ProcessAdvanced', '{"eventId": "01a299ed-ce97-751d-b301-da8685331bd7", "finished": false, "position": 71, "streamId": "00000000-0000-4000-8000-000000000061", "streamVersion": 1}', NULL, '{"causationId": "01a299ed-ce97-751d-b301-da8685331bd7", "correlationId": "01a299ed-ce96-721c-a40c-ca4aca46b3e4"}'),
	(79, '2026-03-03 09:00:00+00', '01a299ed-cfa4-70fb-835b-8b326ebef8b0', NULL, 2, 1, 'crm.follow-up-watch/00000000-0000-4000-8000-000000000041', 'annals.Process', 'annals.ProcessAdvanced', '{"eventId": "01a299ed-ced8-7076-8d23-da04bb6aeec9", "finished": false, "position": 73, "streamId": "00000000-0000-4000-8000-000000000061", "streamVersion": 3}', NULL, '{"causationId": "01a299ed-ced8-7076-8d23-da04bb6aeec9", "correlationId": "01a299ed-ced8-7076-8d23-d1934f233812"}'),
	(72, '2026-03-02 09:00:00+00', '01a299ed-ced8-7076-8d23-d45ec434f19b', '01a299ed-ced8-7076-8d23-d1934f233812', 2, 1, '00000000-0000-4000-8000-000000000061', 'crm.FollowUp', 'crm.FollowUpEdited', '{"text": "01a299ed-ce98-757f-9792-94af517f3d8b:yAes9Qhl7dj5CKQbIeL/k3Ec9asE6UTkpHbAuNjqdBNz+eFKFwi1", "dealId": "00000000-0000-4000-8000-000000000041", "customerId": "00000000-0000-4000-8000-000000000011", "followUpId": "00000000-0000-4000-8000-000000000061"}', '[[["text"], "encrypted"]]', '{"causationId": "01a299ed-ced8-7076-8d23-d1934f233812", "correlationId": "01a299ed-ced8-7076-8d23-d1934f233812"}'),
	(73, '2026-03-02 09:00:00+00', '01a299ed-ced8-7076-8d23-da04bb6aeec9', '01a299ed-ced8-7076-8d23-d1934f233812', 3, 1, '00000000-0000-4000-8000-000000000061', 'crm.FollowUp', 'crm.FollowUpRescheduled', '{"dueAt": "2026-03-06T09:00:00.000Z", "dealId": "00000000-0000-4000-8000-000000000041", "customerId": "00000000-0000-4000-8000-000000000011", "followUpId": "00000000-0000-4000-8000-000000000061"}', '[[["dueAt"], "Date"]]', '{"causationId": "01a299ed-ced8-7076-8d23-d1934f233812", "correlationId": "01a299ed-ced8-7076-8d23-d1934f233812"}'),
	(94, '2026-03-03 09:00:00+00', '01a299ed-d8d0-7038-a60d-269c97cda6ea', '01a299ed-d8d0-7038-a60d-20fc81fffb3b', 1, 1, '00000000-0000-4000-8000-000000000013', 'crm.Customer', 'crm.CustomerRegistered', '{"name": "01a299ed-d8d1-77b0-9090-e6450e1c1658:VFAZ+WBhKF/UGdUgXn+894e2L6sRDp2EwDAdiAUBmS25lJ192S7ByPYuTRW5kVo=", "email": "01a299ed-d8d1-77b0-9090-e6450e1c1658:ElHyRpUC9bypfXdfA0lBkPDcGoP/PtT83MMbZcii3wmhPasxSUnWr1gFy9dpZ1zLjO1P", "customerId": "00000000-0000-4000-8000-000000000013"}', '[[["email"], "encrypted"], [["name"], "encrypted"]]', '{"causationId": "01a299ed-d8d0-7038-a60d-20fc81fffb3b", "correlationId": "01a299ed-d8d0-7038-a60d-20fc81fffb3b"}'),
	(95, '2026-03-03 09:00:00+00', '01a299ed-d957-773e-bc46-6d0573612c75', '01a299ed-d8fc-704a-8c95-273f9660741d', 4, 1, '00000000-0000-4000-8000-000000000042', 'crm.Deal', 'crm.DealWon', '{"dealId": "00000000-0000-4000-8000-000000000042", "customerId": "00000000-0000-4000-8000-000000000011"}', NULL, '{"causationId": "01a299ed-d8fc-704a-8c95-273f9660741d", "correlationId": "01a299ed-d8fc-704a-8c95-273f9660741d"}'),
	(96, '2026-03-03 09:00:00+00', '01a299ed-d957-773e-bc46-73b22d3b313c', '01a299ed-d8fc-704a-8c95-273f9660741d', 5, 1, 'crm.portfolio.00000000-0000-4000-8000-000000000011', 'crm.Portfolio', 'crm.PortfolioLeft', '{"dealId": "00000000-0000-4000-8000-000000000042"}', NULL, '{"causationId": "01a299ed-d8fc-704a-8c95-273f9660741d", "correlationId": "01a299ed-d8fc-704a-8c95-273f9660741d"}'),
	(97, '2026-03-03 09:00:00+00', '01a299ed-d957-773e-bc46-77658a5b0102', '01a299ed-d8fc-704a-8c95-273f9660741d', 7, 1, '01a299ed-cd71-7708-b5ec-88c9b34848d0', 'crm.Stage', 'crm.StageLeft', '{"dealId": "00000000-0000-4000-8000-000000000042", "stageId": "01a299ed-cd71-7708-b5ec-88c9b34848d0"}', NULL, '{"causationId": "01a299ed-d8fc-704a-8c95-273f9660741d", "correlationId": "01a299ed-d8fc-704a-8c95-273f9660741d"}'),
	(98, '2026-03-03 09:00:00+00', '01a299ed-d984-76cc-86d2-65727f433cf9', '01a299ed-d973-77ee-8d31-3d5cf6f9a0de', 3, 1, 'cash', 'ledger.Ledger', 'ledger.Posted', '{"memo": "01a299ed-d0a7-7101-881f-b721915c8933:5N7PsqdylZ26z+q87XyHIzBYnapTH60ZmUQhQAPVFNolmn/wYUM=", "amount": {"cents": "7"}}', '[[["memo"], "encrypted"], [["amount", "cents"], "bigint"], [["amount"], "Money"]]', '{"causationId": "01a299ed-d973-77ee-8d31-3d5cf6f9a0de", "correlationId": "01a299ed-d973-77ee-8d31-3d5cf6f9a0de"}');

INSERT INTO annals.personal_columns VALUES
	('authentication.accounts', 'login', 'id'),
	('authentication.accounts', 'sort_key', 'id'),
	('authentication.accounts', 'login_digest', 'id'),
	('crm.customers', 'name', 'id'),
	('crm.customers', 'email', 'id'),
	('crm.customers', 'folded_name', 'id'),
	('crm.customers', 'folded_email', 'id'),
	('crm.customers', 'name_trigrams', 'id'),
	('crm.customers', 'email_trigrams', 'id'),
	('crm.notes', 'text', 'customer_id'),
	('crm.contacts', 'name', 'customer_id'),
	('crm.contacts', 'email', 'customer_id'),
	('crm.contacts', 'phone', 'customer_id'),
	('crm.contacts', 'folded_name', 'customer_id'),
	('crm.contacts', 'folded_email', 'customer_id'),
	('crm.deals', 'title', 'customer_id'),
	('crm.deals', 'folded_title', 'customer_id'),
	('crm.deals', 'lost_reason', 'customer_id'),
	('crm.follow_ups', 'text', 'customer_id'),
	('crm.timeline', 'personal', 'customer_id');

INSERT INTO annals.projection_copies VALUES
	('authentication.accounts', 'live', '01a299ed-ba5d-70e9-9c5e-566203f7af7c', 1, 'optimized', '{authentication.AccountRegistered,authentication.LoginSet,authentication.PasswordHashSet,authentication.AccountConnectedToClient,authentication.RoleAssigned,authentication.AccountDisabled,authentication.AccountEnabled,authentication.AccountClosed}', '[{"name": "accounts", "parts": ["PK_5a7a02c20412299d198e097a8fe", "IDX_fe2677758e387e2e98630f79cb", "IDX_099611aae88727aaa8369983f0", "IDX_ce2d1fe691f0f0ebcb7a1e7a6d"], "schema": "authentication", "columns": ["id", "login", "sort_key", "login_digest", "role", "client_id", "disabled", "closed", "version"], "fingerprint": "08dcf48e16c332ca"}]', NULL),
	('crm.customers', 'live', '01a299ed-bab0-7228-8fef-d79213004890', 1, 'optimized', '{crm.CustomerRegistered,crm.CustomerRenamed,crm.CustomerEmailChanged,crm.CustomerPromotedToVip,crm.CustomerArchived,crm.CustomerErased,crm.CustomerRestored}', '[{"name": "customers", "parts": ["PK_133ec679a801fab5e070f73d3ea", "IDX_55db25060fbd3be2c7c8c34690", "IDX_2d2fa3a8635489fc460d96d770", "IDX_70895b146f13df3b4869084a53", "IDX_b2340ca628e9c9f5ff37910b73"], "schema": "crm", "columns": ["id", "name", "email", "vip", "archived", "version", "registered_at", "folded_name", "folded_email", "name_trigrams", "email_trigrams"], "fingerprint": "8be6760641145cc0"}]', NULL),
	('crm.notes', 'live', '01a299ed-bb07-76ce-b0ea-49978894bcd1', 1, 'optimized', '{crm.NoteAdded,crm.NoteEdited,crm.NoteRemoved}', '[{"name": "notes", "parts": ["PK_af6206538ea96c4e77e9f400c3d", "IDX_24587ddaa3ae73d49bb86d6a75"], "schema": "crm", "columns": ["id", "customer_id", "text", "created_at", "version"], "fingerprint": "79c0c71fa4f46a25"}]', NULL),
	('crm.contacts', 'live', '01a299ed-bb2d-718b-870a-ebeeb7d8bd44', 1, 'optimized', '{crm.ContactAdded,crm.ContactChanged,crm.ContactRemoved}', '[{"name": "contacts", "parts": ["PK_b99cd40cfd66a99f1571f4f72e6", "IDX_3857e3d5137fea5865651a1be7", "IDX_df26e3d368042eab55446f02c2"], "schema": "crm", "columns": ["id", "customer_id", "name", "email", "phone", "folded_name", "folded_email", "created_at", "version"], "fingerprint": "4fd47fe8029fb515"}]', NULL),
	('crm.pipelines', 'live', '01a299ed-bb53-76b9-b459-75ba8603e6c5', 1, 'optimized', '{crm.PipelineCreated,crm.PipelineRenamed}', '[{"name": "pipelines", "parts": ["PK_e38ea171cdfad107c1f3db2c036"], "schema": "crm", "columns": ["id", "folded_name"], "fingerprint": "8a3add2aa7b86a07"}]', NULL),
	('crm.deals', 'live', '01a299ed-bb71-7719-9551-b45aa0794916', 1, 'optimized', '{crm.DealOpened,crm.DealRenamed,crm.DealRevised,crm.DealMoved,crm.DealReopened,crm.DealWon,crm.DealLost}', '[{"name": "deals", "parts": ["PK_8c66f03b250f613ff8615940b4b", "IDX_9be56ac4039640667147157451", "IDX_7f9d01425a59b7bcd01fc02126", "IDX_85b309d6ac75fa632d09f18dcb", "IDX_a2880480d7607c59fb6a122192"], "schema": "crm", "columns": ["id", "customer_id", "pipeline_id", "stage_id", "title", "folded_title", "value", "currency", "expected_close_date", "contact_ids", "status", "lost_reason", "created_at", "version"], "fingerprint": "3e8863caa8e10198"}]', NULL),
	('crm.deal-steps', 'live', '01a299ed-bbd3-712f-bf07-cae55b9c0afc', 1, 'optimized', '{crm.DealOpened,crm.DealMoved,crm.DealReopened,crm.DealWon,crm.DealLost}', '[{"name": "deal_steps", "parts": ["PK_80e54f781cfcca433a741e3dca2"], "schema": "crm", "columns": ["deal_id", "version", "stage_id", "taken_at"], "fingerprint": "3198a152e0aa2f1b"}]', NULL),
	('crm.follow-ups', 'live', '01a299ed-bbfd-7388-943f-aa0f64332d48', 1, 'optimized', '{crm.FollowUpPlanned,crm.FollowUpEdited,crm.FollowUpRescheduled,crm.FollowUpBecameOverdue,crm.FollowUpCompleted,crm.FollowUpCancelled}', '[{"name": "follow_ups", "parts": ["PK_d510aabdff2ec7fdc67a1092157", "IDX_23c58db30970af039fc3ecf7c0", "IDX_98b3f566a978ce9c06495c5a1a", "IDX_8c19080238e6a96a402d3f4919"], "schema": "crm", "columns": ["id", "deal_id", "customer_id", "text", "due_at", "status", "version"], "fingerprint": "013b866c5de86c4f"}]', NULL),
	('crm.timeline', 'live', '01a299ed-bc33-70be-8eaa-61668d164c78', 1, 'optimized', '{crm.CustomerRegistered,crm.CustomerRenamed,crm.CustomerEmailChanged,crm.CustomerPromotedToVip,crm.CustomerArchived,crm.CustomerRestored,crm.CustomerErased,crm.ContactAdded,crm.ContactChanged,crm.ContactRemoved,crm.NoteAdded,crm.NoteEdited,crm.NoteRemoved,crm.DealOpened,crm.DealRenamed,crm.DealRevised,crm.DealMoved,crm.DealWon,crm.DealLost,crm.DealReopened,crm.FollowUpPlanned,crm.FollowUpEdited,crm.FollowUpRescheduled,crm.FollowUpBecameOverdue,crm.FollowUpCompleted,crm.FollowUpCancelled}', '[{"name": "timeline", "parts": ["PK_f841188896cefd9277904ec40b9", "IDX_b76ac731ac83138bd34572427b"], "schema": "crm", "columns": ["id", "customer_id", "type", "subject", "subject_id", "recorded_at", "user_id", "data", "personal"], "fingerprint": "1d25bebcb96f876c"}]', NULL),
	('crm.activity', 'live', '01a299ed-bc57-704d-93bc-06f8f1eefd32', 1, 'optimized', '{crm.CustomerRegistered,crm.CustomerRenamed,crm.CustomerEmailChanged,crm.CustomerPromotedToVip,crm.CustomerArchived,crm.CustomerRestored,crm.CustomerErased,crm.ContactAdded,crm.ContactChanged,crm.ContactRemoved,crm.DealOpened,crm.DealRenamed,crm.DealRevised,crm.DealMoved,crm.DealWon,crm.DealLost,crm.DealReopened,crm.FollowUpPlanned,crm.FollowUpEdited,crm.FollowUpRescheduled,crm.FollowUpBecameOverdue,crm.FollowUpCompleted,crm.FollowUpCancelled,crm.NoteAdded,crm.NoteEdited,crm.NoteRemoved}', '[{"name": "activity", "parts": ["PK_c2c1e9fdda754a6bf7f664d7e04", "IDX_00a38ed65c10f82c47e7c23bb6", "IDX_e0c3da8e0b6d4db3495955cf77"], "schema": "crm", "columns": ["event_id", "position", "type", "customer_id", "summary", "shared", "stream_id", "recorded_at", "user_id"], "fingerprint": "43782f4212bd80b2"}]', '{84}');

INSERT INTO annals.projection_epoch VALUES
	(true, 20);

INSERT INTO annals.projections VALUES
	('authentication.accounts', NULL, NULL, NULL, NULL, false, NULL, NULL),
	('crm.customers', NULL, NULL, NULL, NULL, false, NULL, NULL),
	('crm.notes', NULL, NULL, NULL, NULL, false, NULL, NULL),
	('crm.contacts', NULL, NULL, NULL, NULL, false, NULL, NULL),
	('crm.pipelines', NULL, NULL, NULL, NULL, false, NULL, NULL),
	('crm.deals', NULL, NULL, NULL, NULL, false, NULL, NULL),
	('crm.deal-steps', NULL, NULL, NULL, NULL, false, NULL, NULL),
	('crm.follow-ups', NULL, NULL, NULL, NULL, false, NULL, NULL),
	('crm.timeline', NULL, NULL, NULL, NULL, false, NULL, NULL),
	('crm.activity', NULL, NULL, NULL, NULL, false, NULL, NULL);

INSERT INTO annals.scheduled_commands VALUES
	('crm.follow-up-watch/00000000-0000-4000-8000-000000000041/00000000-0000-4000-8000-000000000061', '01a299ed-cfa4-70fb-835b-85b288d5297b', 'crm.FlagOverdue', '{"followUpId": "00000000-0000-4000-8000-000000000061"}', NULL, '{"causationId": "01a299ed-ced8-7076-8d23-da04bb6aeec9", "correlationId": "01a299ed-ced8-7076-8d23-d1934f233812"}', '2026-03-03 09:00:00+00', '2026-03-06 09:00:00+00', '2026-03-06 09:00:00+00', 0, NULL, NULL),
	('crm.follow-up-watch/00000000-0000-4000-8000-000000000042/00000000-0000-4000-8000-000000000062', '01a299ed-cfe3-7498-853c-1fdd21823e63', 'crm.FlagOverdue', '{"followUpId": "00000000-0000-4000-8000-000000000062"}', NULL, '{"causationId": "01a299ed-cf00-7010-8408-b7fb463fe84c", "correlationId": "01a299ed-ceff-766d-bd61-44f001df3742"}', '2026-03-03 09:00:00+00', '2026-03-07 09:00:00+00', '2026-03-07 09:00:00+00', 0, NULL, NULL),
	('rent', '01a299ed-d195-752c-a836-5ae8deb912a6', 'ledger.Post', '{"memo": "01a299ed-d0a7-7101-881f-b721915c8933:8FncRGf2mD1eBi5PEpR+sI1Iif+MC+Bc17S5aOIz5lFF5KxAuZkt", "cents": 40000, "ledgerId": "cash"}', '[[["memo"], "encrypted"]]', '{"correlationId": "01a299ed-d195-752c-a836-5ae8deb912a6"}', '2026-03-03 09:00:00+00', '2026-03-09 09:00:00+00', '2026-03-09 09:00:00+00', 0, NULL, NULL);

INSERT INTO annals.snapshots VALUES
	('cash', 'NCwt9Z0oFvaqBJ1blM7SGj', 2, '01a299ed-d0ac-75cb-b116-96212cf18b43', '2026-12-21 18:47:09.374526+00', '{01a299ed-d0a7-7101-881f-b721915c8933}', 'HuMwz9tAQtkaVezUiOYwHgvLAKCtrnreaKrRYYlpUZdhK25VtdfdI7iE66L/yk9n3xw2BxnfmPFBkGHFd7ZUqA2ZWyP1cBy0X/GPaPTvZGp8CyFdMQ5m7rpWL8XrJib4X8dQLZLZgc679FqS2ueZpK9HH9i1+WlPZaDx5eP0IqyxtbbAQMACF9Kwrt2YN+wn7R9zvgwbzQiAiaqk8xWopYbF9MdT7SHaHup36ip972sM/zzw6PG4', 'M4n6Ive6yzMTDuVsoIx_kBGroMhgWrtlTu5iAVKQtpM'),
	('bank', 'NCwt9Z0oFvaqBJ1blM7SGj', 2, '01a299ed-d0ed-754a-8490-bf8616821dcb', '2026-12-21 18:47:09.422159+00', '{}', '["balance",["value",{"data":{"value":{"cents":"2950"}},"encoding":[[["value","cents"],"bigint"],[["value"],"Money"]]}],"memos",["Set",[]]]', '2e753zCV9bf8Pqbv-5u4TYTX3J3mLNDMyqCvJf8FujM');

INSERT INTO annals.subject_keys VALUES
	('01a299ed-c08d-7319-9495-5792fabb5d74', '01a299ed-bef9-77a9-bc42-453377147978', '01a299ed-bef9-77a9-bc42-453377147978', 'WcRIyL1NUBTIwjElMrkbBQ9hS1uQx487MMgKE7Fa7C4=', NULL),
	('01a299ed-c32d-753a-9249-85ff0b193fc5', '00000000-0000-4000-8000-000000000011', '00000000-0000-4000-8000-000000000011', 'H2VPV67KqUZmiEGZv2BYI6qIdKKF2/bzTPq588kTFQo=', NULL),
	('01a299ed-c75b-749b-bfc4-6c98467b856a', '00000000-0000-4000-8000-000000000011', '00000000-0000-4000-8000-000000000021', 'lAOi0Bmqf5Eyww6TAnUCUOVPff3qnsj/Bb26CUNGDHA=', NULL),
	('01a299ed-c7c1-755f-ae5f-f077bdc3a461', '00000000-0000-4000-8000-000000000011', '00000000-0000-4000-8000-000000000022', 'scywscd5q/n/Ad1GVQsncQgtVB1g2nHNSMTT82cfM48=', NULL),
	('01a299ed-c812-738c-83a4-c7756cb22929', '00000000-0000-4000-8000-000000000011', '00000000-0000-4000-8000-000000000032', 'mILDzwxRUcDjfmzRCM18Q/2WuVIXoj+RfUV3jyrpmWk=', NULL),
	('01a299ed-c8e9-75b8-90e3-c2860951e875', '00000000-0000-4000-8000-000000000001', '00000000-0000-4000-8000-000000000001', 'F3LknUnsSMDPF5BrsGSFr+656P38h4CCXZf23bj0Cs4=', NULL),
	('01a299ed-c9fc-743b-ab19-33de42fe9378', '00000000-0000-4000-8000-000000000003', '00000000-0000-4000-8000-000000000003', 'john1yN1/mzA/x0KIqQk45ViBfiF09LTJmF6C1EjEbI=', NULL),
	('01a299ed-c3c8-7689-a07a-f85b4a2cb07f', '00000000-0000-4000-8000-000000000012', '00000000-0000-4000-8000-000000000012', NULL, NULL),
	('01a299ed-c534-71ad-8868-ff3daffb94a3', '00000000-0000-4000-8000-000000000012', '00000000-0000-4000-8000-000000000031', NULL, NULL),
	('01a299ed-c979-73c8-ba02-d576b0c0c2e7', '00000000-0000-4000-8000-000000000002', '00000000-0000-4000-8000-000000000002', NULL, NULL),
	('01a299ed-cdff-7574-bcde-60da561df112', '00000000-0000-4000-8000-000000000011', '00000000-0000-4000-8000-000000000041', 'GpAonH46JC09M+34o7WzSBVrG07q6YS+1C0pALYdSvw=', NULL),
	('01a299ed-ce48-716b-9a04-7ca4095c0a05', '00000000-0000-4000-8000-000000000011', '00000000-0000-4000-8000-000000000042', '1KT4kRd62i7GnRR27/7nSDZnUSCcT+K5g2bXQgPvBKI=', NULL),
	('01a299ed-ce98-757f-9792-94af517f3d8b', '00000000-0000-4000-8000-000000000011', '00000000-0000-4000-8000-000000000061', 'rjAM4RF84+zepBlbbQ0z+UCbRZpk5NI/NzsNCzAJA88=', NULL),
	('01a299ed-cf00-7010-8408-ba8c3d1504f1', '00000000-0000-4000-8000-000000000011', '00000000-0000-4000-8000-000000000062', 'S0C6Zv9kkLXgA3rwY4zzVXjFJFCIc5tWngw9+0SIZU4=', NULL),
	('01a299ed-cf17-70ad-9c13-f123405c5729', '00000000-0000-4000-8000-000000000011', '00000000-0000-4000-8000-000000000063', 'zP2VspFK7OocvxUohfcyFGOkAVWGaSKScytPREAbnUY=', NULL),
	('01a299ed-cf2d-72cc-8f0f-2b0709f61524', '00000000-0000-4000-8000-000000000011', '00000000-0000-4000-8000-000000000064', 'BkDL7izzeMfrNxvu+hyGCqkCTv+5AbARgX0Pp5ECJJg=', NULL),
	('01a299ed-d0a7-7101-881f-b721915c8933', 'cash', 'cash', 'LumX7jMnEpBec5q1p66xqARakuyCx27RJTpdV0vYlJ0=', NULL),
	('01a299ed-d19e-751a-8024-545b3de302af', 'receipts', 'receipts', 'hsymyrCRJWAQCePx5tHBmBJp76bWjM1pC0IR4vPf22k=', NULL),
	('01a299ed-d8d1-77b0-9090-e6450e1c1658', '00000000-0000-4000-8000-000000000013', '00000000-0000-4000-8000-000000000013', '49yrGCh1twd0R/1igkTK/ZYveDptRhoDBTRB/WTKW8DHR3g5HDCdyYtbGYJ58tG5imFxsBG5wzXx+Xhe', '444fa039fd0f8b8a');

INSERT INTO annals.subscriptions VALUES
	('ledger.audit', '{ledger.Posted}', 2, '[]', true, NULL, false, 0),
	('crm.activity', '{crm.CustomerRegistered,crm.CustomerRenamed,crm.CustomerEmailChanged,crm.CustomerPromotedToVip,crm.CustomerArchived,crm.CustomerRestored,crm.CustomerErased,crm.ContactAdded,crm.ContactChanged,crm.ContactRemoved,crm.DealOpened,crm.DealRenamed,crm.DealRevised,crm.DealMoved,crm.DealWon,crm.DealLost,crm.DealReopened,crm.FollowUpPlanned,crm.FollowUpEdited,crm.FollowUpRescheduled,crm.FollowUpBecameOverdue,crm.FollowUpCompleted,crm.FollowUpCancelled,crm.NoteAdded,crm.NoteEdited,crm.NoteRemoved}', 1, '[]', false, 'It is a projection. Run: annals projections rebuild crm.activity', false, 0),
	('crm.follow-up-watch', '{crm.FollowUpPlanned,crm.FollowUpRescheduled,crm.FollowUpCompleted,crm.FollowUpCancelled,crm.DealWon,crm.DealLost}', 1, '[]', true, NULL, false, 0);

INSERT INTO annals.unique_keys VALUES
	('-0tSuqhzXLME28sMh6MOunhYblXQfWRyIf6Vj638zko', 'authentication.login', '01a299ed-bef9-77a9-bc42-453377147978'),
	('hBM8YujixD19x6AgqXJB151wbhUj5i637pg_WKRUoTs', 'crm.email', '00000000-0000-4000-8000-000000000011'),
	('BtIwzgG09gYuMtii_H7Xro-wUzxAjfVoB8UneMX-4Mc', 'authentication.login', '00000000-0000-4000-8000-000000000001'),
	('FRfFuiSD4yNAnw020h6ikNBgVUm17ytYN6N97pyt7mw', 'authentication.login', '00000000-0000-4000-8000-000000000003'),
	('kCeSAgYeLKQSOojME7enGzJU_IklN0Iu-UbkWWKQdSo', 'crm.email', '00000000-0000-4000-8000-000000000013');

INSERT INTO authentication.accounts VALUES
	('01a299ed-bef9-77a9-bc42-453377147978', 'admin', 'admin', '8c6976e5b5410415bde908bd4dee15dfb167a9c873fc4bb8a81f6f2ab448a918', 'admin', NULL, false, false, 4),
	('00000000-0000-4000-8000-000000000001', 'harbour', 'harbour', 'aa74f6fd03bf68be7e0f4bd06cae61a72ab8025b50d00888f3e1068f22067463', 'client', '00000000-0000-4000-8000-000000000011', false, false, 4),
	('00000000-0000-4000-8000-000000000003', 'deputy', 'deputy', '00652261d8f5e7a4521daae4c82d601c42ac334acafc208438ebc9fc384f725b', 'admin', NULL, false, false, 7),
	('00000000-0000-4000-8000-000000000002', NULL, '', NULL, 'client', '00000000-0000-4000-8000-000000000012', false, true, 5);

INSERT INTO authentication.attempts VALUES
	('address 12ca17b49af2289436f303e0166030a21e525d266e209267433801a8fd4071a0', 0, '2026-03-03 09:15:00+00'),
	('login 94c819', 0, '2026-03-03 09:15:00+00');

INSERT INTO authentication.sessions VALUES
	('01a299ed-c28b-720c-a543-cd6afef4511f', '\x7cf31f57e6547726da3d23cdedd03a9424efe8c6c11cf8def07838c85a0e230f', '01a299ed-bef9-77a9-bc42-453377147978', 1, '2026-03-01 09:00:00+00', '2026-03-08 09:00:00+00', '127.0.0.1', 'node'),
	('01a299ed-d8c3-73fe-bc3b-2c8df22710e1', '\xe5220b94c952c5dc01ae4d784c548bd73d3b8f7e8aa4bc65c12873cd54fd4281', '01a299ed-bef9-77a9-bc42-453377147978', 1, '2026-03-03 09:00:00+00', '2026-03-10 09:00:00+00', '127.0.0.1', 'node');

INSERT INTO crm.activity VALUES
	('01a299ed-c32d-753a-9249-82db40d2e7ca', 6, 'crm.CustomerRegistered', '00000000-0000-4000-8000-000000000011', 'Customer registered', true, '00000000-0000-4000-8000-000000000011', '2026-03-01 09:00:00+00', NULL),
	('01a299ed-c395-73d5-9af5-cafb767c6c47', 7, 'crm.CustomerRegistered', '00000000-0000-4000-8000-000000000012', 'Customer registered', true, '00000000-0000-4000-8000-000000000012', '2026-03-01 09:00:00+00', NULL),
	('01a299ed-c533-710a-9e52-a9ce16148e14', 8, 'crm.NoteAdded', '00000000-0000-4000-8000-000000000012', 'Note added', false, '00000000-0000-4000-8000-000000000031', '2026-03-01 09:00:00+00', NULL),
	('01a299ed-c5a9-71b2-a463-cf9b572b539c', 9, 'crm.CustomerArchived', '00000000-0000-4000-8000-000000000011', 'Customer archived', true, '00000000-0000-4000-8000-000000000011', '2026-03-01 09:00:00+00', NULL),
	('01a299ed-c5e3-73c0-9c5a-c0e42fcafaf7', 10, 'crm.CustomerRestored', '00000000-0000-4000-8000-000000000011', 'Customer restored', true, '00000000-0000-4000-8000-000000000011', '2026-03-01 09:00:00+00', NULL),
	('01a299ed-c6d4-7603-a728-9d294a0135fb', 11, 'crm.CustomerRenamed', '00000000-0000-4000-8000-000000000011', 'Customer renamed', true, '00000000-0000-4000-8000-000000000011', '2026-03-02 09:00:00+00', '01a299ed-bef9-77a9-bc42-453377147978'),
	('01a299ed-c6d4-7603-a728-a0dbc22c4b21', 12, 'crm.CustomerEmailChanged', '00000000-0000-4000-8000-000000000011', 'Email address changed', true, '00000000-0000-4000-8000-000000000011', '2026-03-02 09:00:00+00', '01a299ed-bef9-77a9-bc42-453377147978'),
	('01a299ed-c73e-76ed-826c-6efc1b40e153', 13, 'crm.CustomerPromotedToVip', '00000000-0000-4000-8000-000000000011', 'Promoted to VIP', true, '00000000-0000-4000-8000-000000000011', '2026-03-02 09:00:00+00', NULL),
	('01a299ed-c75b-749b-bfc4-691ad0572afc', 14, 'crm.ContactAdded', '00000000-0000-4000-8000-000000000011', 'Contact added', true, '00000000-0000-4000-8000-000000000021', '2026-03-02 09:00:00+00', NULL),
	('01a299ed-c77d-7640-91be-3457768f1df0', 15, 'crm.ContactChanged', '00000000-0000-4000-8000-000000000011', 'Contact changed', true, '00000000-0000-4000-8000-000000000021', '2026-03-02 09:00:00+00', NULL),
	('01a299ed-c7c1-755f-ae5f-ef0ef10ef66b', 16, 'crm.ContactAdded', '00000000-0000-4000-8000-000000000011', 'Contact added', true, '00000000-0000-4000-8000-000000000022', '2026-03-02 09:00:00+00', NULL),
	('01a299ed-c7e0-74eb-81b4-1b07df05dbdf', 17, 'crm.ContactRemoved', '00000000-0000-4000-8000-000000000011', 'Contact removed', true, '00000000-0000-4000-8000-000000000022', '2026-03-02 09:00:00+00', NULL),
	('01a299ed-c7f2-73ea-ae94-806223605e1b', 18, 'crm.NoteRemoved', '00000000-0000-4000-8000-000000000012', 'Note removed', false, '00000000-0000-4000-8000-000000000031', '2026-03-02 09:00:00+00', NULL),
	('01a299ed-c812-738c-83a4-c32e54bd50a1', 19, 'crm.NoteAdded', '00000000-0000-4000-8000-000000000011', 'Note added', false, '00000000-0000-4000-8000-000000000032', '2026-03-02 09:00:00+00', NULL),
	('01a299ed-c841-72ca-ae10-91004570a972', 20, 'crm.NoteEdited', '00000000-0000-4000-8000-000000000011', 'Note edited', false, '00000000-0000-4000-8000-000000000032', '2026-03-02 09:00:00+00', NULL),
	('01a299ed-cd1c-712b-9552-a94959efe691', 40, 'crm.CustomerErased', '00000000-0000-4000-8000-000000000012', 'Personal data erased', true, '00000000-0000-4000-8000-000000000012', '2026-03-02 09:00:00+00', '01a299ed-bef9-77a9-bc42-453377147978'),
	('01a299ed-cdfa-7130-8930-7f969cb2de16', 54, 'crm.DealOpened', '00000000-0000-4000-8000-000000000011', 'Deal opened', false, '00000000-0000-4000-8000-000000000041', '2026-03-02 09:00:00+00', NULL),
	('01a299ed-ce1e-774c-b4fe-92ac9abf365c', 57, 'crm.DealRenamed', '00000000-0000-4000-8000-000000000011', 'Deal renamed', false, '00000000-0000-4000-8000-000000000041', '2026-03-02 09:00:00+00', NULL),
	('01a299ed-ce1e-774c-b4fe-95ec71cafe6f', 58, 'crm.DealRevised', '00000000-0000-4000-8000-000000000011', 'Deal terms changed', false, '00000000-0000-4000-8000-000000000041', '2026-03-02 09:00:00+00', NULL),
	('01a299ed-ce2c-735d-8209-820933095335', 59, 'crm.DealMoved', '00000000-0000-4000-8000-000000000011', 'Deal moved to another stage', false, '00000000-0000-4000-8000-000000000041', '2026-03-02 09:00:00+00', NULL),
	('01a299ed-ce48-716b-9a04-71a5f7b892a8', 62, 'crm.DealOpened', '00000000-0000-4000-8000-000000000011', 'Deal opened', false, '00000000-0000-4000-8000-000000000042', '2026-03-02 09:00:00+00', NULL),
	('01a299ed-ce6a-767f-b749-f399476e9956', 65, 'crm.DealLost', '00000000-0000-4000-8000-000000000011', 'Deal lost', false, '00000000-0000-4000-8000-000000000042', '2026-03-02 09:00:00+00', NULL),
	('01a299ed-ce7a-756a-acb5-ffb14a95e3fd', 68, 'crm.DealReopened', '00000000-0000-4000-8000-000000000011', 'Deal reopened', false, '00000000-0000-4000-8000-000000000042', '2026-03-02 09:00:00+00', NULL),
	('01a299ed-ce97-751d-b301-da8685331bd7', 71, 'crm.FollowUpPlanned', '00000000-0000-4000-8000-000000000011', 'Follow-up planned', false, '00000000-0000-4000-8000-000000000061', '2026-03-02 09:00:00+00', NULL),
	('01a299ed-ced8-7076-8d23-d45ec434f19b', 72, 'crm.FollowUpEdited', '00000000-0000-4000-8000-000000000011', 'Follow-up edited', false, '00000000-0000-4000-8000-000000000061', '2026-03-02 09:00:00+00', NULL),
	('01a299ed-ced8-7076-8d23-da04bb6aeec9', 73, 'crm.FollowUpRescheduled', '00000000-0000-4000-8000-000000000011', 'Follow-up rescheduled', false, '00000000-0000-4000-8000-000000000061', '2026-03-02 09:00:00+00', NULL),
	('01a299ed-cf00-7010-8408-b7fb463fe84c', 74, 'crm.FollowUpPlanned', '00000000-0000-4000-8000-000000000011', 'Follow-up planned', false, '00000000-0000-4000-8000-000000000062', '2026-03-02 09:00:00+00', NULL),
	('01a299ed-cf17-70ad-9c13-ed084a409dca', 75, 'crm.FollowUpPlanned', '00000000-0000-4000-8000-000000000011', 'Follow-up planned', false, '00000000-0000-4000-8000-000000000063', '2026-03-02 09:00:00+00', NULL),
	('01a299ed-cf2d-72cc-8f0f-273217246098', 76, 'crm.FollowUpPlanned', '00000000-0000-4000-8000-000000000011', 'Follow-up planned', false, '00000000-0000-4000-8000-000000000064', '2026-03-02 09:00:00+00', NULL),
	('01a299ed-cf41-7634-a578-1ad790d6b71f', 77, 'crm.FollowUpCancelled', '00000000-0000-4000-8000-000000000011', 'Follow-up cancelled', false, '00000000-0000-4000-8000-000000000064', '2026-03-02 09:00:00+00', NULL),
	('01a299ed-d04b-721c-a597-c68f32db7157', 82, 'crm.FollowUpBecameOverdue', '00000000-0000-4000-8000-000000000011', 'Follow-up became overdue', false, '00000000-0000-4000-8000-000000000063', '2026-03-03 09:00:00+00', NULL),
	('01a299ed-d086-701e-b3d1-39efcf70a11e', 84, 'crm.FollowUpCompleted', '00000000-0000-4000-8000-000000000011', 'Follow-up completed', false, '00000000-0000-4000-8000-000000000063', '2026-03-03 09:00:00+00', NULL);

INSERT INTO crm.contacts VALUES
	('00000000-0000-4000-8000-000000000021', '00000000-0000-4000-8000-000000000011', 'Front desk', NULL, '+44 20 7946 0123', 'front desk', '', '2026-03-02 09:00:00+00', 2);

INSERT INTO crm.customers VALUES
	('00000000-0000-4000-8000-000000000011', 'Harbour Books', 'harbour@example.com', true, false, 6, '2026-03-01 09:00:00+00', 'harbour books', 'harbour@example.com', '''arb'' ''boo'' ''bou'' ''har'' ''ks'' ''oks'' ''ook'' ''our'' ''r'' ''rbo'' ''s'' ''ur''', '''.co'' ''@ex'' ''amp'' ''arb'' ''bou'' ''com'' ''e.c'' ''exa'' ''har'' ''le.'' ''m'' ''mpl'' ''om'' ''our'' ''ple'' ''r@e'' ''rbo'' ''ur@'' ''xam'''),
	('00000000-0000-4000-8000-000000000012', NULL, NULL, false, true, 2, '2026-03-01 09:00:00+00', '', '', '', ''),
	('00000000-0000-4000-8000-000000000013', 'Mølle & 茶', 'mill@example.com', false, false, 1, '2026-03-03 09:00:00+00', 'mølle & 茶', 'mill@example.com', '''&'' ''e'' ''le'' ''lle'' ''møl'' ''øll'' ''茶''', '''.co'' ''@ex'' ''amp'' ''com'' ''e.c'' ''exa'' ''ill'' ''l@e'' ''le.'' ''ll@'' ''m'' ''mil'' ''mpl'' ''om'' ''ple'' ''xam''');

INSERT INTO crm.deal_steps VALUES
	('00000000-0000-4000-8000-000000000041', 1, '01a299ed-cd71-7708-b5ec-88c9b34848d0', '2026-03-02 09:00:00+00'),
	('00000000-0000-4000-8000-000000000041', 4, '00000000-0000-4000-8000-000000000052', '2026-03-02 09:00:00+00'),
	('00000000-0000-4000-8000-000000000042', 1, '01a299ed-cd71-7708-b5ec-88c9b34848d0', '2026-03-02 09:00:00+00'),
	('00000000-0000-4000-8000-000000000042', 2, NULL, '2026-03-02 09:00:00+00'),
	('00000000-0000-4000-8000-000000000042', 3, '01a299ed-cd71-7708-b5ec-88c9b34848d0', '2026-03-02 09:00:00+00'),
	('00000000-0000-4000-8000-000000000042', 4, NULL, '2026-03-03 09:00:00+00');

INSERT INTO crm.deals VALUES
	('00000000-0000-4000-8000-000000000041', '00000000-0000-4000-8000-000000000011', '00000000-0000-4000-8000-000000000051', '00000000-0000-4000-8000-000000000052', 'Shelves', 'shelves', 250000, 'EUR', NULL, '{00000000-0000-4000-8000-000000000021}', 'open', NULL, '2026-03-02 09:00:00+00', 4),
	('00000000-0000-4000-8000-000000000042', '00000000-0000-4000-8000-000000000011', '00000000-0000-4000-8000-000000000051', '01a299ed-cd71-7708-b5ec-88c9b34848d0', 'Till', 'till', 1000, 'EUR', NULL, '{}', 'won', NULL, '2026-03-02 09:00:00+00', 4);

INSERT INTO crm.follow_ups VALUES
	('00000000-0000-4000-8000-000000000061', '00000000-0000-4000-8000-000000000041', '00000000-0000-4000-8000-000000000011', 'Call', '2026-03-06 09:00:00+00', 'pending', 3),
	('00000000-0000-4000-8000-000000000062', '00000000-0000-4000-8000-000000000042', '00000000-0000-4000-8000-000000000011', 'Visit', '2026-03-07 09:00:00+00', 'pending', 1),
	('00000000-0000-4000-8000-000000000064', '00000000-0000-4000-8000-000000000041', '00000000-0000-4000-8000-000000000011', 'Write', '2026-03-08 09:00:00+00', 'cancelled', 2),
	('00000000-0000-4000-8000-000000000063', '00000000-0000-4000-8000-000000000041', '00000000-0000-4000-8000-000000000011', 'Measure', '2026-03-02 10:00:00+00', 'done', 3);

INSERT INTO crm.notes VALUES
	('00000000-0000-4000-8000-000000000032', '00000000-0000-4000-8000-000000000011', 'It''s open
on Sundays \o/', '2026-03-02 09:00:00+00', 2);

INSERT INTO crm.pipelines VALUES
	('00000000-0000-4000-8000-000000000051', 'sales');

INSERT INTO crm.timeline VALUES
	('01a299ed-c32d-753a-9249-82db40d2e7ca', '00000000-0000-4000-8000-000000000011', 'crm.CustomerRegistered', 'customer', '00000000-0000-4000-8000-000000000011', '2026-03-01 09:00:00+00', NULL, '{"name": null, "email": null, "customerId": "00000000-0000-4000-8000-000000000011"}', '{"name": "Harbour", "email": "old@example.com"}'),
	('01a299ed-c5a9-71b2-a463-cf9b572b539c', '00000000-0000-4000-8000-000000000011', 'crm.CustomerArchived', 'customer', '00000000-0000-4000-8000-000000000011', '2026-03-01 09:00:00+00', NULL, '{"customerId": "00000000-0000-4000-8000-000000000011"}', NULL),
	('01a299ed-c5e3-73c0-9c5a-c0e42fcafaf7', '00000000-0000-4000-8000-000000000011', 'crm.CustomerRestored', 'customer', '00000000-0000-4000-8000-000000000011', '2026-03-01 09:00:00+00', NULL, '{"customerId": "00000000-0000-4000-8000-000000000011"}', NULL),
	('01a299ed-c6d4-7603-a728-9d294a0135fb', '00000000-0000-4000-8000-000000000011', 'crm.CustomerRenamed', 'customer', '00000000-0000-4000-8000-000000000011', '2026-03-02 09:00:00+00', '01a299ed-bef9-77a9-bc42-453377147978', '{"name": null, "customerId": "00000000-0000-4000-8000-000000000011"}', '{"name": "Harbour Books"}'),
	('01a299ed-c6d4-7603-a728-a0dbc22c4b21', '00000000-0000-4000-8000-000000000011', 'crm.CustomerEmailChanged', 'customer', '00000000-0000-4000-8000-000000000011', '2026-03-02 09:00:00+00', '01a299ed-bef9-77a9-bc42-453377147978', '{"email": null, "customerId": "00000000-0000-4000-8000-000000000011"}', '{"email": "harbour@example.com"}'),
	('01a299ed-c73e-76ed-826c-6efc1b40e153', '00000000-0000-4000-8000-000000000011', 'crm.CustomerPromotedToVip', 'customer', '00000000-0000-4000-8000-000000000011', '2026-03-02 09:00:00+00', NULL, '{"customerId": "00000000-0000-4000-8000-000000000011"}', NULL),
	('01a299ed-c75b-749b-bfc4-691ad0572afc', '00000000-0000-4000-8000-000000000011', 'crm.ContactAdded', 'contact', '00000000-0000-4000-8000-000000000021', '2026-03-02 09:00:00+00', NULL, '{"name": null, "email": null, "phone": null, "contactId": "00000000-0000-4000-8000-000000000021", "customerId": "00000000-0000-4000-8000-000000000011"}', '{"name": "Front desk"}'),
	('01a299ed-c77d-7640-91be-3457768f1df0', '00000000-0000-4000-8000-000000000011', 'crm.ContactChanged', 'contact', '00000000-0000-4000-8000-000000000021', '2026-03-02 09:00:00+00', NULL, '{"name": null, "email": null, "phone": null, "changed": ["phone"], "contactId": "00000000-0000-4000-8000-000000000021", "customerId": "00000000-0000-4000-8000-000000000011"}', '{"name": "Front desk", "phone": "+44 20 7946 0123"}'),
	('01a299ed-c7c1-755f-ae5f-ef0ef10ef66b', '00000000-0000-4000-8000-000000000011', 'crm.ContactAdded', 'contact', '00000000-0000-4000-8000-000000000022', '2026-03-02 09:00:00+00', NULL, '{"name": null, "email": null, "phone": null, "contactId": "00000000-0000-4000-8000-000000000022", "customerId": "00000000-0000-4000-8000-000000000011"}', '{"name": "Back office"}'),
	('01a299ed-c7e0-74eb-81b4-1b07df05dbdf', '00000000-0000-4000-8000-000000000011', 'crm.ContactRemoved', 'contact', '00000000-0000-4000-8000-000000000022', '2026-03-02 09:00:00+00', NULL, '{"name": null, "contactId": "00000000-0000-4000-8000-000000000022", "customerId": "00000000-0000-4000-8000-000000000011"}', '{"name": "Back office"}'),
	('01a299ed-c812-738c-83a4-c32e54bd50a1', '00000000-0000-4000-8000-000000000011', 'crm.NoteAdded', 'note', '00000000-0000-4000-8000-000000000032', '2026-03-02 09:00:00+00', NULL, '{"text": null, "noteId": "00000000-0000-4000-8000-000000000032", "createdAt": "2026-03-02T09:00:00.000Z", "customerId": "00000000-0000-4000-8000-000000000011"}', '{"text": "Draft"}'),
	('01a299ed-c841-72ca-ae10-91004570a972', '00000000-0000-4000-8000-000000000011', 'crm.NoteEdited', 'note', '00000000-0000-4000-8000-000000000032', '2026-03-02 09:00:00+00', NULL, '{"text": null, "noteId": "00000000-0000-4000-8000-000000000032", "customerId": "00000000-0000-4000-8000-000000000011"}', '{"text": "It''s open\non Sundays \\o/"}'),
	('01a299ed-c395-73d5-9af5-cafb767c6c47', '00000000-0000-4000-8000-000000000012', 'crm.CustomerRegistered', 'customer', '00000000-0000-4000-8000-000000000012', '2026-03-01 09:00:00+00', NULL, '{"name": null, "email": null, "customerId": "00000000-0000-4000-8000-000000000012"}', NULL),
	('01a299ed-c533-710a-9e52-a9ce16148e14', '00000000-0000-4000-8000-000000000012', 'crm.NoteAdded', 'note', '00000000-0000-4000-8000-000000000031', '2026-03-01 09:00:00+00', NULL, '{"text": null, "noteId": "00000000-0000-4000-8000-000000000031", "createdAt": "2026-03-01T09:00:00.000Z", "customerId": "00000000-0000-4000-8000-000000000012"}', NULL),
	('01a299ed-c7f2-73ea-ae94-806223605e1b', '00000000-0000-4000-8000-000000000012', 'crm.NoteRemoved', 'note', '00000000-0000-4000-8000-000000000031', '2026-03-02 09:00:00+00', NULL, '{"noteId": "00000000-0000-4000-8000-000000000031", "customerId": "00000000-0000-4000-8000-000000000012"}', NULL),
	('01a299ed-cd1c-712b-9552-a94959efe691', '00000000-0000-4000-8000-000000000012', 'crm.CustomerErased', 'customer', '00000000-0000-4000-8000-000000000012', '2026-03-02 09:00:00+00', '01a299ed-bef9-77a9-bc42-453377147978', '{"customerId": "00000000-0000-4000-8000-000000000012"}', NULL),
	('01a299ed-cdfa-7130-8930-7f969cb2de16', '00000000-0000-4000-8000-000000000011', 'crm.DealOpened', 'deal', '00000000-0000-4000-8000-000000000041', '2026-03-02 09:00:00+00', NULL, '{"terms": {"value": 1000, "currency": "EUR", "contactIds": [], "expectedCloseDate": null}, "title": null, "dealId": "00000000-0000-4000-8000-000000000041", "stageId": "01a299ed-cd71-7708-b5ec-88c9b34848d0", "customerId": "00000000-0000-4000-8000-000000000011", "pipelineId": "00000000-0000-4000-8000-000000000051"}', '{"title": "Draft"}'),
	('01a299ed-ce1e-774c-b4fe-92ac9abf365c', '00000000-0000-4000-8000-000000000011', 'crm.DealRenamed', 'deal', '00000000-0000-4000-8000-000000000041', '2026-03-02 09:00:00+00', NULL, '{"title": null, "dealId": "00000000-0000-4000-8000-000000000041", "customerId": "00000000-0000-4000-8000-000000000011"}', '{"title": "Shelves"}'),
	('01a299ed-ce1e-774c-b4fe-95ec71cafe6f', '00000000-0000-4000-8000-000000000011', 'crm.DealRevised', 'deal', '00000000-0000-4000-8000-000000000041', '2026-03-02 09:00:00+00', NULL, '{"terms": {"value": 250000, "currency": "EUR", "contactIds": ["00000000-0000-4000-8000-000000000021"], "expectedCloseDate": null}, "dealId": "00000000-0000-4000-8000-000000000041", "changed": ["value", "contactIds"], "customerId": "00000000-0000-4000-8000-000000000011"}', NULL),
	('01a299ed-ce2c-735d-8209-820933095335', '00000000-0000-4000-8000-000000000011', 'crm.DealMoved', 'deal', '00000000-0000-4000-8000-000000000041', '2026-03-02 09:00:00+00', NULL, '{"dealId": "00000000-0000-4000-8000-000000000041", "stageId": "00000000-0000-4000-8000-000000000052", "customerId": "00000000-0000-4000-8000-000000000011"}', NULL),
	('01a299ed-ce48-716b-9a04-71a5f7b892a8', '00000000-0000-4000-8000-000000000011', 'crm.DealOpened', 'deal', '00000000-0000-4000-8000-000000000042', '2026-03-02 09:00:00+00', NULL, '{"terms": {"value": 1000, "currency": "EUR", "contactIds": [], "expectedCloseDate": null}, "title": null, "dealId": "00000000-0000-4000-8000-000000000042", "stageId": "01a299ed-cd71-7708-b5ec-88c9b34848d0", "customerId": "00000000-0000-4000-8000-000000000011", "pipelineId": "00000000-0000-4000-8000-000000000051"}', '{"title": "Till"}'),
	('01a299ed-ce6a-767f-b749-f399476e9956', '00000000-0000-4000-8000-000000000011', 'crm.DealLost', 'deal', '00000000-0000-4000-8000-000000000042', '2026-03-02 09:00:00+00', NULL, '{"dealId": "00000000-0000-4000-8000-000000000042", "reason": null, "customerId": "00000000-0000-4000-8000-000000000011"}', '{"reason": "Too dear"}'),
	('01a299ed-ce7a-756a-acb5-ffb14a95e3fd', '00000000-0000-4000-8000-000000000011', 'crm.DealReopened', 'deal', '00000000-0000-4000-8000-000000000042', '2026-03-02 09:00:00+00', NULL, '{"dealId": "00000000-0000-4000-8000-000000000042", "stageId": "01a299ed-cd71-7708-b5ec-88c9b34848d0", "customerId": "00000000-0000-4000-8000-000000000011"}', NULL),
	('01a299ed-ce97-751d-b301-da8685331bd7', '00000000-0000-4000-8000-000000000011', 'crm.FollowUpPlanned', 'follow-up', '00000000-0000-4000-8000-000000000061', '2026-03-02 09:00:00+00', NULL, '{"text": null, "dueAt": "2026-03-05T09:00:00.000Z", "dealId": "00000000-0000-4000-8000-000000000041", "customerId": "00000000-0000-4000-8000-000000000011", "followUpId": "00000000-0000-4000-8000-000000000061"}', '{"text": "Draft"}'),
	('01a299ed-ced8-7076-8d23-d45ec434f19b', '00000000-0000-4000-8000-000000000011', 'crm.FollowUpEdited', 'follow-up', '00000000-0000-4000-8000-000000000061', '2026-03-02 09:00:00+00', NULL, '{"text": null, "dealId": "00000000-0000-4000-8000-000000000041", "customerId": "00000000-0000-4000-8000-000000000011", "followUpId": "00000000-0000-4000-8000-000000000061"}', '{"text": "Call"}'),
	('01a299ed-ced8-7076-8d23-da04bb6aeec9', '00000000-0000-4000-8000-000000000011', 'crm.FollowUpRescheduled', 'follow-up', '00000000-0000-4000-8000-000000000061', '2026-03-02 09:00:00+00', NULL, '{"dueAt": "2026-03-06T09:00:00.000Z", "dealId": "00000000-0000-4000-8000-000000000041", "customerId": "00000000-0000-4000-8000-000000000011", "followUpId": "00000000-0000-4000-8000-000000000061"}', NULL),
	('01a299ed-cf00-7010-8408-b7fb463fe84c', '00000000-0000-4000-8000-000000000011', 'crm.FollowUpPlanned', 'follow-up', '00000000-0000-4000-8000-000000000062', '2026-03-02 09:00:00+00', NULL, '{"text": null, "dueAt": "2026-03-07T09:00:00.000Z", "dealId": "00000000-0000-4000-8000-000000000042", "customerId": "00000000-0000-4000-8000-000000000011", "followUpId": "00000000-0000-4000-8000-000000000062"}', '{"text": "Visit"}'),
	('01a299ed-cf17-70ad-9c13-ed084a409dca', '00000000-0000-4000-8000-000000000011', 'crm.FollowUpPlanned', 'follow-up', '00000000-0000-4000-8000-000000000063', '2026-03-02 09:00:00+00', NULL, '{"text": null, "dueAt": "2026-03-02T10:00:00.000Z", "dealId": "00000000-0000-4000-8000-000000000041", "customerId": "00000000-0000-4000-8000-000000000011", "followUpId": "00000000-0000-4000-8000-000000000063"}', '{"text": "Measure"}'),
	('01a299ed-cf41-7634-a578-1ad790d6b71f', '00000000-0000-4000-8000-000000000011', 'crm.FollowUpCancelled', 'follow-up', '00000000-0000-4000-8000-000000000064', '2026-03-02 09:00:00+00', NULL, '{"dealId": "00000000-0000-4000-8000-000000000041", "customerId": "00000000-0000-4000-8000-000000000011", "followUpId": "00000000-0000-4000-8000-000000000064"}', NULL),
	('01a299ed-cf2d-72cc-8f0f-273217246098', '00000000-0000-4000-8000-000000000011', 'crm.FollowUpPlanned', 'follow-up', '00000000-0000-4000-8000-000000000064', '2026-03-02 09:00:00+00', NULL, '{"text": null, "dueAt": "2026-03-08T09:00:00.000Z", "dealId": "00000000-0000-4000-8000-000000000041", "customerId": "00000000-0000-4000-8000-000000000011", "followUpId": "00000000-0000-4000-8000-000000000064"}', '{"text": "Write"}'),
	('01a299ed-d04b-721c-a597-c68f32db7157', '00000000-0000-4000-8000-000000000011', 'crm.FollowUpBecameOverdue', 'follow-up', '00000000-0000-4000-8000-000000000063', '2026-03-03 09:00:00+00', NULL, '{"dealId": "00000000-0000-4000-8000-000000000041", "customerId": "00000000-0000-4000-8000-000000000011", "followUpId": "00000000-0000-4000-8000-000000000063"}', NULL),
	('01a299ed-d086-701e-b3d1-39efcf70a11e', '00000000-0000-4000-8000-000000000011', 'crm.FollowUpCompleted', 'follow-up', '00000000-0000-4000-8000-000000000063', '2026-03-03 09:00:00+00', NULL, '{"dealId": "00000000-0000-4000-8000-000000000041", "customerId": "00000000-0000-4000-8000-000000000011", "followUpId": "00000000-0000-4000-8000-000000000063"}', NULL),
	('01a299ed-d8d0-7038-a60d-269c97cda6ea', '00000000-0000-4000-8000-000000000013', 'crm.CustomerRegistered', 'customer', '00000000-0000-4000-8000-000000000013', '2026-03-03 09:00:00+00', NULL, '{"name": null, "email": null, "customerId": "00000000-0000-4000-8000-000000000013"}', '{"name": "Mølle & 茶", "email": "mill@example.com"}'),
	('01a299ed-d957-773e-bc46-6d0573612c75', '00000000-0000-4000-8000-000000000011', 'crm.DealWon', 'deal', '00000000-0000-4000-8000-000000000042', '2026-03-03 09:00:00+00', NULL, '{"dealId": "00000000-0000-4000-8000-000000000042", "customerId": "00000000-0000-4000-8000-000000000011"}', NULL);

INSERT INTO public.migrations VALUES
	(1, 1790000000000, 'AnnalsCreateEventStore1790000000000'),
	(2, 1790000000100, 'AnnalsCreateProjections1790000000100'),
	(3, 1790000000200, 'AnnalsCreateSubjectKeys1790000000200'),
	(4, 1790000000210, 'AnnalsCreateSnapshots1790000000210'),
	(5, 1790000000300, 'AnnalsCreateSubscriptions1790000000300'),
	(6, 1790000000310, 'AnnalsCreateScheduledCommands1790000000310'),
	(7, 1790000001000, 'AuthenticationCreateSessions1790000001000');

SELECT pg_catalog.setval('annals.event_positions', 98, true);

SELECT pg_catalog.setval('annals.projection_epoch_epoch_seq', 20, true);

SELECT pg_catalog.setval('public.migrations_id_seq', 7, true);

ALTER TABLE ONLY annals.answers
    ADD CONSTRAINT answers_pkey PRIMARY KEY (key);

ALTER TABLE ONLY annals.checkpoints
    ADD CONSTRAINT checkpoints_pkey PRIMARY KEY (name, partition);

ALTER TABLE ONLY annals.commands
    ADD CONSTRAINT commands_pkey PRIMARY KEY (id);

ALTER TABLE ONLY annals.dead_letters
    ADD CONSTRAINT dead_letters_pkey PRIMARY KEY (name, "position");

ALTER TABLE ONLY annals.erasures
    ADD CONSTRAINT erasures_pkey PRIMARY KEY (single);

ALTER TABLE ONLY annals.events
    ADD CONSTRAINT events_id_key UNIQUE (id);

ALTER TABLE ONLY annals.events
    ADD CONSTRAINT events_pkey PRIMARY KEY ("position");

ALTER TABLE ONLY annals.events
    ADD CONSTRAINT events_stream_version UNIQUE (stream_id, version);

ALTER TABLE ONLY annals.nodes
    ADD CONSTRAINT nodes_pkey PRIMARY KEY (id);

ALTER TABLE ONLY annals.personal_columns
    ADD CONSTRAINT personal_columns_pkey PRIMARY KEY (relation, name);

ALTER TABLE ONLY annals.projection_copies
    ADD CONSTRAINT projection_copies_pkey PRIMARY KEY (name, slot);

ALTER TABLE ONLY annals.projection_epoch
    ADD CONSTRAINT projection_epoch_pkey PRIMARY KEY (single);

ALTER TABLE ONLY annals.projections
    ADD CONSTRAINT projections_operator_key UNIQUE (operator);

ALTER TABLE ONLY annals.projections
    ADD CONSTRAINT projections_pkey PRIMARY KEY (name);

ALTER TABLE ONLY annals.scheduled_commands
    ADD CONSTRAINT scheduled_commands_pkey PRIMARY KEY (key);

ALTER TABLE ONLY annals.snapshots
    ADD CONSTRAINT snapshots_pkey PRIMARY KEY (stream_id, fingerprint);

ALTER TABLE ONLY annals.subject_keys
    ADD CONSTRAINT subject_keys_pkey PRIMARY KEY (id);

ALTER TABLE ONLY annals.subscriptions
    ADD CONSTRAINT subscriptions_pkey PRIMARY KEY (name);

ALTER TABLE ONLY annals.unique_keys
    ADD CONSTRAINT unique_keys_pkey PRIMARY KEY (hash);

ALTER TABLE ONLY authentication.accounts
    ADD CONSTRAINT "PK_5a7a02c20412299d198e097a8fe" PRIMARY KEY (id);

ALTER TABLE ONLY authentication.attempts
    ADD CONSTRAINT attempts_pkey PRIMARY KEY (key);

ALTER TABLE ONLY authentication.sessions
    ADD CONSTRAINT sessions_pkey PRIMARY KEY (id);

ALTER TABLE ONLY authentication.sessions
    ADD CONSTRAINT sessions_token_hash_key UNIQUE (token_hash);

ALTER TABLE ONLY crm.customers
    ADD CONSTRAINT "PK_133ec679a801fab5e070f73d3ea" PRIMARY KEY (id);

ALTER TABLE ONLY crm.deal_steps
    ADD CONSTRAINT "PK_80e54f781cfcca433a741e3dca2" PRIMARY KEY (deal_id, version);

ALTER TABLE ONLY crm.deals
    ADD CONSTRAINT "PK_8c66f03b250f613ff8615940b4b" PRIMARY KEY (id);

ALTER TABLE ONLY crm.notes
    ADD CONSTRAINT "PK_af6206538ea96c4e77e9f400c3d" PRIMARY KEY (id);

ALTER TABLE ONLY crm.contacts
    ADD CONSTRAINT "PK_b99cd40cfd66a99f1571f4f72e6" PRIMARY KEY (id);

ALTER TABLE ONLY crm.activity
    ADD CONSTRAINT "PK_c2c1e9fdda754a6bf7f664d7e04" PRIMARY KEY (event_id);

ALTER TABLE ONLY crm.follow_ups
    ADD CONSTRAINT "PK_d510aabdff2ec7fdc67a1092157" PRIMARY KEY (id);

ALTER TABLE ONLY crm.pipelines
    ADD CONSTRAINT "PK_e38ea171cdfad107c1f3db2c036" PRIMARY KEY (id);

ALTER TABLE ONLY crm.timeline
    ADD CONSTRAINT "PK_f841188896cefd9277904ec40b9" PRIMARY KEY (id);

ALTER TABLE ONLY public.migrations
    ADD CONSTRAINT "PK_8c82d7f526340ab734260ea46be" PRIMARY KEY (id);

CREATE INDEX answers_recorded_at ON annals.answers USING btree (recorded_at);

CREATE INDEX answers_streams ON annals.answers USING gin (stream_ids);

CREATE INDEX dead_letters_stream ON annals.dead_letters USING btree (name, stream_id, "position");

CREATE INDEX events_command ON annals.events USING btree (command_id);

CREATE INDEX events_correlation ON annals.events USING btree (((metadata ->> 'correlationId'::text)) COLLATE "C");

CREATE INDEX events_recorded_at ON annals.events USING btree (recorded_at);

CREATE INDEX events_stream_type ON annals.events USING btree (stream_type, "position");

CREATE INDEX events_type ON annals.events USING btree (type, "position");

CREATE INDEX events_user ON annals.events USING btree (((metadata ->> 'userId'::text)) COLLATE "C", "position") WHERE ((metadata ->> 'userId'::text) IS NOT NULL);

CREATE INDEX scheduled_commands_due ON annals.scheduled_commands USING btree (run_at) WHERE (run_at IS NOT NULL);

CREATE INDEX scheduled_commands_errors ON annals.scheduled_commands USING btree (key) WHERE (error IS NOT NULL);

CREATE INDEX streams ON annals.events USING btree (stream_id) WHERE (version = 1);

CREATE INDEX streams_by_type ON annals.events USING btree (stream_type, stream_id) WHERE (version = 1);

CREATE INDEX subject_keys_subject ON annals.subject_keys USING btree (subject, stream_id);

CREATE INDEX subject_keys_wrapped_by ON annals.subject_keys USING btree (wrapped_by) WHERE (wrapped_by IS NOT NULL);

CREATE INDEX unique_keys_stream ON annals.unique_keys USING btree (stream_id);

CREATE INDEX "IDX_099611aae88727aaa8369983f0" ON authentication.accounts USING btree (client_id);

CREATE INDEX "IDX_ce2d1fe691f0f0ebcb7a1e7a6d" ON authentication.accounts USING btree (sort_key, id);

CREATE INDEX "IDX_fe2677758e387e2e98630f79cb" ON authentication.accounts USING btree (login_digest);

CREATE INDEX sessions_account_id_id_idx ON authentication.sessions USING btree (account_id, id);

CREATE INDEX sessions_expires_at_idx ON authentication.sessions USING btree (expires_at);

CREATE INDEX "IDX_00a38ed65c10f82c47e7c23bb6" ON crm.activity USING btree (customer_id, "position", event_id);

CREATE INDEX "IDX_23c58db30970af039fc3ecf7c0" ON crm.follow_ups USING btree (deal_id);

CREATE INDEX "IDX_24587ddaa3ae73d49bb86d6a75" ON crm.notes USING btree (customer_id, created_at, id);

CREATE INDEX "IDX_2d2fa3a8635489fc460d96d770" ON crm.customers USING btree (archived, registered_at, id);

CREATE INDEX "IDX_3857e3d5137fea5865651a1be7" ON crm.contacts USING btree (customer_id);

CREATE INDEX "IDX_55db25060fbd3be2c7c8c34690" ON crm.customers USING gin (name_trigrams, email_trigrams);

CREATE INDEX "IDX_70895b146f13df3b4869084a53" ON crm.customers USING btree (archived, folded_email, id);

CREATE INDEX "IDX_7f9d01425a59b7bcd01fc02126" ON crm.deals USING btree (pipeline_id, status);

CREATE INDEX "IDX_85b309d6ac75fa632d09f18dcb" ON crm.deals USING btree (stage_id, status, created_at, id);

CREATE INDEX "IDX_8c19080238e6a96a402d3f4919" ON crm.follow_ups USING btree (status, due_at, id);

CREATE INDEX "IDX_98b3f566a978ce9c06495c5a1a" ON crm.follow_ups USING btree (customer_id);

CREATE INDEX "IDX_9be56ac4039640667147157451" ON crm.deals USING btree (customer_id);

CREATE INDEX "IDX_a2880480d7607c59fb6a122192" ON crm.deals USING btree (created_at, id);

CREATE INDEX "IDX_b2340ca628e9c9f5ff37910b73" ON crm.customers USING btree (archived, folded_name, id);

CREATE INDEX "IDX_b76ac731ac83138bd34572427b" ON crm.timeline USING btree (customer_id, recorded_at, id);

CREATE INDEX "IDX_df26e3d368042eab55446f02c2" ON crm.contacts USING btree (folded_name, id);

CREATE INDEX "IDX_e0c3da8e0b6d4db3495955cf77" ON crm.activity USING btree ("position", event_id);

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON annals.commands FOR EACH STATEMENT EXECUTE FUNCTION annals.refuse_change('the command log is append-only');

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON annals.events FOR EACH STATEMENT EXECUTE FUNCTION annals.refuse_change('events are append-only');

CREATE TRIGGER annals_read_model BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON authentication.accounts FOR EACH STATEMENT WHEN ((current_setting('annals.projecting'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION annals.refuse_change('it is a read model, which only its projection may write');

CREATE TRIGGER annals_read_model BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON crm.activity FOR EACH STATEMENT WHEN ((current_setting('annals.projecting'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION annals.refuse_change('it is a read model, which only its projection may write');

CREATE TRIGGER annals_read_model BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON crm.contacts FOR EACH STATEMENT WHEN ((current_setting('annals.projecting'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION annals.refuse_change('it is a read model, which only its projection may write');

CREATE TRIGGER annals_read_model BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON crm.customers FOR EACH STATEMENT WHEN ((current_setting('annals.projecting'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION annals.refuse_change('it is a read model, which only its projection may write');

CREATE TRIGGER annals_read_model BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON crm.deal_steps FOR EACH STATEMENT WHEN ((current_setting('annals.projecting'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION annals.refuse_change('it is a read model, which only its projection may write');

CREATE TRIGGER annals_read_model BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON crm.deals FOR EACH STATEMENT WHEN ((current_setting('annals.projecting'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION annals.refuse_change('it is a read model, which only its projection may write');

CREATE TRIGGER annals_read_model BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON crm.follow_ups FOR EACH STATEMENT WHEN ((current_setting('annals.projecting'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION annals.refuse_change('it is a read model, which only its projection may write');

CREATE TRIGGER annals_read_model BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON crm.notes FOR EACH STATEMENT WHEN ((current_setting('annals.projecting'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION annals.refuse_change('it is a read model, which only its projection may write');

CREATE TRIGGER annals_read_model BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON crm.pipelines FOR EACH STATEMENT WHEN ((current_setting('annals.projecting'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION annals.refuse_change('it is a read model, which only its projection may write');

CREATE TRIGGER annals_read_model BEFORE INSERT OR DELETE OR UPDATE OR TRUNCATE ON crm.timeline FOR EACH STATEMENT WHEN ((current_setting('annals.projecting'::text, true) IS DISTINCT FROM 'on'::text)) EXECUTE FUNCTION annals.refuse_change('it is a read model, which only its projection may write');

ALTER TABLE ONLY annals.checkpoints
    ADD CONSTRAINT checkpoints_name_fkey FOREIGN KEY (name) REFERENCES annals.subscriptions(name) ON DELETE CASCADE;

ALTER TABLE ONLY annals.dead_letters
    ADD CONSTRAINT dead_letters_name_fkey FOREIGN KEY (name) REFERENCES annals.subscriptions(name) ON DELETE CASCADE;

ALTER TABLE ONLY annals.projection_copies
    ADD CONSTRAINT projection_copies_name_fkey FOREIGN KEY (name) REFERENCES annals.projections(name) ON DELETE CASCADE;

