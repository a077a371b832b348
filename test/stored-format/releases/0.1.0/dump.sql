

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
	('_ssQXvDZPsep45uKiEEIC2qxRxv2ud4SFQ3hoKmStME', '2026-03-02 09:00:00+00', 'RygOOUo-kE1MAWUcEcC7EvBHNxec7kH0j5Pj9Gssus8', '{00000000-0000-4000-8000-000000000011}', '{"value": {"id": "00000000-0000-4000-8000-000000000011", "vip": false, "name": "Harbour Books", "email": "harbour@example.com", "version": 5, "archived": false}}', NULL),
	('AYcwouIn873ueqxSNCBGnLUIDvpHKACznIVQRjw0rMg', '2026-03-02 09:00:00+00', 'j6OFcH4Im2lx7IdvwGdXZ6bJzWzCS6pi0FDtSMuXjyY', '{00000000-0000-4000-8000-000000000003}', '{"value": {"id": "00000000-0000-4000-8000-000000000003", "role": "admin", "login": "deputy", "version": 7, "disabled": false, "customerId": null}}', NULL);

INSERT INTO annals.checkpoints VALUES
	('ledger.audit', 0, 93, NULL, NULL, NULL, 0, NULL, NULL),
	('ledger.audit', 1, 93, NULL, NULL, NULL, 0, NULL, NULL),
	('crm.follow-up-watch', 0, 93, NULL, NULL, NULL, 0, NULL, NULL),
	('crm.activity', 0, 93, NULL, NULL, NULL, 0, NULL, NULL);

INSERT INTO annals.commands VALUES
	('01a2a7e6-8140-7669-b205-0f95be5650b5', '2026-03-01 09:00:00+00', 'authentication.RegisterAccount', '{"accountId": "01a2a7e6-80c0-700b-a9cd-39df2fffe246"}', NULL, '{"causationId": "01a2a7e6-80c8-73ac-a025-00258b7850cd", "correlationId": "01a2a7e6-80b2-746a-ab89-9751b3671d2a"}'),
	('01a2a7e6-814d-716b-af94-c2307e09ca41', '2026-03-01 09:00:00+00', 'authentication.SetLogin', '{"login": "01a2a7e6-815b-7369-8ba5-87ba214d0aa8:r0hYdxbzcqGX0MkSsrvXlE0ea1T9lZpoSt00X0tpZ9gkj/KFAfdrtA==", "accountId": "01a2a7e6-80c0-700b-a9cd-39df2fffe246"}', '[[["login"], "encrypted"]]', '{"causationId": "01a2a7e6-80c8-73ac-a025-00258b7850cd", "correlationId": "01a2a7e6-80b2-746a-ab89-9751b3671d2a"}'),
	('01a2a7e6-814e-70a8-9c52-ec299f08cb27', '2026-03-01 09:00:00+00', 'authentication.SetPasswordHash', '{"accountId": "01a2a7e6-80c0-700b-a9cd-39df2fffe246", "passwordHash": "[filtered]"}', NULL, '{"causationId": "01a2a7e6-80c8-73ac-a025-00258b7850cd", "correlationId": "01a2a7e6-80b2-746a-ab89-9751b3671d2a"}'),
	('01a2a7e6-814f-72ae-bf46-db313e0781a8', '2026-03-01 09:00:00+00', 'authentication.AssignRole', '{"role": "admin", "accountId": "01a2a7e6-80c0-700b-a9cd-39df2fffe246"}', NULL, '{"causationId": "01a2a7e6-80c8-73ac-a025-00258b7850cd", "correlationId": "01a2a7e6-80b2-746a-ab89-9751b3671d2a"}'),
	('01a2a7e6-80c8-73ac-a025-00258b7850cd', '2026-03-01 09:00:00+00', 'authentication.CreateAccount', '{"role": "admin", "login": "01a2a7e6-815b-7369-8ba5-87ba214d0aa8:RriG0FGUgCaj45TyNMSqwZZBcHhvuK2zP0XkxaTO9zk5AMgETAjDhg==", "password": "[filtered]", "accountId": "01a2a7e6-80c0-700b-a9cd-39df2fffe246"}', '[[["login"], "encrypted"]]', '{"correlationId": "01a2a7e6-80b2-746a-ab89-9751b3671d2a"}'),
	('01a2a7e6-82b2-77ca-b6c1-dc2b873f6b96', '2026-03-01 09:00:00+00', 'crm.RegisterCustomer', '{"name": "01a2a7e6-82b7-703e-9b34-5bb56a97420e:wnP5eqJQu1muOMZIeriC1bfkOYARJHIboeA3ztLQru4aKXVWYG7vb+ba", "email": "01a2a7e6-82b7-703e-9b34-5bb56a97420e:Zxx8+0393NCyl9nwa45nJckwxYa8MVODpq8+qwjdysML8SCyrbJBYPZJAapkB9+bxBo=", "customerId": "00000000-0000-4000-8000-000000000011"}', '[[["email"], "encrypted"], [["name"], "encrypted"]]', '{"correlationId": "01a2a7e6-82b2-77ca-b6c1-dc2b873f6b96"}'),
	('01a2a7e6-82dd-7388-b208-2331581d19e2', '2026-03-01 09:00:00+00', 'crm.RegisterCustomer', '{"name": "01a2a7e6-82de-7119-ab00-99eb354e4b83:8IbYdaK4MFUzv5J6j0oUnU6hynXkh/iqa9kOL4xl6NNoCwrq+NhYE/4=", "email": "01a2a7e6-82de-7119-ab00-99eb354e4b83:puLTYk5RaL82xP952rBvbU+c/LrduH7WrhNtuRfIrJBzeR738EnsPOpsSN8uCwQJ2akyzwo=", "customerId": "00000000-0000-4000-8000-000000000012"}', '[[["email"], "encrypted"], [["name"], "encrypted"]]', '{"correlationId": "01a2a7e6-82dd-7388-b208-2331581d19e2"}'),
	('01a2a7e6-8304-7589-8028-529ac665862e', '2026-03-01 09:00:00+00', 'crm.AddNote', '{"text": "01a2a7e6-82de-7119-ab00-99eb354e4b83:ofb0tv4+mkpuxI/1jDFQ6jNq9qsiwjqi0D5zFcYzF+mBw0InZXwLzg/Aqj0=", "noteId": "00000000-0000-4000-8000-000000000031", "customerId": "00000000-0000-4000-8000-000000000012"}', '[[["text"], "encrypted"]]', '{"correlationId": "01a2a7e6-8304-7589-8028-529ac665862e"}'),
	('01a2a7e6-831a-70d1-807e-9bcb151f5803', '2026-03-01 09:00:00+00', 'crm.ArchiveCustomer', '{"customerId": "00000000-0000-4000-8000-000000000011"}', NULL, '{"correlationId": "01a2a7e6-831a-70d1-807e-9bcb151f5803"}'),
	('01a2a7e6-8335-721e-92fa-1535d995d940', '2026-03-01 09:00:00+00', 'crm.RestoreCustomer', '{"customerId": "00000000-0000-4000-8000-000000000011"}', NULL, '{"correlationId": "01a2a7e6-8335-721e-92fa-1535d995d940"}'),
	('01a2a7e6-838e-720d-9a7c-4e85a4bae83f', '2026-03-02 09:00:00+00', 'crm.ChangeCustomer', '{"name": "01a2a7e6-82b7-703e-9b34-5bb56a97420e:/y4PVgFIpzHEWy+EInBvGRumwdukB/KfKe5getf+oRYY2s/McgE9GCJjBq5qXazw", "email": "01a2a7e6-82b7-703e-9b34-5bb56a97420e:yjoviIuakYrKDbIFftvDN8z+PUqfL7AibrKbqRrdBRaHST3FqqdLd2dMSsy22yIxsb5jGs+j", "customerId": "00000000-0000-4000-8000-000000000011"}', '[[["email"], "encrypted"], [["name"], "encrypted"]]', '{"params": {"id": "00000000-0000-4000-8000-000000000011"}, "userId": "01a2a7e6-80c0-700b-a9cd-39df2fffe246", "remoteIp": "127.0.0.1", "requestId": "5292adfd-0739-43b1-9c4f-7b5db88dd154", "userAgent": "node", "correlationId": "01a2a7e6-838e-720d-9a7c-4e85a4bae83f"}'),
	('01a2a7e6-83b6-70a3-b734-b820c20e712a', '2026-03-02 09:00:00+00', 'crm.PromoteCustomer', '{"customerId": "00000000-0000-4000-8000-000000000011"}', NULL, '{"correlationId": "01a2a7e6-83b6-70a3-b734-b820c20e712a"}'),
	('01a2a7e6-83c9-719f-b15d-6c372374723f', '2026-03-02 09:00:00+00', 'crm.AddContact', '{"name": "01a2a7e6-82b7-703e-9b34-5bb56a97420e:IjKUv8aWov5/4JDLuHobTCWphMShbTVOdTZ5ti3AjAyvEHgi2aKsHemQsG8b", "contactId": "00000000-0000-4000-8000-000000000021", "customerId": "00000000-0000-4000-8000-000000000011"}', '[[["name"], "encrypted"]]', '{"correlationId": "01a2a7e6-83c9-719f-b15d-6c372374723f"}'),
	('01a2a7e6-83e9-7688-a5bc-222dd66d2914', '2026-03-02 09:00:00+00', 'crm.ChangeContact', '{"phone": "[filtered]", "contactId": "00000000-0000-4000-8000-000000000021"}', NULL, '{"correlationId": "01a2a7e6-83e9-7688-a5bc-222dd66d2914"}'),
	('01a2a7e6-8402-74fc-9d23-52e8cc695ee6', '2026-03-02 09:00:00+00', 'crm.AddContact', '{"name": "01a2a7e6-82b7-703e-9b34-5bb56a97420e:jZvjj0Tjt0E3OIETS4eEVgoFllkv9EzmuSNiIN/dQeq8a3pKQ32jzU+0iYLSuA==", "contactId": "00000000-0000-4000-8000-000000000022", "customerId": "00000000-0000-4000-8000-000000000011"}', '[[["name"], "encrypted"]]', '{"correlationId": "01a2a7e6-8402-74fc-9d23-52e8cc695ee6"}'),
	('01a2a7e6-8411-75c8-8356-50e5bf11eed7', '2026-03-02 09:00:00+00', 'crm.RemoveContact', '{"contactId": "00000000-0000-4000-8000-000000000022"}', NULL, '{"correlationId": "01a2a7e6-8411-75c8-8356-50e5bf11eed7"}'),
	('01a2a7e6-8423-76c0-893a-fb19e38d01f1', '2026-03-02 09:00:00+00', 'crm.RemoveNote', '{"noteId": "00000000-0000-4000-8000-000000000031"}', NULL, '{"correlationId": "01a2a7e6-8423-76c0-893a-fb19e38d01f1"}'),
	('01a2a7e6-842e-761b-8793-625c4f82c7c2', '2026-03-02 09:00:00+00', 'crm.AddNote', '{"text": "01a2a7e6-82b7-703e-9b34-5bb56a97420e:+9uaeu0y5O4FBNkix2AkvUCei3kMNbeeiv40D8Z1V9w7VrHKENQw1g==", "noteId": "00000000-0000-4000-8000-000000000032", "customerId": "00000000-0000-4000-8000-000000000011"}', '[[["text"], "encrypted"]]', '{"correlationId": "01a2a7e6-842e-761b-8793-625c4f82c7c2"}'),
	('01a2a7e6-8441-7054-8d9f-3c181d9e129d', '2026-03-02 09:00:00+00', 'crm.EditNote', '{"text": "[filtered]", "noteId": "00000000-0000-4000-8000-000000000032"}', NULL, '{"correlationId": "01a2a7e6-8441-7054-8d9f-3c181d9e129d"}'),
	('01a2a7e6-849c-759b-9639-48cb18ff32e3', '2026-03-02 09:00:00+00', 'authentication.RegisterAccount', '{"accountId": "00000000-0000-4000-8000-000000000001"}', NULL, '{"causationId": "01a2a7e6-8453-75da-920f-7b60b7dbf9f7", "correlationId": "01a2a7e6-8453-75da-920f-7b60b7dbf9f7"}'),
	('01a2a7e6-84b8-705e-8495-1ae9d3350cd8', '2026-03-02 09:00:00+00', 'authentication.SetLogin', '{"login": "01a2a7e6-84b9-75f5-a2e1-75a4df12d1bd:0QB7oji+n00DXc0KUk8SxaoJiSwKDkQn8+8TcUd30jeP93kZ9Jp75GEy", "accountId": "00000000-0000-4000-8000-000000000001"}', '[[["login"], "encrypted"]]', '{"causationId": "01a2a7e6-8453-75da-920f-7b60b7dbf9f7", "correlationId": "01a2a7e6-8453-75da-920f-7b60b7dbf9f7"}'),
	('01a2a7e6-84b8-705e-8495-1debd019aacd', '2026-03-02 09:00:00+00', 'authentication.SetPasswordHash', '{"accountId": "00000000-0000-4000-8000-000000000001", "passwordHash": "[filtered]"}', NULL, '{"causationId": "01a2a7e6-8453-75da-920f-7b60b7dbf9f7", "correlationId": "01a2a7e6-8453-75da-920f-7b60b7dbf9f7"}'),
	('01a2a7e6-84b9-75f5-a2e1-62dc99c168ea', '2026-03-02 09:00:00+00', 'authentication.ConnectAccountToClient', '{"clientId": "00000000-0000-4000-8000-000000000011", "accountId": "00000000-0000-4000-8000-000000000001"}', NULL, '{"causationId": "01a2a7e6-8453-75da-920f-7b60b7dbf9f7", "correlationId": "01a2a7e6-8453-75da-920f-7b60b7dbf9f7"}'),
	('01a2a7e6-8453-75da-920f-7b60b7dbf9f7', '2026-03-02 09:00:00+00', 'authentication.CreateAccount', '{"role": "client", "login": "01a2a7e6-84b9-75f5-a2e1-75a4df12d1bd:4SQzzu9kZ/cK1YvILzjBGGu0wlfYWWO7tei7jaVbmwyb+8f0xRHfTclv", "clientId": "00000000-0000-4000-8000-000000000011", "password": "[filtered]", "accountId": "00000000-0000-4000-8000-000000000001"}', '[[["login"], "encrypted"]]', '{"correlationId": "01a2a7e6-8453-75da-920f-7b60b7dbf9f7"}'),
	('01a2a7e6-8518-741a-a7bc-2312a32c88b2', '2026-03-02 09:00:00+00', 'authentication.RegisterAccount', '{"accountId": "00000000-0000-4000-8000-000000000002"}', NULL, '{"causationId": "01a2a7e6-84d0-7581-802b-4765ce3f41dd", "correlationId": "01a2a7e6-84d0-7581-802b-4765ce3f41dd"}'),
	('01a2a7e6-8520-7590-a5f1-5ef1d79e9473', '2026-03-02 09:00:00+00', 'authentication.SetLogin', '{"login": "01a2a7e6-8521-752e-a459-4da1f85e51bb:T+AyuOjYz2AgNRyr+rLjciBsuJ8vXBRLwVXSgRLTjlxPCXy9kZKxu5w=", "accountId": "00000000-0000-4000-8000-000000000002"}', '[[["login"], "encrypted"]]', '{"causationId": "01a2a7e6-84d0-7581-802b-4765ce3f41dd", "correlationId": "01a2a7e6-84d0-7581-802b-4765ce3f41dd"}'),
	('01a2a7e6-8520-7590-a5f1-60ddb353645f', '2026-03-02 09:00:00+00', 'authentication.SetPasswordHash', '{"accountId": "00000000-0000-4000-8000-000000000002", "passwordHash": "[filtered]"}', NULL, '{"causationId": "01a2a7e6-84d0-7581-802b-4765ce3f41dd", "correlationId": "01a2a7e6-84d0-7581-802b-4765ce3f41dd"}'),
	('01a2a7e6-8521-752e-a459-3b187c7db2dd', '2026-03-02 09:00:00+00', 'authentication.ConnectAccountToClient', '{"clientId": "00000000-0000-4000-8000-000000000012", "accountId": "00000000-0000-4000-8000-000000000002"}', NULL, '{"causationId": "01a2a7e6-84d0-7581-802b-4765ce3f41dd", "correlationId": "01a2a7e6-84d0-7581-802b-4765ce3f41dd"}'),
	('01a2a7e6-84d0-7581-802b-4765ce3f41dd', '2026-03-02 09:00:00+00', 'authentication.CreateAccount', '{"role": "client", "login": "01a2a7e6-8521-752e-a459-4da1f85e51bb:5s4GT/+mSMwVWR0ySdAH5SFLkTVeUZr8n/1lTQ/a6GNg0Cjp+i4anyA=", "clientId": "00000000-0000-4000-8000-000000000012", "password": "[filtered]", "accountId": "00000000-0000-4000-8000-000000000002"}', '[[["login"], "encrypted"]]', '{"correlationId": "01a2a7e6-84d0-7581-802b-4765ce3f41dd"}'),
	('01a2a7e6-8580-7718-8069-e6f5ea660175', '2026-03-02 09:00:00+00', 'authentication.DisableAccount', '{"accountId": "00000000-0000-4000-8000-000000000003"}', NULL, '{"correlationId": "01a2a7e6-8580-7718-8069-e6f5ea660175"}'),
	('01a2a7e6-8574-72eb-9f41-1c57d5ae956a', '2026-03-02 09:00:00+00', 'authentication.RegisterAccount', '{"accountId": "00000000-0000-4000-8000-000000000003"}', NULL, '{"causationId": "01a2a7e6-8535-74ee-8168-68cf68f16a68", "correlationId": "01a2a7e6-8535-74ee-8168-68cf68f16a68"}'),
	('01a2a7e6-8578-75cc-b7bd-7f471d55b44d', '2026-03-02 09:00:00+00', 'authentication.SetLogin', '{"login": "01a2a7e6-8579-77fc-ab52-f680a5d42579:7OI9fCcRRWFc0L2h8TAN05714e7o2nuPmyFxGzNr4IGIJieMxW32oVQ=", "accountId": "00000000-0000-4000-8000-000000000003"}', '[[["login"], "encrypted"]]', '{"causationId": "01a2a7e6-8535-74ee-8168-68cf68f16a68", "correlationId": "01a2a7e6-8535-74ee-8168-68cf68f16a68"}'),
	('01a2a7e6-8578-75cc-b7bd-813813bf929c', '2026-03-02 09:00:00+00', 'authentication.SetPasswordHash', '{"accountId": "00000000-0000-4000-8000-000000000003", "passwordHash": "[filtered]"}', NULL, '{"causationId": "01a2a7e6-8535-74ee-8168-68cf68f16a68", "correlationId": "01a2a7e6-8535-74ee-8168-68cf68f16a68"}'),
	('01a2a7e6-8578-75cc-b7bd-842ebb7ce43e', '2026-03-02 09:00:00+00', 'authentication.AssignRole', '{"role": "admin", "accountId": "00000000-0000-4000-8000-000000000003"}', NULL, '{"causationId": "01a2a7e6-8535-74ee-8168-68cf68f16a68", "correlationId": "01a2a7e6-8535-74ee-8168-68cf68f16a68"}'),
	('01a2a7e6-8535-74ee-8168-68cf68f16a68', '2026-03-02 09:00:00+00', 'authentication.CreateAccount', '{"role": "admin", "login": "01a2a7e6-8579-77fc-ab52-f680a5d42579:orrRObbLCeAINITTifzHIjtRASM2Jg21YmX3oHJRMybawiodwMUF/8c=", "password": "[filtered]", "accountId": "00000000-0000-4000-8000-000000000003"}', '[[["login"], "encrypted"]]', '{"correlationId": "01a2a7e6-8535-74ee-8168-68cf68f16a68"}'),
	('01a2a7e6-8589-74bf-8f52-ebe9e1364d49', '2026-03-02 09:00:00+00', 'authentication.EnableAccount', '{"accountId": "00000000-0000-4000-8000-000000000003"}', NULL, '{"correlationId": "01a2a7e6-8589-74bf-8f52-ebe9e1364d49"}'),
	('01a2a7e6-87bd-71ef-a9f9-e85760a052fe', '2026-03-02 09:00:00+00', 'crm.RenameStage', '{"name": "Offer", "stageId": "00000000-0000-4000-8000-000000000052", "pipelineId": "00000000-0000-4000-8000-000000000051"}', NULL, '{"correlationId": "01a2a7e6-87bd-71ef-a9f9-e85760a052fe"}'),
	('01a2a7e6-87c4-7509-bc5b-8cef30d383a0', '2026-03-02 09:00:00+00', 'crm.RemoveStage', '{"stageId": "01a2a7e6-87a7-724c-9321-d411774cf714", "pipelineId": "00000000-0000-4000-8000-000000000051"}', NULL, '{"correlationId": "01a2a7e6-87c4-7509-bc5b-8cef30d383a0"}'),
	('01a2a7e6-87c8-724c-a1de-c2c4add4cfa6', '2026-03-02 09:00:00+00', 'crm.ChangePipeline', '{"name": "Sales", "pipelineId": "00000000-0000-4000-8000-000000000051", "stageOrder": ["01a2a7e6-87a9-7149-bb57-012b42f98285", "00000000-0000-4000-8000-000000000052"]}', NULL, '{"correlationId": "01a2a7e6-87c8-724c-a1de-c2c4add4cfa6"}'),
	('01a2a7e6-87d2-723e-8c18-3d4ba797f6f2', '2026-03-02 09:00:00+00', 'crm.OpenDeal', '{"title": "01a2a7e6-82b7-703e-9b34-5bb56a97420e:IU4QSCfn1kkM0j5iJ6el9oh1X5zXQxyhmADC7Euon2FBW6JY9sddnA==", "value": 1000, "dealId": "00000000-0000-4000-8000-000000000041", "currency": "EUR", "customerId": "00000000-0000-4000-8000-000000000011", "pipelineId": "00000000-0000-4000-8000-000000000051"}', '[[["title"], "encrypted"]]', '{"correlationId": "01a2a7e6-87d2-723e-8c18-3d4ba797f6f2"}'),
	('01a2a7e6-87ea-7150-b68f-7f631bec86ed', '2026-03-02 09:00:00+00', 'crm.ChangeDeal', '{"title": "[filtered]", "value": 250000, "dealId": "00000000-0000-4000-8000-000000000041", "contactIds": ["00000000-0000-4000-8000-000000000021"]}', NULL, '{"correlationId": "01a2a7e6-87ea-7150-b68f-7f631bec86ed"}'),
	('01a2a7e6-8810-766c-a034-8f78c534d2fc', '2026-03-02 09:00:00+00', 'crm.OpenDeal', '{"title": "01a2a7e6-82b7-703e-9b34-5bb56a97420e:65KMcvOlv2gFEiwbKVya385EwrzeXKrC0Ne60OL/ijkb6KRuBJc1", "value": 1000, "dealId": "00000000-0000-4000-8000-000000000042", "currency": "EUR", "customerId": "00000000-0000-4000-8000-000000000011", "pipelineId": "00000000-0000-4000-8000-000000000051"}', '[[["title"], "encrypted"]]', '{"correlationId": "01a2a7e6-8810-766c-a034-8f78c534d2fc"}'),
	('01a2a7e6-8820-730d-9701-71da07bd3abf', '2026-03-02 09:00:00+00', 'crm.LoseDeal', '{"dealId": "00000000-0000-4000-8000-000000000042", "reason": "[filtered]"}', NULL, '{"correlationId": "01a2a7e6-8820-730d-9701-71da07bd3abf"}'),
	('01a2a7e6-8834-767b-a8d5-144039ef2be9', '2026-03-02 09:00:00+00', 'crm.ReopenDeal', '{"dealId": "00000000-0000-4000-8000-000000000042"}', NULL, '{"correlationId": "01a2a7e6-8834-767b-a8d5-144039ef2be9"}'),
	('01a2a7e6-8855-776f-9844-05d5f39d3ec6', '2026-03-02 09:00:00+00', 'crm.PlanFollowUp', '{"text": "[filtered]", "dueAt": "2026-03-07T09:00:00Z", "dealId": "00000000-0000-4000-8000-000000000042", "followUpId": "00000000-0000-4000-8000-000000000062"}', NULL, '{"correlationId": "01a2a7e6-8855-776f-9844-05d5f39d3ec6"}'),
	('01a2a7e6-88d2-774b-9b01-fdaad40de863', '2026-03-03 09:00:00+00', 'crm.FlagOverdue', '{"followUpId": "00000000-0000-4000-8000-000000000063"}', NULL, '{"causationId": "01a2a7e6-885b-74c8-99fe-0d09988b5beb", "correlationId": "01a2a7e6-885a-743d-a495-1ed8bf09ace8"}'),
	('01a2a7e6-890c-77bf-ab9f-45e48d2b980f', '2026-03-03 09:00:00+00', 'crm.CompleteFollowUp', '{"followUpId": "00000000-0000-4000-8000-000000000063"}', NULL, '{"correlationId": "01a2a7e6-890c-77bf-ab9f-45e48d2b980f"}'),
	('01a2a7e6-891d-71bd-906d-03c316321c04', '2026-03-03 09:00:00+00', 'ledger.Post', '{"memo": "01a2a7e6-8919-75ab-95c5-7233a07fd62c:SdFIBKt9wFEDm+2A1pXX0UKbT4nfgflT9x7h/RKhInGACjgFMCv6", "cents": 20, "ledgerId": "cash"}', '[[["memo"], "encrypted"]]', '{"correlationId": "01a2a7e6-891d-71bd-906d-03c316321c04"}'),
	('01a2a7e6-8641-74a5-9171-eb862e09803f', '2026-03-02 09:00:00+00', 'authentication.ResetPassword', '{"password": "[filtered]", "accountId": "00000000-0000-4000-8000-000000000003"}', NULL, '{"params": {"id": "00000000-0000-4000-8000-000000000003"}, "userId": "01a2a7e6-80c0-700b-a9cd-39df2fffe246", "remoteIp": "127.0.0.1", "requestId": "51ccc33f-f28f-4012-9d7f-e17b3b547ba5", "userAgent": "node", "correlationId": "01a2a7e6-8640-7079-a9cd-9a3e5382b809"}'),
	('01a2a7e6-877a-7559-8cd2-bf7e72286de8', '2026-03-02 09:00:00+00', 'crm.EraseCustomer', '{"customerId": "00000000-0000-4000-8000-000000000012"}', NULL, '{"params": {"id": "00000000-0000-4000-8000-000000000012"}, "userId": "01a2a7e6-80c0-700b-a9cd-39df2fffe246", "remoteIp": "127.0.0.1", "requestId": "6bbd39db-a629-421f-9a96-4ba84bb47ba0", "userAgent": "node", "causationId": "01a2a7e6-8779-7110-87f2-92dbf194c0dc", "correlationId": "01a2a7e6-8779-7110-87f2-92dbf194c0dc"}'),
	('01a2a7e6-8781-721e-9748-ba1594a08a9b', '2026-03-02 09:00:00+00', 'authentication.CloseAccount', '{"accountId": "00000000-0000-4000-8000-000000000002"}', NULL, '{"params": {"id": "00000000-0000-4000-8000-000000000012"}, "userId": "01a2a7e6-80c0-700b-a9cd-39df2fffe246", "remoteIp": "127.0.0.1", "requestId": "6bbd39db-a629-421f-9a96-4ba84bb47ba0", "userAgent": "node", "causationId": "01a2a7e6-8779-7110-87f2-92dbf194c0dc", "correlationId": "01a2a7e6-8779-7110-87f2-92dbf194c0dc"}'),
	('01a2a7e6-8781-721e-9748-b54b478c28d0', '2026-03-02 09:00:00+00', 'authentication.EraseAccount', '{"accountId": "00000000-0000-4000-8000-000000000002"}', NULL, '{"params": {"id": "00000000-0000-4000-8000-000000000012"}, "userId": "01a2a7e6-80c0-700b-a9cd-39df2fffe246", "remoteIp": "127.0.0.1", "requestId": "6bbd39db-a629-421f-9a96-4ba84bb47ba0", "userAgent": "node", "causationId": "01a2a7e6-8779-7110-87f2-92dbf194c0dc", "correlationId": "01a2a7e6-8779-7110-87f2-92dbf194c0dc"}'),
	('01a2a7e6-8779-7110-87f2-92dbf194c0dc', '2026-03-02 09:00:00+00', 'onboarding.EraseClient', '{"customerId": "00000000-0000-4000-8000-000000000012"}', NULL, '{"params": {"id": "00000000-0000-4000-8000-000000000012"}, "userId": "01a2a7e6-80c0-700b-a9cd-39df2fffe246", "remoteIp": "127.0.0.1", "requestId": "6bbd39db-a629-421f-9a96-4ba84bb47ba0", "userAgent": "node", "correlationId": "01a2a7e6-8779-7110-87f2-92dbf194c0dc"}'),
	('01a2a7e6-8910-773a-b056-bba2f11e5d15', '2026-03-03 09:00:00+00', 'ledger.Post', '{"memo": "01a2a7e6-8919-75ab-95c5-7233a07fd62c:S5X2D+sckshLwu/+tiKR4NVNAYAnXTEZWEvKfDvwE6DrSZgjTydl4g==", "cents": 100, "ledgerId": "cash"}', '[[["memo"], "encrypted"]]', '{"correlationId": "01a2a7e6-8910-773a-b056-bba2f11e5d15"}'),
	('01a2a7e6-87a7-724c-9321-d13f16b60c31', '2026-03-02 09:00:00+00', 'crm.CreatePipeline', '{"name": "Draft", "stages": ["Cold", "Lead"], "pipelineId": "00000000-0000-4000-8000-000000000051"}', NULL, '{"correlationId": "01a2a7e6-87a7-724c-9321-d13f16b60c31"}'),
	('01a2a7e6-885a-743d-a495-1ed8bf09ace8', '2026-03-02 09:00:00+00', 'crm.PlanFollowUp', '{"text": "[filtered]", "dueAt": "2026-03-02T10:00:00Z", "dealId": "00000000-0000-4000-8000-000000000041", "followUpId": "00000000-0000-4000-8000-000000000063"}', NULL, '{"correlationId": "01a2a7e6-885a-743d-a495-1ed8bf09ace8"}'),
	('01a2a7e6-8868-760c-bc39-dc46f3ab2798', '2026-03-02 09:00:00+00', 'crm.PlanFollowUp', '{"text": "[filtered]", "dueAt": "2026-03-08T09:00:00Z", "dealId": "00000000-0000-4000-8000-000000000041", "followUpId": "00000000-0000-4000-8000-000000000064"}', NULL, '{"correlationId": "01a2a7e6-8868-760c-bc39-dc46f3ab2798"}'),
	('01a2a7e6-8875-715e-8781-f70b529b3594', '2026-03-02 09:00:00+00', 'crm.CancelFollowUp', '{"followUpId": "00000000-0000-4000-8000-000000000064"}', NULL, '{"correlationId": "01a2a7e6-8875-715e-8781-f70b529b3594"}'),
	('01a2a7e6-87b2-70c9-9cd5-dc2b8b54b907', '2026-03-02 09:00:00+00', 'crm.AddStage', '{"name": "Quote", "stageId": "00000000-0000-4000-8000-000000000052", "position": 0, "pipelineId": "00000000-0000-4000-8000-000000000051"}', NULL, '{"correlationId": "01a2a7e6-87b2-70c9-9cd5-dc2b8b54b907"}'),
	('01a2a7e6-87f6-7744-8e20-8d159b25e799', '2026-03-02 09:00:00+00', 'crm.MoveDeal', '{"dealId": "00000000-0000-4000-8000-000000000041", "stageId": "00000000-0000-4000-8000-000000000052"}', NULL, '{"correlationId": "01a2a7e6-87f6-7744-8e20-8d159b25e799"}'),
	('01a2a7e6-883a-720b-88d3-60b1262a6c3c', '2026-03-02 09:00:00+00', 'crm.PlanFollowUp', '{"text": "[filtered]", "dueAt": "2026-03-05T09:00:00Z", "dealId": "00000000-0000-4000-8000-000000000041", "followUpId": "00000000-0000-4000-8000-000000000061"}', NULL, '{"correlationId": "01a2a7e6-883a-720b-88d3-60b1262a6c3c"}'),
	('01a2a7e6-8847-73ff-81e1-d6c849d8fb3c', '2026-03-02 09:00:00+00', 'crm.ChangeFollowUp', '{"text": "[filtered]", "dueAt": "2026-03-06T09:00:00Z", "followUpId": "00000000-0000-4000-8000-000000000061"}', NULL, '{"correlationId": "01a2a7e6-8847-73ff-81e1-d6c849d8fb3c"}'),
	('01a2a7e6-8925-759b-81ba-170c7b740f4a', '2026-03-03 09:00:00+00', 'ledger.Post', '{"cents": -50, "ledgerId": "bank"}', NULL, '{"correlationId": "01a2a7e6-8925-759b-81ba-170c7b740f4a"}'),
	('01a2a7e6-8937-7619-8e8f-41c0f4bf23ee', '2026-03-03 09:00:00+00', 'ledger.Post', '{"cents": 3000, "ledgerId": "bank"}', NULL, '{"correlationId": "01a2a7e6-8937-7619-8e8f-41c0f4bf23ee"}'),
	('01a2a7e6-8d55-74d4-a1aa-f20777f3a0ce', '2026-03-03 09:00:00+00', 'crm.RegisterCustomer', '{"name": "01a2a7e6-8d56-75a9-8f07-96ac24c8ed20:qbm2oIwcj92Fmnys1Pu/sBYHQBNFIxJSiFkCNBIUvo1WSuGRtwb9plJD6u3meLU=", "email": "01a2a7e6-8d56-75a9-8f07-96ac24c8ed20:W7DW/vead/6G4ZdYSJHIMiKsPjhIS5X4ySyW173/yMQcMriF6HHrYAA1Z6ZyJV8Q/rfc", "customerId": "00000000-0000-4000-8000-000000000013"}', '[[["email"], "encrypted"], [["name"], "encrypted"]]', '{"correlationId": "01a2a7e6-8d55-74d4-a1aa-f20777f3a0ce"}'),
	('01a2a7e6-8d6d-7059-88a5-00168da0d5f9', '2026-03-03 09:00:00+00', 'crm.WinDeal', '{"dealId": "00000000-0000-4000-8000-000000000042"}', NULL, '{"correlationId": "01a2a7e6-8d6d-7059-88a5-00168da0d5f9"}'),
	('01a2a7e6-8dc5-754f-ab79-b77cb52f3d8a', '2026-03-03 09:00:00+00', 'ledger.Post', '{"memo": "01a2a7e6-8919-75ab-95c5-7233a07fd62c:Kf4nmaD6Ez3haCCmyuH54R5QvQbKknLcZGDuWvOuxNL8Sd2d4wc=", "cents": 7, "ledgerId": "cash"}', '[[["memo"], "encrypted"]]', '{"correlationId": "01a2a7e6-8dc5-754f-ab79-b77cb52f3d8a"}');

INSERT INTO annals.dead_letters VALUES
	('ledger.audit', 89, 'bank', 'Error: A debit needs approval.', 1, '2026-12-24 11:53:53.244947+00'),
	('ledger.audit', 90, 'bank', NULL, 0, '2026-12-24 11:53:53.259145+00');

INSERT INTO annals.erasures VALUES
	(true, 1);

INSERT INTO annals.events VALUES
	(1, '2026-03-01 09:00:00+00', '01a2a7e6-8159-77dd-a7b5-de2183763e6a', '01a2a7e6-8140-7669-b205-0f95be5650b5', 1, 1, '01a2a7e6-80c0-700b-a9cd-39df2fffe246', 'authentication.Account', 'authentication.AccountRegistered', '{"accountId": "01a2a7e6-80c0-700b-a9cd-39df2fffe246"}', NULL, '{"causationId": "01a2a7e6-80c8-73ac-a025-00258b7850cd", "correlationId": "01a2a7e6-80b2-746a-ab89-9751b3671d2a"}'),
	(2, '2026-03-01 09:00:00+00', '01a2a7e6-8159-77dd-a7b5-e2fbdcaf86e7', '01a2a7e6-814d-716b-af94-c2307e09ca41', 2, 1, '01a2a7e6-80c0-700b-a9cd-39df2fffe246', 'authentication.Account', 'authentication.LoginSet', '{"login": "01a2a7e6-815b-7369-8ba5-87ba214d0aa8:UQA9aOQBneg/vyxQWBmCbCPfW0PBN0sVuibwAqaMVPMVQpXltErqng==", "accountId": "01a2a7e6-80c0-700b-a9cd-39df2fffe246"}', '[[["login"], "encrypted"]]', '{"causationId": "01a2a7e6-80c8-73ac-a025-00258b7850cd", "correlationId": "01a2a7e6-80b2-746a-ab89-9751b3671d2a"}'),
	(3, '2026-03-01 09:00:00+00', '01a2a7e6-8159-77dd-a7b5-e6fceaa196dd', '01a2a7e6-814e-70a8-9c52-ec299f08cb27', 3, 1, '01a2a7e6-80c0-700b-a9cd-39df2fffe246', 'authentication.Account', 'authentication.PasswordHashSet', '{"accountId": "01a2a7e6-80c0-700b-a9cd-39df2fffe246", "passwordHash": "01a2a7e6-815b-7369-8ba5-87ba214d0aa8:+CNF7IECHXXB2OtDQ7sXzUSj5u7DltxPJqi2dRkpExkB9rHdkymeDCuFluNz3fPRhpY42RchLDMenDoVUsMPhxMakkbkQ3kkW5W1KQMnEzvBvLIpjSin0IRjxbUQMV3AEt/8pKs7PvEz4e7Qs6Lrcsn1OIFKSdscbICgq5o7xHGvFBF+", "keptSessionId": null}', '[[["passwordHash"], "encrypted"]]', '{"causationId": "01a2a7e6-80c8-73ac-a025-00258b7850cd", "correlationId": "01a2a7e6-80b2-746a-ab89-9751b3671d2a"}'),
	(4, '2026-03-01 09:00:00+00', '01a2a7e6-8159-77dd-a7b5-ea98d21ff98b', '01a2a7e6-814f-72ae-bf46-db313e0781a8', 4, 1, '01a2a7e6-80c0-700b-a9cd-39df2fffe246', 'authentication.Account', 'authentication.RoleAssigned', '{"role": "admin", "accountId": "01a2a7e6-80c0-700b-a9cd-39df2fffe246"}', NULL, '{"causationId": "01a2a7e6-80c8-73ac-a025-00258b7850cd", "correlationId": "01a2a7e6-80b2-746a-ab89-9751b3671d2a"}'),
	(5, '2026-03-01 09:00:00+00', '01a2a7e6-8159-77dd-a7b5-ee3c1a403043', '01a2a7e6-814f-72ae-bf46-db313e0781a8', 1, 1, 'authentication.administrators', 'authentication.Administrators', 'authentication.AdministratorJoined', '{"accountId": "01a2a7e6-80c0-700b-a9cd-39df2fffe246"}', NULL, '{"causationId": "01a2a7e6-80c8-73ac-a025-00258b7850cd", "correlationId": "01a2a7e6-80b2-746a-ab89-9751b3671d2a"}'),
	(6, '2026-03-01 09:00:00+00', '01a2a7e6-82b3-7692-b937-28975d557183', '01a2a7e6-82b2-77ca-b6c1-dc2b873f6b96', 1, 1, '00000000-0000-4000-8000-000000000011', 'crm.Customer', 'crm.CustomerRegistered', '{"name": "01a2a7e6-82b7-703e-9b34-5bb56a97420e:ilJmK8zGGV7TzTfm10vvjgcYc+/hJVJPPrByRRCOglO30FCYSMy0PxUs", "email": "01a2a7e6-82b7-703e-9b34-5bb56a97420e:Fh7bSE/BGTStm1vhQL514EHe0PeA+AVF6FQ8BJTKPzA2FJP2DqTtVUSpkEC9+n35cp0=", "customerId": "00000000-0000-4000-8000-000000000011"}', '[[["email"], "encrypted"], [["name"], "encrypted"]]', '{"causationId": "01a2a7e6-82b2-77ca-b6c1-dc2b873f6b96", "correlationId": "01a2a7e6-82b2-77ca-b6c1-dc2b873f6b96"}'),
	(7, '2026-03-01 09:00:00+00', '01a2a7e6-82de-7119-ab00-9683c02f14f3', '01a2a7e6-82dd-7388-b208-2331581d19e2', 1, 1, '00000000-0000-4000-8000-000000000012', 'crm.Customer', 'crm.CustomerRegistered', '{"name": "01a2a7e6-82de-7119-ab00-99eb354e4b83:EexcfDfsRCJigEOheqMC1SE7a3o0w79s4CQqap5igCpOYopZ4ceO3fI=", "email": "01a2a7e6-82de-7119-ab00-99eb354e4b83:h85Z2dmyS3MzIRNPNKIfJDdr02US+PIK20cxy4hGLFVWtJDyeOjnHQ6iXzPPHTHpGSk5E5g=", "customerId": "00000000-0000-4000-8000-000000000012"}', '[[["email"], "encrypted"], [["name"], "encrypted"]]', '{"causationId": "01a2a7e6-82dd-7388-b208-2331581d19e2", "correlationId": "01a2a7e6-82dd-7388-b208-2331581d19e2"}'),
	(8, '2026-03-01 09:00:00+00', '01a2a7e6-8306-7645-a77a-38e825a471bb', '01a2a7e6-8304-7589-8028-529ac665862e', 1, 1, '00000000-0000-4000-8000-000000000031', 'crm.Note', 'crm.NoteAdded', '{"text": "01a2a7e6-8306-7645-a77a-3e2fa896e9f4:cpr0YG9TqbC9BDu30a/B5a1Y5iyQ3t60pkvMCywfnSEiSOG1/GY9UvxDYbw=", "noteId": "00000000-0000-4000-8000-000000000031", "createdAt": "2026-03-01T09:00:00.000Z", "customerId": "00000000-0000-4000-8000-000000000012"}', '[[["text"], "encrypted"], [["createdAt"], "Date"]]', '{"causationId": "01a2a7e6-8304-7589-8028-529ac665862e", "correlationId": "01a2a7e6-8304-7589-8028-529ac665862e"}'),
	(9, '2026-03-01 09:00:00+00', '01a2a7e6-8322-72c7-b90e-cc13a6a6fb12', '01a2a7e6-831a-70d1-807e-9bcb151f5803', 2, 1, '00000000-0000-4000-8000-000000000011', 'crm.Customer', 'crm.CustomerArchived', '{"customerId": "00000000-0000-4000-8000-000000000011"}', NULL, '{"causationId": "01a2a7e6-831a-70d1-807e-9bcb151f5803", "correlationId": "01a2a7e6-831a-70d1-807e-9bcb151f5803"}'),
	(10, '2026-03-01 09:00:00+00', '01a2a7e6-8336-718d-b772-13f608841c09', '01a2a7e6-8335-721e-92fa-1535d995d940', 3, 1, '00000000-0000-4000-8000-000000000011', 'crm.Customer', 'crm.CustomerRestored', '{"customerId": "00000000-0000-4000-8000-000000000011"}', NULL, '{"causationId": "01a2a7e6-8335-721e-92fa-1535d995d940", "correlationId": "01a2a7e6-8335-721e-92fa-1535d995d940"}'),
	(11, '2026-03-02 09:00:00+00', '01a2a7e6-8398-775d-a138-31eac69620b0', '01a2a7e6-838e-720d-9a7c-4e85a4bae83f', 4, 1, '00000000-0000-4000-8000-000000000011', 'crm.Customer', 'crm.CustomerRenamed', '{"name": "01a2a7e6-82b7-703e-9b34-5bb56a97420e:k/rv0NYI1VU9yOYpHe/p4bgyMRBlZw+QQIz7iE6KH4ENXhDEOt7MgdWjUqJfJS7W", "customerId": "00000000-0000-4000-8000-000000000011"}', '[[["name"], "encrypted"]]', '{"params": {"id": "00000000-0000-4000-8000-000000000011"}, "userId": "01a2a7e6-80c0-700b-a9cd-39df2fffe246", "remoteIp": "127.0.0.1", "requestId": "5292adfd-0739-43b1-9c4f-7b5db88dd154", "userAgent": "node", "causationId": "01a2a7e6-838e-720d-9a7c-4e85a4bae83f", "correlationId": "01a2a7e6-838e-720d-9a7c-4e85a4bae83f"}'),
	(12, '2026-03-02 09:00:00+00', '01a2a7e6-8398-775d-a138-3492a190f0c1', '01a2a7e6-838e-720d-9a7c-4e85a4bae83f', 5, 1, '00000000-0000-4000-8000-000000000011', 'crm.Customer', 'crm.CustomerEmailChanged', '{"email": "01a2a7e6-82b7-703e-9b34-5bb56a97420e:zewzwRA7++LXh9nmcEz2iDZdcmYYZ8gaIF1OUGOV9atIAoAJ46bh/Ge68D1vxQmm4ERsGv6O", "customerId": "00000000-0000-4000-8000-000000000011"}', '[[["email"], "encrypted"]]', '{"params": {"id": "00000000-0000-4000-8000-000000000011"}, "userId": "01a2a7e6-80c0-700b-a9cd-39df2fffe246", "remoteIp": "127.0.0.1", "requestId": "5292adfd-0739-43b1-9c4f-7b5db88dd154", "userAgent": "node", "causationId": "01a2a7e6-838e-720d-9a7c-4e85a4bae83f", "correlationId": "01a2a7e6-838e-720d-9a7c-4e85a4bae83f"}'),
	(13, '2026-03-02 09:00:00+00', '01a2a7e6-83b7-73ac-9998-c6c0b13ecac9', '01a2a7e6-83b6-70a3-b734-b820c20e712a', 6, 1, '00000000-0000-4000-8000-000000000011', 'crm.Customer', 'crm.CustomerPromotedToVip', '{"customerId": "00000000-0000-4000-8000-000000000011"}', NULL, '{"causationId": "01a2a7e6-83b6-70a3-b734-b820c20e712a", "correlationId": "01a2a7e6-83b6-70a3-b734-b820c20e712a"}'),
	(14, '2026-03-02 09:00:00+00', '01a2a7e6-83ca-72f2-a228-7d9376b7d6e6', '01a2a7e6-83c9-719f-b15d-6c372374723f', 1, 1, '00000000-0000-4000-8000-000000000021', 'crm.Contact', 'crm.ContactAdded', '{"name": "01a2a7e6-83ca-72f2-a228-811ef509f1b4:wASq22IKf2ewZNhH/QjUHA+V8sKC1NbC5ZORh3vzdAxlipFtzV+IuF/uPRYx", "email": null, "phone": null, "contactId": "00000000-0000-4000-8000-000000000021", "customerId": "00000000-0000-4000-8000-000000000011"}', '[[["name"], "encrypted"]]', '{"causationId": "01a2a7e6-83c9-719f-b15d-6c372374723f", "correlationId": "01a2a7e6-83c9-719f-b15d-6c372374723f"}'),
	(15, '2026-03-02 09:00:00+00', '01a2a7e6-83ea-704b-8ae3-5380a65971fe', '01a2a7e6-83e9-7688-a5bc-222dd66d2914', 2, 1, '00000000-0000-4000-8000-000000000021', 'crm.Contact', 'crm.ContactChanged', '{"name": "01a2a7e6-83ca-72f2-a228-811ef509f1b4:xd46UASQhDSqF4387XjyjK8FZnWOTRR1ULtilB37Hz1/P3TloRtmpEnH+g/8", "email": null, "phone": "01a2a7e6-83ca-72f2-a228-811ef509f1b4:mXGYUM5/ywJGyyU/HiMZMQzqM8zIFNeRxjc3N60rSRcrvHyuLaK02+DqKMGmD5j3erEq", "changed": ["phone"], "contactId": "00000000-0000-4000-8000-000000000021", "customerId": "00000000-0000-4000-8000-000000000011"}', '[[["phone"], "encrypted"], [["name"], "encrypted"]]', '{"causationId": "01a2a7e6-83e9-7688-a5bc-222dd66d2914", "correlationId": "01a2a7e6-83e9-7688-a5bc-222dd66d2914"}'),
	(16, '2026-03-02 09:00:00+00', '01a2a7e6-8402-74fc-9d23-563d14950356', '01a2a7e6-8402-74fc-9d23-52e8cc695ee6', 1, 1, '00000000-0000-4000-8000-000000000022', 'crm.Contact', 'crm.ContactAdded', '{"name": "01a2a7e6-8403-76d1-bfe5-4228558ce7d3:7TbmcpaNM9fdi9gpiwYnTMVCZQU+2Rgs0WGvmi0hgajR45YNASQbsT74/WVBQw==", "email": null, "phone": null, "contactId": "00000000-0000-4000-8000-000000000022", "customerId": "00000000-0000-4000-8000-000000000011"}', '[[["name"], "encrypted"]]', '{"causationId": "01a2a7e6-8402-74fc-9d23-52e8cc695ee6", "correlationId": "01a2a7e6-8402-74fc-9d23-52e8cc695ee6"}'),
	(20, '2026-03-02 09:00:00+00', '01a2a7e6-8442-749a-9c10-75d37e0133b8', '01a2a7e6-8441-7054-8d9f-3c181d9e129d', 2, 1, '00000000-0000-4000-8000-000000000032', 'crm.Note', 'crm.NoteEdited', '{"text": "01a2a7e6-842f-7399-a93d-44752572cc01:VI8Q93lCpkCYUw6DZy/NwvtIAiWNZNFbLqK354kK0UvPckeN7EP0CEChIVvqsWcGpVlsU7bFokyHUO0bOg==", "noteId": "00000000-0000-4000-8000-000000000032", "customerId": "00000000-0000-4000-8000-000000000011"}', '[[["text"], "encrypted"]]', '{"causationId": "01a2a7e6-8441-7054-8d9f-3c181d9e129d", "correlationId": "01a2a7e6-8441-7054-8d9f-3c181d9e129d"}'),
	(42, '2026-03-02 09:00:00+00', '01a2a7e6-87aa-7448-b9a8-ca6e61ff4cf5', '01a2a7e6-87a7-724c-9321-d13f16b60c31', 1, 1, '00000000-0000-4000-8000-000000000051', 'crm.Pipeline', 'crm.PipelineCreated', '{"name": "Draft", "pipelineId": "00000000-0000-4000-8000-000000000051"}', NULL, '{"causationId": "01a2a7e6-87a7-724c-9321-d13f16b60c31", "correlationId": "01a2a7e6-87a7-724c-9321-d13f16b60c31"}'),
	(43, '2026-03-02 09:00:00+00', '01a2a7e6-87aa-7448-b9a8-cdb897138911', '01a2a7e6-87a7-724c-9321-d13f16b60c31', 2, 1, '00000000-0000-4000-8000-000000000051', 'crm.Pipeline', 'crm.StageAdded', '{"name": "Cold", "stageId": "01a2a7e6-87a7-724c-9321-d411774cf714", "position": 0, "pipelineId": "00000000-0000-4000-8000-000000000051"}', NULL, '{"causationId": "01a2a7e6-87a7-724c-9321-d13f16b60c31", "correlationId": "01a2a7e6-87a7-724c-9321-d13f16b60c31"}'),
	(44, '2026-03-02 09:00:00+00', '01a2a7e6-87aa-7448-b9a8-d2f1ed6921cb', '01a2a7e6-87a7-724c-9321-d13f16b60c31', 1, 1, '01a2a7e6-87a7-724c-9321-d411774cf714', 'crm.Stage', 'crm.StageOpened', '{"stageId": "01a2a7e6-87a7-724c-9321-d411774cf714", "pipelineId": "00000000-0000-4000-8000-000000000051"}', NULL, '{"causationId": "01a2a7e6-87a7-724c-9321-d13f16b60c31", "correlationId": "01a2a7e6-87a7-724c-9321-d13f16b60c31"}'),
	(45, '2026-03-02 09:00:00+00', '01a2a7e6-87aa-7448-b9a8-d49632273073', '01a2a7e6-87a7-724c-9321-d13f16b60c31', 3, 1, '00000000-0000-4000-8000-000000000051', 'crm.Pipeline', 'crm.StageAdded', '{"name": "Lead", "stageId": "01a2a7e6-87a9-7149-bb57-012b42f98285", "position": 1, "pipelineId": "00000000-0000-4000-8000-000000000051"}', NULL, '{"causationId": "01a2a7e6-87a7-724c-9321-d13f16b60c31", "correlationId": "01a2a7e6-87a7-724c-9321-d13f16b60c31"}'),
	(46, '2026-03-02 09:00:00+00', '01a2a7e6-87aa-7448-b9a8-d9095784043d', '01a2a7e6-87a7-724c-9321-d13f16b60c31', 1, 1, '01a2a7e6-87a9-7149-bb57-012b42f98285', 'crm.Stage', 'crm.StageOpened', '{"stageId": "01a2a7e6-87a9-7149-bb57-012b42f98285", "pipelineId": "00000000-0000-4000-8000-000000000051"}', NULL, '{"causationId": "01a2a7e6-87a7-724c-9321-d13f16b60c31", "correlationId": "01a2a7e6-87a7-724c-9321-d13f16b60c31"}'),
	(75, '2026-03-02 09:00:00+00', '01a2a7e6-885b-74c8-99fe-0d09988b5beb', '01a2a7e6-885a-743d-a495-1ed8bf09ace8', 1, 1, '00000000-0000-4000-8000-000000000063', 'crm.FollowUp', 'crm.FollowUpPlanned', '{"text": "01a2a7e6-885b-74c8-99fe-11467b3cd7fe:a5es7GGCb5AhwS3pQii+anOO8B9piE55vs7YJq6WRNhD1b403rSAFn+C", "dueAt": "2026-03-02T10:00:00.000Z", "dealId": "00000000-0000-4000-8000-000000000041", "customerId": "00000000-0000-4000-8000-000000000011", "followUpId": "00000000-0000-4000-8000-000000000063"}', '[[["text"], "encrypted"], [["dueAt"], "Date"]]', '{"causationId": "01a2a7e6-885a-743d-a495-1ed8bf09ace8", "correlationId": "01a2a7e6-885a-743d-a495-1ed8bf09ace8"}'),
	(76, '2026-03-02 09:00:00+00', '01a2a7e6-8868-760c-bc39-e04c7f0768cb', '01a2a7e6-8868-760c-bc39-dc46f3ab2798', 1, 1, '00000000-0000-4000-8000-000000000064', 'crm.FollowUp', 'crm.FollowUpPlanned', '{"text": "01a2a7e6-8868-760c-bc39-e4df6dea9828:rgH/EwjninqyGUn33E7gP9lxCYJBuC5DxSG+kiPAqg6F4ddlKVi5og==", "dueAt": "2026-03-08T09:00:00.000Z", "dealId": "00000000-0000-4000-8000-000000000041", "customerId": "00000000-0000-4000-8000-000000000011", "followUpId": "00000000-0000-4000-8000-000000000064"}', '[[["text"], "encrypted"], [["dueAt"], "Date"]]', '{"causationId": "01a2a7e6-8868-760c-bc39-dc46f3ab2798", "correlationId": "01a2a7e6-8868-760c-bc39-dc46f3ab2798"}'),
	(77, '2026-03-02 09:00:00+00', '01a2a7e6-8875-715e-8781-f9945f7b9cd6', '01a2a7e6-8875-715e-8781-f70b529b3594', 2, 1, '00000000-0000-4000-8000-000000000064', 'crm.FollowUp', 'crm.FollowUpCancelled', '{"dealId": "00000000-0000-4000-8000-000000000041", "customerId": "00000000-0000-4000-8000-000000000011", "followUpId": "00000000-0000-4000-8000-000000000064"}', NULL, '{"causationId": "01a2a7e6-8875-715e-8781-f70b529b3594", "correlationId": "01a2a7e6-8875-715e-8781-f70b529b3594"}'),
	(78, '2026-03-03 09:00:00+00', '01a2a7e6-888d-7475-a7d6-1ad57a8af5b5', NULL, 1, 1, 'crm.follow-up-watch/00000000-0000-4000-8000-000000000041', 'annals.Process', 'annals.ProcessAdvanced', '{"eventId": "01a2a7e6-883b-766d-9453-194a3aa708ef", "finished": false, "position": 71, "streamId": "00000000-0000-4000-8000-000000000061", "streamVersion": 1}', NULL, '{"causationId": "01a2a7e6-883b-766d-9453-194a3aa708ef", "correlationId": "01a2a7e6-883a-720b-88d3-60b1262a6c3c"}'),
	(88, '2026-03-03 09:00:00+00', '01a2a7e6-8929-7157-946a-5a8b748785b4', NULL, 6, 1, 'crm.follow-up-watch/00000000-0000-4000-8000-000000000041', 'annals.Process', 'annals.ProcessAdvanced', '{"eventId": "01a2a7e6-890c-77bf-ab9f-4b17e168a609", "finished": false, "position": 85, "streamId": "00000000-0000-4000-8000-000000000063", "streamVersion": 3}', NULL, '{"causationId": "01a2a7e6-890c-77bf-ab9f-4b17e168a609", "correlationId": "01a2a7e6-890c-77bf-ab9f-45e48d2b980f"}'),
	(17, '2026-03-02 09:00:00+00', '01a2a7e6-8411-75c8-8356-5575a90d21e6', '01a2a7e6-8411-75c8-8356-50e5bf11eed7', 2, 1, '00000000-0000-4000-8000-000000000022', 'crm.Contact', 'crm.ContactRemoved', '{"name": "01a2a7e6-8403-76d1-bfe5-4228558ce7d3:j5XVBWJSSRwWtfpZ8TKW8f9DBg/jUj7kiHfH5EtRqEJnR/LOsM0R1dssAWuU0Q==", "contactId": "00000000-0000-4000-8000-000000000022", "customerId": "00000000-0000-4000-8000-000000000011"}', '[[["name"], "encrypted"]]', '{"causationId": "01a2a7e6-8411-75c8-8356-50e5bf11eed7", "correlationId": "01a2a7e6-8411-75c8-8356-50e5bf11eed7"}'),
	(47, '2026-03-02 09:00:00+00', '01a2a7e6-87b3-737b-ad1e-b75d98257f65', '01a2a7e6-87b2-70c9-9cd5-dc2b8b54b907', 4, 1, '00000000-0000-4000-8000-000000000051', 'crm.Pipeline', 'crm.StageAdded', '{"name": "Quote", "stageId": "00000000-0000-4000-8000-000000000052", "position": 0, "pipelineId": "00000000-0000-4000-8000-000000000051"}', NULL, '{"causationId": "01a2a7e6-87b2-70c9-9cd5-dc2b8b54b907", "correlationId": "01a2a7e6-87b2-70c9-9cd5-dc2b8b54b907"}'),
	(48, '2026-03-02 09:00:00+00', '01a2a7e6-87b3-737b-ad1e-b97eaa0d6dc3', '01a2a7e6-87b2-70c9-9cd5-dc2b8b54b907', 1, 1, '00000000-0000-4000-8000-000000000052', 'crm.Stage', 'crm.StageOpened', '{"stageId": "00000000-0000-4000-8000-000000000052", "pipelineId": "00000000-0000-4000-8000-000000000051"}', NULL, '{"causationId": "01a2a7e6-87b2-70c9-9cd5-dc2b8b54b907", "correlationId": "01a2a7e6-87b2-70c9-9cd5-dc2b8b54b907"}'),
	(59, '2026-03-02 09:00:00+00', '01a2a7e6-87f7-7149-ad82-b22739b08fe7', '01a2a7e6-87f6-7744-8e20-8d159b25e799', 4, 1, '00000000-0000-4000-8000-000000000041', 'crm.Deal', 'crm.DealMoved', '{"dealId": "00000000-0000-4000-8000-000000000041", "stageId": "00000000-0000-4000-8000-000000000052", "customerId": "00000000-0000-4000-8000-000000000011"}', NULL, '{"causationId": "01a2a7e6-87f6-7744-8e20-8d159b25e799", "correlationId": "01a2a7e6-87f6-7744-8e20-8d159b25e799"}'),
	(60, '2026-03-02 09:00:00+00', '01a2a7e6-87f7-7149-ad82-b47fe264c4d3', '01a2a7e6-87f6-7744-8e20-8d159b25e799', 2, 1, '00000000-0000-4000-8000-000000000052', 'crm.Stage', 'crm.StageEntered', '{"dealId": "00000000-0000-4000-8000-000000000041", "stageId": "00000000-0000-4000-8000-000000000052"}', NULL, '{"causationId": "01a2a7e6-87f6-7744-8e20-8d159b25e799", "correlationId": "01a2a7e6-87f6-7744-8e20-8d159b25e799"}'),
	(61, '2026-03-02 09:00:00+00', '01a2a7e6-87f7-7149-ad82-bb79ed7eafa7', '01a2a7e6-87f6-7744-8e20-8d159b25e799', 3, 1, '01a2a7e6-87a9-7149-bb57-012b42f98285', 'crm.Stage', 'crm.StageLeft', '{"dealId": "00000000-0000-4000-8000-000000000041", "stageId": "01a2a7e6-87a9-7149-bb57-012b42f98285"}', NULL, '{"causationId": "01a2a7e6-87f6-7744-8e20-8d159b25e799", "correlationId": "01a2a7e6-87f6-7744-8e20-8d159b25e799"}'),
	(71, '2026-03-02 09:00:00+00', '01a2a7e6-883b-766d-9453-194a3aa708ef', '01a2a7e6-883a-720b-88d3-60b1262a6c3c', 1, 1, '00000000-0000-4000-8000-000000000061', 'crm.FollowUp', 'crm.FollowUpPlanned', '{"text": "01a2a7e6-883b-766d-9453-1e00858dc04a:ueeok6sKUsdUGO+rPfay7r/x6+lukGbBm2+cBHQqHGFxTGXMyWgfyg==", "dueAt": "2026-03-05T09:00:00.000Z", "dealId": "00000000-0000-4000-8000-000000000041", "customerId": "00000000-0000-4000-8000-000000000011", "followUpId": "00000000-0000-4000-8000-000000000061"}', '[[["text"], "encrypted"], [["dueAt"], "Date"]]', '{"causationId": "01a2a7e6-883a-720b-88d3-60b1262a6c3c", "correlationId": "01a2a7e6-883a-720b-88d3-60b1262a6c3c"}'),
	(72, '2026-03-02 09:00:00+00', '01a2a7e6-8847-73ff-81e1-db1b74ca506a', '01a2a7e6-8847-73ff-81e1-d6c849d8fb3c', 2, 1, '00000000-0000-4000-8000-000000000061', 'crm.FollowUp', 'crm.FollowUpEdited', '{"text": "01a2a7e6-883b-766d-9453-1e00858dc04a:bh1bqHi1grUSQaIW5ubZB6LqwhgcdxgI181MuKl2jk2k92BfmKVg", "dealId": "00000000-0000-4000-8000-000000000041", "customerId": "00000000-0000-4000-8000-000000000011", "followUpId": "00000000-0000-4000-8000-000000000061"}', '[[["text"], "encrypted"]]', '{"causationId": "01a2a7e6-8847-73ff-81e1-d6c849d8fb3c", "correlationId": "01a2a7e6-8847-73ff-81e1-d6c849d8fb3c"}'),
	(73, '2026-03-02 09:00:00+00', '01a2a7e6-8847-73ff-81e1-de1ca0506a34', '01a2a7e6-8847-73ff-81e1-d6c849d8fb3c', 3, 1, '00000000-0000-4000-8000-000000000061', 'crm.FollowUp', 'crm.FollowUpRescheduled', '{"dueAt": "2026-03-06T09:00:00.000Z", "dealId": "00000000-0000-4000-8000-000000000041", "customerId": "00000000-0000-4000-8000-000000000011", "followUpId": "00000000-0000-4000-8000-000000000061"}', '[[["dueAt"], "Date"]]', '{"causationId": "01a2a7e6-8847-73ff-81e1-d6c849d8fb3c", "correlationId": "01a2a7e6-8847-73ff-81e1-d6c849d8fb3c"}'),
	(79, '2026-03-03 09:00:00+00', '01a2a7e6-88ad-7238-b3a3-d379aa5c3835', NULL, 2, 1, 'crm.follow-up-watch/00000000-0000-4000-8000-000000000041', 'annals.Process', 'annals.ProcessAdvanced', '{"eventId": "01a2a7e6-8847-73ff-81e1-de1ca0506a34", "finished": false, "position": 73, "streamId": "00000000-0000-4000-8000-000000000061", "streamVersion": 3}', NULL, '{"causationId": "01a2a7e6-8847-73ff-81e1-de1ca0506a34", "correlationId": "01a2a7e6-8847-73ff-81e1-d6c849d8fb3c"}'),
	(89, '2026-03-03 09:00:00+00', '01a2a7e6-892d-712d-9e6d-984f99cf477b', '01a2a7e6-8925-759b-81ba-170c7b740f4a', 1, 1, 'bank', 'ledger.Ledger', 'ledger.Posted', '{"memo": null, "amount": {"cents": "-50"}}', '[[["amount", "cents"], "bigint"], [["amount"], "Money"]]', '{"causationId": "01a2a7e6-8925-759b-81ba-170c7b740f4a", "correlationId": "01a2a7e6-8925-759b-81ba-170c7b740f4a"}'),
	(90, '2026-03-03 09:00:00+00', '01a2a7e6-8938-75f2-b132-5293d6241cbb', '01a2a7e6-8937-7619-8e8f-41c0f4bf23ee', 2, 1, 'bank', 'ledger.Ledger', 'ledger.Posted', '{"memo": null, "amount": {"cents": "3000"}}', '[[["amount", "cents"], "bigint"], [["amount"], "Money"]]', '{"causationId": "01a2a7e6-8937-7619-8e8f-41c0f4bf23ee", "correlationId": "01a2a7e6-8937-7619-8e8f-41c0f4bf23ee"}'),
	(93, '2026-03-03 09:00:00+00', '01a2a7e6-89dd-77ea-8a26-c416192cd59e', NULL, 2, 1, 'annals.console', 'annals.Console', 'annals.ConsoleActionFailed', '{"code": "unknown-subscriber", "action": "subscriptions/pause", "target": "nobody"}', NULL, '{"params": {"verb": "pause", "subject": "subscriptions"}, "userId": "01a2a7e6-80c0-700b-a9cd-39df2fffe246", "remoteIp": "127.0.0.1", "requestId": "a8afd17f-6743-4b79-b81d-9eb115cf2f46", "userAgent": "node", "correlationId": "b29bef1a-73f8-42f5-95d5-07c48677efb7"}'),
	(18, '2026-03-02 09:00:00+00', '01a2a7e6-8424-775a-b25b-699452207ea8', '01a2a7e6-8423-76c0-893a-fb19e38d01f1', 2, 1, '00000000-0000-4000-8000-000000000031', 'crm.Note', 'crm.NoteRemoved', '{"noteId": "00000000-0000-4000-8000-000000000031", "customerId": "00000000-0000-4000-8000-000000000012"}', NULL, '{"causationId": "01a2a7e6-8423-76c0-893a-fb19e38d01f1", "correlationId": "01a2a7e6-8423-76c0-893a-fb19e38d01f1"}'),
	(19, '2026-03-02 09:00:00+00', '01a2a7e6-842f-7399-a93d-408d036a7144', '01a2a7e6-842e-761b-8793-625c4f82c7c2', 1, 1, '00000000-0000-4000-8000-000000000032', 'crm.Note', 'crm.NoteAdded', '{"text": "01a2a7e6-842f-7399-a93d-44752572cc01:RQpKPkLDRIUwcJrNYnALESOjU9xu8MWGbBe0cgvLBrWm4uaytb6j7w==", "noteId": "00000000-0000-4000-8000-000000000032", "createdAt": "2026-03-02T09:00:00.000Z", "customerId": "00000000-0000-4000-8000-000000000011"}', '[[["text"], "encrypted"], [["createdAt"], "Date"]]', '{"causationId": "01a2a7e6-842e-761b-8793-625c4f82c7c2", "correlationId": "01a2a7e6-842e-761b-8793-625c4f82c7c2"}'),
	(21, '2026-03-02 09:00:00+00', '01a2a7e6-84b9-75f5-a2e1-662f12b1a95b', '01a2a7e6-849c-759b-9639-48cb18ff32e3', 1, 1, '00000000-0000-4000-8000-000000000001', 'authentication.Account', 'authentication.AccountRegistered', '{"accountId": "00000000-0000-4000-8000-000000000001"}', NULL, '{"causationId": "01a2a7e6-8453-75da-920f-7b60b7dbf9f7", "correlationId": "01a2a7e6-8453-75da-920f-7b60b7dbf9f7"}'),
	(22, '2026-03-02 09:00:00+00', '01a2a7e6-84b9-75f5-a2e1-6abaf2317d5a', '01a2a7e6-84b8-705e-8495-1ae9d3350cd8', 2, 1, '00000000-0000-4000-8000-000000000001', 'authentication.Account', 'authentication.LoginSet', '{"login": "01a2a7e6-84b9-75f5-a2e1-75a4df12d1bd:R5a1aUeZEUa7N4ba7nOmcMS3b8b65LOSCVLOwzCGOd/RkWyaF2BITGO5", "accountId": "00000000-0000-4000-8000-000000000001"}', '[[["login"], "encrypted"]]', '{"causationId": "01a2a7e6-8453-75da-920f-7b60b7dbf9f7", "correlationId": "01a2a7e6-8453-75da-920f-7b60b7dbf9f7"}'),
	(23, '2026-03-02 09:00:00+00', '01a2a7e6-84b9-75f5-a2e1-6f5ea43b1030', '01a2a7e6-84b8-705e-8495-1debd019aacd', 3, 1, '00000000-0000-4000-8000-000000000001', 'authentication.Account', 'authentication.PasswordHashSet', '{"accountId": "00000000-0000-4000-8000-000000000001", "passwordHash": "01a2a7e6-84b9-75f5-a2e1-75a4df12d1bd:evVNB3wwEkMOAV0uRQL0AiZlJoNI8buJcI3YaT5vRG6gIHXhdOvBY9s9TFr3Uc69fjRfNwCUgeEacYhSpQ+AL95Ao74qTbnD7GL2ZN9/lkPoHJrYrCL/YkMKdEaC8TVUgH83HL0MAPc/gaHTFEl2ZVPPa1TLNDDMl7wtVwt5i528mhab", "keptSessionId": null}', '[[["passwordHash"], "encrypted"]]', '{"causationId": "01a2a7e6-8453-75da-920f-7b60b7dbf9f7", "correlationId": "01a2a7e6-8453-75da-920f-7b60b7dbf9f7"}'),
	(24, '2026-03-02 09:00:00+00', '01a2a7e6-84b9-75f5-a2e1-70b26a5c5c26', '01a2a7e6-84b9-75f5-a2e1-62dc99c168ea', 4, 1, '00000000-0000-4000-8000-000000000001', 'authentication.Account', 'authentication.AccountConnectedToClient', '{"clientId": "00000000-0000-4000-8000-000000000011", "accountId": "00000000-0000-4000-8000-000000000001"}', NULL, '{"causationId": "01a2a7e6-8453-75da-920f-7b60b7dbf9f7", "correlationId": "01a2a7e6-8453-75da-920f-7b60b7dbf9f7"}'),
	(25, '2026-03-02 09:00:00+00', '01a2a7e6-8521-752e-a459-3e2013d2917f', '01a2a7e6-8518-741a-a7bc-2312a32c88b2', 1, 1, '00000000-0000-4000-8000-000000000002', 'authentication.Account', 'authentication.AccountRegistered', '{"accountId": "00000000-0000-4000-8000-000000000002"}', NULL, '{"causationId": "01a2a7e6-84d0-7581-802b-4765ce3f41dd", "correlationId": "01a2a7e6-84d0-7581-802b-4765ce3f41dd"}'),
	(26, '2026-03-02 09:00:00+00', '01a2a7e6-8521-752e-a459-40533537b67a', '01a2a7e6-8520-7590-a5f1-5ef1d79e9473', 2, 1, '00000000-0000-4000-8000-000000000002', 'authentication.Account', 'authentication.LoginSet', '{"login": "01a2a7e6-8521-752e-a459-4da1f85e51bb:6ViiCI/1BA+1le7WVAJn7ZDWQQ9HYZHT2vUhlwL5xoszRxm61QZnSR4=", "accountId": "00000000-0000-4000-8000-000000000002"}', '[[["login"], "encrypted"]]', '{"causationId": "01a2a7e6-84d0-7581-802b-4765ce3f41dd", "correlationId": "01a2a7e6-84d0-7581-802b-4765ce3f41dd"}'),
	(27, '2026-03-02 09:00:00+00', '01a2a7e6-8521-752e-a459-4723e432b730', '01a2a7e6-8520-7590-a5f1-60ddb353645f', 3, 1, '00000000-0000-4000-8000-000000000002', 'authentication.Account', 'authentication.PasswordHashSet', '{"accountId": "00000000-0000-4000-8000-000000000002", "passwordHash": "01a2a7e6-8521-752e-a459-4da1f85e51bb:P8AFOO59jQbVaXyVRgEu891kIseDc3eWfxbYOBb/AFWjcfW4kdfv7Lmova+7oOUsFxfIam4BJnjQLpP3xKtRK5ynAyAjw16P6hjUulubXpxzfvxHMbw2LIQzmwsL8WRwNe3FitSOHF74kLxOJpSfRPf7LHPhoeEEvgbhHcer+XPkpYkV", "keptSessionId": null}', '[[["passwordHash"], "encrypted"]]', '{"causationId": "01a2a7e6-84d0-7581-802b-4765ce3f41dd", "correlationId": "01a2a7e6-84d0-7581-802b-4765ce3f41dd"}'),
	(28, '2026-03-02 09:00:00+00', '01a2a7e6-8521-752e-a459-4a1b86b5241b', '01a2a7e6-8521-752e-a459-3b187c7db2dd', 4, 1, '00000000-0000-4000-8000-000000000002', 'authentication.Account', 'authentication.AccountConnectedToClient', '{"clientId": "00000000-0000-4000-8000-000000000012", "accountId": "00000000-0000-4000-8000-000000000002"}', NULL, '{"causationId": "01a2a7e6-84d0-7581-802b-4765ce3f41dd", "correlationId": "01a2a7e6-84d0-7581-802b-4765ce3f41dd"}'),
	(34, '2026-03-02 09:00:00+00', '01a2a7e6-8581-7740-92df-a9c36951bfea', '01a2a7e6-8580-7718-8069-e6f5ea660175', 5, 1, '00000000-0000-4000-8000-000000000003', 'authentication.Account', 'authentication.AccountDisabled', '{"accountId": "00000000-0000-4000-8000-000000000003"}', NULL, '{"causationId": "01a2a7e6-8580-7718-8069-e6f5ea660175", "correlationId": "01a2a7e6-8580-7718-8069-e6f5ea660175"}'),
	(35, '2026-03-02 09:00:00+00', '01a2a7e6-8581-7740-92df-af53c99acfa0', '01a2a7e6-8580-7718-8069-e6f5ea660175', 3, 1, 'authentication.administrators', 'authentication.Administrators', 'authentication.AdministratorLeft', '{"accountId": "00000000-0000-4000-8000-000000000003"}', NULL, '{"causationId": "01a2a7e6-8580-7718-8069-e6f5ea660175", "correlationId": "01a2a7e6-8580-7718-8069-e6f5ea660175"}'),
	(29, '2026-03-02 09:00:00+00', '01a2a7e6-8578-75cc-b7bd-88bb38c1b91f', '01a2a7e6-8574-72eb-9f41-1c57d5ae956a', 1, 1, '00000000-0000-4000-8000-000000000003', 'authentication.Account', 'authentication.AccountRegistered', '{"accountId": "00000000-0000-4000-8000-000000000003"}', NULL, '{"causationId": "01a2a7e6-8535-74ee-8168-68cf68f16a68", "correlationId": "01a2a7e6-8535-74ee-8168-68cf68f16a68"}'),
	(30, '2026-03-02 09:00:00+00', '01a2a7e6-8578-75cc-b7bd-8f864b6fb1a5', '01a2a7e6-8578-75cc-b7bd-7f471d55b44d', 2, 1, '00000000-0000-4000-8000-000000000003', 'authentication.Account', 'authentication.LoginSet', '{"login": "01a2a7e6-8579-77fc-ab52-f680a5d42579:7FQBGerXItJRDFlkIk/VZDL7OAqG4wpGs0Txih2cyrNWMlzV0R4MO2s=", "accountId": "00000000-0000-4000-8000-000000000003"}', '[[["login"], "encrypted"]]', '{"causationId": "01a2a7e6-8535-74ee-8168-68cf68f16a68", "correlationId": "01a2a7e6-8535-74ee-8168-68cf68f16a68"}'),
	(31, '2026-03-02 09:00:00+00', '01a2a7e6-8578-75cc-b7bd-90cd89b1fd97', '01a2a7e6-8578-75cc-b7bd-813813bf929c', 3, 1, '00000000-0000-4000-8000-000000000003', 'authentication.Account', 'authentication.PasswordHashSet', '{"accountId": "00000000-0000-4000-8000-000000000003", "passwordHash": "01a2a7e6-8579-77fc-ab52-f680a5d42579:y3GubsgkGPu2mrzUQ18BTkyF31e7lx6LsQz2E7ntj3VDMgFvqA+UKUPKkyolGyDpl5sCSbXccyX26bpBO2pRsM1VKupnnb7hCXKX6cWN/rLyos2pZhDywOVKRuNnBGi0xHwbbZ74i8CBWfBAVv2fSs4WJQ4cNEksTbT4hylzkpng0Moq", "keptSessionId": null}', '[[["passwordHash"], "encrypted"]]', '{"causationId": "01a2a7e6-8535-74ee-8168-68cf68f16a68", "correlationId": "01a2a7e6-8535-74ee-8168-68cf68f16a68"}'),
	(32, '2026-03-02 09:00:00+00', '01a2a7e6-8578-75cc-b7bd-97cb7fe43474', '01a2a7e6-8578-75cc-b7bd-842ebb7ce43e', 4, 1, '00000000-0000-4000-8000-000000000003', 'authentication.Account', 'authentication.RoleAssigned', '{"role": "admin", "accountId": "00000000-0000-4000-8000-000000000003"}', NULL, '{"causationId": "01a2a7e6-8535-74ee-8168-68cf68f16a68", "correlationId": "01a2a7e6-8535-74ee-8168-68cf68f16a68"}'),
	(33, '2026-03-02 09:00:00+00', '01a2a7e6-8578-75cc-b7bd-98ad3d0fd07f', '01a2a7e6-8578-75cc-b7bd-842ebb7ce43e', 2, 1, 'authentication.administrators', 'authentication.Administrators', 'authentication.AdministratorJoined', '{"accountId": "00000000-0000-4000-8000-000000000003"}', NULL, '{"causationId": "01a2a7e6-8535-74ee-8168-68cf68f16a68", "correlationId": "01a2a7e6-8535-74ee-8168-68cf68f16a68"}'),
	(36, '2026-03-02 09:00:00+00', '01a2a7e6-8589-74bf-8f52-ee1968e67c60', '01a2a7e6-8589-74bf-8f52-ebe9e1364d49', 6, 1, '00000000-0000-4000-8000-000000000003', 'authentication.Account', 'authentication.AccountEnabled', '{"accountId": "00000000-0000-4000-8000-000000000003"}', NULL, '{"causationId": "01a2a7e6-8589-74bf-8f52-ebe9e1364d49", "correlationId": "01a2a7e6-8589-74bf-8f52-ebe9e1364d49"}'),
	(37, '2026-03-02 09:00:00+00', '01a2a7e6-8589-74bf-8f52-f35475da4da7', '01a2a7e6-8589-74bf-8f52-ebe9e1364d49', 4, 1, 'authentication.administrators', 'authentication.Administrators', 'authentication.AdministratorJoined', '{"accountId": "00000000-0000-4000-8000-000000000003"}', NULL, '{"causationId": "01a2a7e6-8589-74bf-8f52-ebe9e1364d49", "correlationId": "01a2a7e6-8589-74bf-8f52-ebe9e1364d49"}'),
	(39, '2026-03-02 09:00:00+00', '01a2a7e6-86ce-778e-a907-5583f6bbfb13', NULL, 1, 1, 'authentication.failed-sign-ins.2026-03-02', 'authentication.FailedSignIns', 'authentication.SignInFailed', '{"reason": "wrong-password", "accountId": "00000000-0000-4000-8000-000000000003"}', NULL, '{"remoteIp": "127.0.0.1", "requestId": "8230c010-3434-432a-9392-7e492f2a9742", "userAgent": "node"}'),
	(49, '2026-03-02 09:00:00+00', '01a2a7e6-87be-71ce-a49b-9a41cf0ea95f', '01a2a7e6-87bd-71ef-a9f9-e85760a052fe', 5, 1, '00000000-0000-4000-8000-000000000051', 'crm.Pipeline', 'crm.StageRenamed', '{"name": "Offer", "stageId": "00000000-0000-4000-8000-000000000052", "pipelineId": "00000000-0000-4000-8000-000000000051"}', NULL, '{"causationId": "01a2a7e6-87bd-71ef-a9f9-e85760a052fe", "correlationId": "01a2a7e6-87bd-71ef-a9f9-e85760a052fe"}'),
	(50, '2026-03-02 09:00:00+00', '01a2a7e6-87c5-704d-b222-34ef05a25b3e', '01a2a7e6-87c4-7509-bc5b-8cef30d383a0', 6, 1, '00000000-0000-4000-8000-000000000051', 'crm.Pipeline', 'crm.StageRemoved', '{"stageId": "01a2a7e6-87a7-724c-9321-d411774cf714", "pipelineId": "00000000-0000-4000-8000-000000000051"}', NULL, '{"causationId": "01a2a7e6-87c4-7509-bc5b-8cef30d383a0", "correlationId": "01a2a7e6-87c4-7509-bc5b-8cef30d383a0"}'),
	(51, '2026-03-02 09:00:00+00', '01a2a7e6-87c5-704d-b222-3856d24ab9a4', '01a2a7e6-87c4-7509-bc5b-8cef30d383a0', 2, 1, '01a2a7e6-87a7-724c-9321-d411774cf714', 'crm.Stage', 'crm.StageClosed', '{"stageId": "01a2a7e6-87a7-724c-9321-d411774cf714"}', NULL, '{"causationId": "01a2a7e6-87c4-7509-bc5b-8cef30d383a0", "correlationId": "01a2a7e6-87c4-7509-bc5b-8cef30d383a0"}'),
	(52, '2026-03-02 09:00:00+00', '01a2a7e6-87c9-7129-875b-0ebe20ee656b', '01a2a7e6-87c8-724c-a1de-c2c4add4cfa6', 7, 1, '00000000-0000-4000-8000-000000000051', 'crm.Pipeline', 'crm.PipelineRenamed', '{"name": "Sales", "pipelineId": "00000000-0000-4000-8000-000000000051"}', NULL, '{"causationId": "01a2a7e6-87c8-724c-a1de-c2c4add4cfa6", "correlationId": "01a2a7e6-87c8-724c-a1de-c2c4add4cfa6"}'),
	(53, '2026-03-02 09:00:00+00', '01a2a7e6-87c9-7129-875b-135b88b4faff', '01a2a7e6-87c8-724c-a1de-c2c4add4cfa6', 8, 1, '00000000-0000-4000-8000-000000000051', 'crm.Pipeline', 'crm.StagesReordered', '{"stageIds": ["01a2a7e6-87a9-7149-bb57-012b42f98285", "00000000-0000-4000-8000-000000000052"], "pipelineId": "00000000-0000-4000-8000-000000000051"}', NULL, '{"causationId": "01a2a7e6-87c8-724c-a1de-c2c4add4cfa6", "correlationId": "01a2a7e6-87c8-724c-a1de-c2c4add4cfa6"}'),
	(54, '2026-03-02 09:00:00+00', '01a2a7e6-87e2-76fe-8074-35de4e116c6e', '01a2a7e6-87d2-723e-8c18-3d4ba797f6f2', 1, 1, '00000000-0000-4000-8000-000000000041', 'crm.Deal', 'crm.DealOpened', '{"terms": {"value": 1000, "currency": "EUR", "contactIds": [], "expectedCloseDate": null}, "title": "01a2a7e6-87e2-76fe-8074-413f07f2d598:badcf50KML0o8AYJpqZ2wydkUrR4SPSIhQJagKQ63rcT/M/ad0F8Wg==", "dealId": "00000000-0000-4000-8000-000000000041", "stageId": "01a2a7e6-87a9-7149-bb57-012b42f98285", "customerId": "00000000-0000-4000-8000-000000000011", "pipelineId": "00000000-0000-4000-8000-000000000051"}', '[[["title"], "encrypted"]]', '{"causationId": "01a2a7e6-87d2-723e-8c18-3d4ba797f6f2", "correlationId": "01a2a7e6-87d2-723e-8c18-3d4ba797f6f2"}'),
	(55, '2026-03-02 09:00:00+00', '01a2a7e6-87e2-76fe-8074-3afcfccca9cc', '01a2a7e6-87d2-723e-8c18-3d4ba797f6f2', 1, 1, 'crm.portfolio.00000000-0000-4000-8000-000000000011', 'crm.Portfolio', 'crm.PortfolioEntered', '{"dealId": "00000000-0000-4000-8000-000000000041"}', NULL, '{"causationId": "01a2a7e6-87d2-723e-8c18-3d4ba797f6f2", "correlationId": "01a2a7e6-87d2-723e-8c18-3d4ba797f6f2"}'),
	(56, '2026-03-02 09:00:00+00', '01a2a7e6-87e2-76fe-8074-3c4af828f51a', '01a2a7e6-87d2-723e-8c18-3d4ba797f6f2', 2, 1, '01a2a7e6-87a9-7149-bb57-012b42f98285', 'crm.Stage', 'crm.StageEntered', '{"dealId": "00000000-0000-4000-8000-000000000041", "stageId": "01a2a7e6-87a9-7149-bb57-012b42f98285"}', NULL, '{"causationId": "01a2a7e6-87d2-723e-8c18-3d4ba797f6f2", "correlationId": "01a2a7e6-87d2-723e-8c18-3d4ba797f6f2"}'),
	(57, '2026-03-02 09:00:00+00', '01a2a7e6-87f0-72dd-8b8e-75a1545033c1', '01a2a7e6-87ea-7150-b68f-7f631bec86ed', 2, 1, '00000000-0000-4000-8000-000000000041', 'crm.Deal', 'crm.DealRenamed', '{"title": "01a2a7e6-87e2-76fe-8074-413f07f2d598:sAlf6xs7jWIQxfhUeSH7uVV16cXSxK9bA3EApV68UtXr/E57ncMdp338", "dealId": "00000000-0000-4000-8000-000000000041", "customerId": "00000000-0000-4000-8000-000000000011"}', '[[["title"], "encrypted"]]', '{"causationId": "01a2a7e6-87ea-7150-b68f-7f631bec86ed", "correlationId": "01a2a7e6-87ea-7150-b68f-7f631bec86ed"}'),
	(58, '2026-03-02 09:00:00+00', '01a2a7e6-87f0-72dd-8b8e-79fdc35d8787', '01a2a7e6-87ea-7150-b68f-7f631bec86ed', 3, 1, '00000000-0000-4000-8000-000000000041', 'crm.Deal', 'crm.DealRevised', '{"terms": {"value": 250000, "currency": "EUR", "contactIds": ["00000000-0000-4000-8000-000000000021"], "expectedCloseDate": null}, "dealId": "00000000-0000-4000-8000-000000000041", "changed": ["value", "contactIds"], "customerId": "00000000-0000-4000-8000-000000000011"}', NULL, '{"causationId": "01a2a7e6-87ea-7150-b68f-7f631bec86ed", "correlationId": "01a2a7e6-87ea-7150-b68f-7f631bec86ed"}'),
	(38, '2026-03-02 09:00:00+00', '01a2a7e6-865e-76e9-bbf0-9cf4ae6d7b54', '01a2a7e6-8641-74a5-9171-eb862e09803f', 7, 1, '00000000-0000-4000-8000-000000000003', 'authentication.Account', 'authentication.PasswordHashSet', '{"accountId": "00000000-0000-4000-8000-000000000003", "passwordHash": "01a2a7e6-8579-77fc-ab52-f680a5d42579:U6lLPIaSa+9QnR9rFL+EUEXPKRuyj+hirgyHPhT3rlWGcRO1vPwler0xa9XBgFSDv/YoHKIn04UpYVgFG4FW5AN4XT+EewoVROQqi+TzrFBbk96B9onIo7JMmLRVoaGGTwHu+SysiyFkJSRQtSIvKNm63Hwvo3BvJVeUmtNvUAjxUiJb", "keptSessionId": null}', '[[["passwordHash"], "encrypted"]]', '{"params": {"id": "00000000-0000-4000-8000-000000000003"}, "userId": "01a2a7e6-80c0-700b-a9cd-39df2fffe246", "remoteIp": "127.0.0.1", "requestId": "51ccc33f-f28f-4012-9d7f-e17b3b547ba5", "userAgent": "node", "causationId": "01a2a7e6-8641-74a5-9171-eb862e09803f", "correlationId": "01a2a7e6-8640-7079-a9cd-9a3e5382b809"}'),
	(40, '2026-03-02 09:00:00+00', '01a2a7e6-8783-7648-a2bd-3f558a6f951c', '01a2a7e6-877a-7559-8cd2-bf7e72286de8', 2, 1, '00000000-0000-4000-8000-000000000012', 'crm.Customer', 'crm.CustomerErased', '{"customerId": "00000000-0000-4000-8000-000000000012"}', NULL, '{"params": {"id": "00000000-0000-4000-8000-000000000012"}, "userId": "01a2a7e6-80c0-700b-a9cd-39df2fffe246", "remoteIp": "127.0.0.1", "requestId": "6bbd39db-a629-421f-9a96-4ba84bb47ba0", "userAgent": "node", "causationId": "01a2a7e6-8779-7110-87f2-92dbf194c0dc", "correlationId": "01a2a7e6-8779-7110-87f2-92dbf194c0dc"}'),
	(41, '2026-03-02 09:00:00+00', '01a2a7e6-8783-7648-a2bd-416af0ab0959', '01a2a7e6-8781-721e-9748-ba1594a08a9b', 5, 1, '00000000-0000-4000-8000-000000000002', 'authentication.Account', 'authentication.AccountClosed', '{"accountId": "00000000-0000-4000-8000-000000000002"}', NULL, '{"params": {"id": "00000000-0000-4000-8000-000000000012"}, "userId": "01a2a7e6-80c0-700b-a9cd-39df2fffe246", "remoteIp": "127.0.0.1", "requestId": "6bbd39db-a629-421f-9a96-4ba84bb47ba0", "userAgent": "node", "causationId": "01a2a7e6-8779-7110-87f2-92dbf194c0dc", "correlationId": "01a2a7e6-8779-7110-87f2-92dbf194c0dc"}'),
	(83, '2026-03-03 09:00:00+00', '01a2a7e6-88e7-71b9-9096-cfcc8594045c', NULL, 4, 1, 'crm.follow-up-watch/00000000-0000-4000-8000-000000000041', 'annals.Process', 'annals.ProcessAdvanced', '{"eventId": "01a2a7e6-8868-760c-bc39-e04c7f0768cb", "finished": false, "position": 76, "streamId": "00000000-0000-4000-8000-000000000064", "streamVersion": 1}', NULL, '{"causationId": "01a2a7e6-8868-760c-bc39-e04c7f0768cb", "correlationId": "01a2a7e6-8868-760c-bc39-dc46f3ab2798"}'),
	(86, '2026-03-03 09:00:00+00', '01a2a7e6-8919-75ab-95c5-6ff749591de0', '01a2a7e6-8910-773a-b056-bba2f11e5d15', 1, 1, 'cash', 'ledger.Ledger', 'ledger.Posted', '{"memo": "01a2a7e6-8919-75ab-95c5-7233a07fd62c:mfRrny23ON65qv4lscubqqNBTNaT1zdIGts2tZKkyPZXhC7RbYCPGg==", "amount": {"cents": "100"}}', '[[["memo"], "encrypted"], [["amount", "cents"], "bigint"], [["amount"], "Money"]]', '{"causationId": "01a2a7e6-8910-773a-b056-bba2f11e5d15", "correlationId": "01a2a7e6-8910-773a-b056-bba2f11e5d15"}'),
	(62, '2026-03-02 09:00:00+00', '01a2a7e6-8811-73ac-b0e8-f5f988208079', '01a2a7e6-8810-766c-a034-8f78c534d2fc', 1, 1, '00000000-0000-4000-8000-000000000042', 'crm.Deal', 'crm.DealOpened', '{"terms": {"value": 1000, "currency": "EUR", "contactIds": [], "expectedCloseDate": null}, "title": "01a2a7e6-8811-73ac-b0e9-02e99eeb01ee:in4d8Q9piI4smsXFvW4Lf9e212SxFaONJ2eY4yGj7FC5yjiSIfnG", "dealId": "00000000-0000-4000-8000-000000000042", "stageId": "01a2a7e6-87a9-7149-bb57-012b42f98285", "customerId": "00000000-0000-4000-8000-000000000011", "pipelineId": "00000000-0000-4000-8000-000000000051"}', '[[["title"], "encrypted"]]', '{"causationId": "01a2a7e6-8810-766c-a034-8f78c534d2fc", "correlationId": "01a2a7e6-8810-766c-a034-8f78c534d2fc"}'),
	(63, '2026-03-02 09:00:00+00', '01a2a7e6-8811-73ac-b0e8-fa3ee78e3d9a', '01a2a7e6-8810-766c-a034-8f78c534d2fc', 2, 1, 'crm.portfolio.00000000-0000-4000-8000-000000000011', 'crm.Portfolio', 'crm.PortfolioEntered', '{"dealId": "00000000-0000-4000-8000-000000000042"}', NULL, '{"causationId": "01a2a7e6-8810-766c-a034-8f78c534d2fc", "correlationId": "01a2a7e6-8810-766c-a034-8f78c534d2fc"}'),
	(64, '2026-03-02 09:00:00+00', '01a2a7e6-8811-73ac-b0e8-fe55ed5d2d53', '01a2a7e6-8810-766c-a034-8f78c534d2fc', 4, 1, '01a2a7e6-87a9-7149-bb57-012b42f98285', 'crm.Stage', 'crm.StageEntered', '{"dealId": "00000000-0000-4000-8000-000000000042", "stageId": "01a2a7e6-87a9-7149-bb57-012b42f98285"}', NULL, '{"causationId": "01a2a7e6-8810-766c-a034-8f78c534d2fc", "correlationId": "01a2a7e6-8810-766c-a034-8f78c534d2fc"}'),
	(65, '2026-03-02 09:00:00+00', '01a2a7e6-8821-772f-80c9-94aa44287dd8', '01a2a7e6-8820-730d-9701-71da07bd3abf', 2, 1, '00000000-0000-4000-8000-000000000042', 'crm.Deal', 'crm.DealLost', '{"dealId": "00000000-0000-4000-8000-000000000042", "reason": "01a2a7e6-8811-73ac-b0e9-02e99eeb01ee:h3eFuc/0JaxQm6XezOjc8jsPJK5ufhIkagla16kWrge2+DZOp1H7aBnLzQ==", "customerId": "00000000-0000-4000-8000-000000000011"}', '[[["reason"], "encrypted"]]', '{"causationId": "01a2a7e6-8820-730d-9701-71da07bd3abf", "correlationId": "01a2a7e6-8820-730d-9701-71da07bd3abf"}'),
	(66, '2026-03-02 09:00:00+00', '01a2a7e6-8821-772f-80c9-9a45bb985652', '01a2a7e6-8820-730d-9701-71da07bd3abf', 3, 1, 'crm.portfolio.00000000-0000-4000-8000-000000000011', 'crm.Portfolio', 'crm.PortfolioLeft', '{"dealId": "00000000-0000-4000-8000-000000000042"}', NULL, '{"causationId": "01a2a7e6-8820-730d-9701-71da07bd3abf", "correlationId": "01a2a7e6-8820-730d-9701-71da07bd3abf"}'),
	(67, '2026-03-02 09:00:00+00', '01a2a7e6-8821-772f-80c9-9ec23b74d341', '01a2a7e6-8820-730d-9701-71da07bd3abf', 5, 1, '01a2a7e6-87a9-7149-bb57-012b42f98285', 'crm.Stage', 'crm.StageLeft', '{"dealId": "00000000-0000-4000-8000-000000000042", "stageId": "01a2a7e6-87a9-7149-bb57-012b42f98285"}', NULL, '{"causationId": "01a2a7e6-8820-730d-9701-71da07bd3abf", "correlationId": "01a2a7e6-8820-730d-9701-71da07bd3abf"}'),
	(68, '2026-03-02 09:00:00+00', '01a2a7e6-8835-75fc-9787-302144e39663', '01a2a7e6-8834-767b-a8d5-144039ef2be9', 3, 1, '00000000-0000-4000-8000-000000000042', 'crm.Deal', 'crm.DealReopened', '{"dealId": "00000000-0000-4000-8000-000000000042", "stageId": "01a2a7e6-87a9-7149-bb57-012b42f98285", "customerId": "00000000-0000-4000-8000-000000000011"}', NULL, '{"causationId": "01a2a7e6-8834-767b-a8d5-144039ef2be9", "correlationId": "01a2a7e6-8834-767b-a8d5-144039ef2be9"}'),
	(69, '2026-03-02 09:00:00+00', '01a2a7e6-8836-73a3-8925-0d5c904ab255', '01a2a7e6-8834-767b-a8d5-144039ef2be9', 4, 1, 'crm.portfolio.00000000-0000-4000-8000-000000000011', 'crm.Portfolio', 'crm.PortfolioEntered', '{"dealId": "00000000-0000-4000-8000-000000000042"}', NULL, '{"causationId": "01a2a7e6-8834-767b-a8d5-144039ef2be9", "correlationId": "01a2a7e6-8834-767b-a8d5-144039ef2be9"}'),
	(70, '2026-03-02 09:00:00+00', '01a2a7e6-8836-73a3-8925-12825741b68d', '01a2a7e6-8834-767b-a8d5-144039ef2be9', 6, 1, '01a2a7e6-87a9-7149-bb57-012b42f98285', 'crm.Stage', 'crm.StageEntered', '{"dealId": "00000000-0000-4000-8000-000000000042", "stageId": "01a2a7e6-87a9-7149-bb57-012b42f98285"}', NULL, '{"causationId": "01a2a7e6-8834-767b-a8d5-144039ef2be9", "correlationId": "01a2a7e6-8834-767b-a8d5-144039ef2be9"}'),
	(74, '2026-03-02 09:00:00+00', '01a2a7e6-8855-776f-9844-0bc1d0f7c17b', '01a2a7e6-8855-776f-9844-05d5f39d3ec6', 1, 1, '00000000-0000-4000-8000-000000000062', 'crm.FollowUp', 'crm.FollowUpPlanned', '{"text": "01a2a7e6-8856-7012-ad66-3f182e7a990d:0/INw3jTHJEfdhncs2rWzzP29HTRll7LGFHu3g2Sf35sAke0voquMw==", "dueAt": "2026-03-07T09:00:00.000Z", "dealId": "00000000-0000-4000-8000-000000000042", "customerId": "00000000-0000-4000-8000-000000000011", "followUpId": "00000000-0000-4000-8000-000000000062"}', '[[["text"], "encrypted"], [["dueAt"], "Date"]]', '{"causationId": "01a2a7e6-8855-776f-9844-05d5f39d3ec6", "correlationId": "01a2a7e6-8855-776f-9844-05d5f39d3ec6"}'),
	(80, '2026-03-03 09:00:00+00', '01a2a7e6-88b4-76ea-b01c-e14c592a8661', NULL, 1, 1, 'crm.follow-up-watch/00000000-0000-4000-8000-000000000042', 'annals.Process', 'annals.ProcessAdvanced', '{"eventId": "01a2a7e6-8855-776f-9844-0bc1d0f7c17b", "finished": false, "position": 74, "streamId": "00000000-0000-4000-8000-000000000062", "streamVersion": 1}', NULL, '{"causationId": "01a2a7e6-8855-776f-9844-0bc1d0f7c17b", "correlationId": "01a2a7e6-8855-776f-9844-05d5f39d3ec6"}'),
	(81, '2026-03-03 09:00:00+00', '01a2a7e6-88bb-723b-a4e6-6c2fa6b5ccae', NULL, 3, 1, 'crm.follow-up-watch/00000000-0000-4000-8000-000000000041', 'annals.Process', 'annals.ProcessAdvanced', '{"eventId": "01a2a7e6-885b-74c8-99fe-0d09988b5beb", "finished": false, "position": 75, "streamId": "00000000-0000-4000-8000-000000000063", "streamVersion": 1}', NULL, '{"causationId": "01a2a7e6-885b-74c8-99fe-0d09988b5beb", "correlationId": "01a2a7e6-885a-743d-a495-1ed8bf09ace8"}'),
	(84, '2026-03-03 09:00:00+00', '01a2a7e6-88f6-7771-8dd4-7bd37bf4d9d7', NULL, 5, 1, 'crm.follow-up-watch/00000000-0000-4000-8000-000000000041', 'annals.Process', 'annals.ProcessAdvanced', '{"eventId": "01a2a7e6-8875-715e-8781-f9945f7b9cd6", "finished": false, "position": 77, "streamId": "00000000-0000-4000-8000-000000000064", "streamVersion": 2}', NULL, '{"causationId": "01a2a7e6-8875-715e-8781-f9945f7b9cd6", "correlationId": "01a2a7e6-8875-715e-8781-f70b529b3594"}'),
	(87, '2026-03-03 09:00:00+00', '01a2a7e6-891d-71bd-906d-07670e10e94b', '01a2a7e6-891d-71bd-906d-03c316321c04', 2, 1, 'cash', 'ledger.Ledger', 'ledger.Posted', '{"memo": "01a2a7e6-8919-75ab-95c5-7233a07fd62c:HBqygfFB8ggH45JzCVcMKXJdfRUVQNANKkU0ykyjueOVHoprbIqs", "amount": {"cents": "20"}}', '[[["memo"], "encrypted"], [["amount", "cents"], "bigint"], [["amount"], "Money"]]', '{"causationId": "01a2a7e6-891d-71bd-906d-03c316321c04", "correlationId": "01a2a7e6-891d-71bd-906d-03c316321c04"}'),
	(91, '2026-03-03 09:00:00+00', '01a2a7e6-8998-7787-a49a-0773e5dd2789', NULL, 1, 1, 'receipts', 'ledger.Receipts', 'ledger.ReceiptFiled', '{"gzip": "H4sIAAAAAAAAAxXJQQrCMBAF0Lv8dSozk9rE2fUGCq4sWYQ2SFBCMHFVenfxbd+OtsYCxXz1Nxjk1r5pmzsUQjINJIP4Ozu1pEQnFvuAQY/PBl1QY00fGNSYNwSDdy7pHwtyecHsWFPpDQpmT+cLT0KO3chsyY4y4gjh+AEHqcgbggAAAA==", "signer": "01a2a7e6-899a-70de-b82f-2ea18901567f:K+PUnbKI6XaxZFkOtc1piYBK6V/WXkH9begztfRKgDQjJqfnWdV+1TnmcpkuM/AusnFWHY8YmQMpegyM91yoGfdbtY6RV/6qxwVtKEloaXQGWX+E29kb2zcCQyqqUx/Ah7kuW8hgsUoo2Hdn+SI="}', '[[["signer"], "encrypted"], [["scan"], "Buffer"], [["issuedAt"], "Date"], [["tags"], "Set"], [["lines", 0, 1, "cents"], "bigint"], [["lines", 0, 1], "Money"], [["lines"], "Map"], [[], "step:gzip"], [[], "aside:signer"]]', '{}'),
	(82, '2026-03-03 09:00:00+00', '01a2a7e6-88d2-774b-9b02-037c31fbf018', '01a2a7e6-88d2-774b-9b01-fdaad40de863', 2, 1, '00000000-0000-4000-8000-000000000063', 'crm.FollowUp', 'crm.FollowUpBecameOverdue', '{"dealId": "00000000-0000-4000-8000-000000000041", "customerId": "00000000-0000-4000-8000-000000000011", "followUpId": "00000000-0000-4000-8000-000000000063"}', NULL, '{"causationId": "01a2a7e6-885b-74c8-99fe-0d09988b5beb", "correlationId": "01a2a7e6-885a-743d-a495-1ed8bf09ace8"}'),
	(85, '2026-03-03 09:00:00+00', '01a2a7e6-890c-77bf-ab9f-4b17e168a609', '01a2a7e6-890c-77bf-ab9f-45e48d2b980f', 3, 1, '00000000-0000-4000-8000-000000000063', 'crm.FollowUp', 'crm.FollowUpCompleted', '{"dealId": "00000000-0000-4000-8000-000000000041", "customerId": "00000000-0000-4000-8000-000000000011", "followUpId": "00000000-0000-4000-8000-000000000063"}', NULL, '{"causationId": "01a2a7e6-890c-77bf-ab9f-45e48d2b980f", "correlationId": "01a2a7e6-890c-77bf-ab9f-45e48d2b980f"}'),
	(92, '2026-03-03 09:00:00+00', '01a2a7e6-89cd-7615-9151-2d84902cf35e', NULL, 1, 1, 'annals.console', 'annals.Console', 'annals.ConsoleActionTaken', '{"action": "subscriptions/pause", "target": "nobody"}', NULL, '{"params": {"verb": "pause", "subject": "subscriptions"}, "userId": "01a2a7e6-80c0-700b-a9cd-39df2fffe246", "remoteIp": "127.0.0.1", "requestId": "a8afd17f-6743-4b79-b81d-9eb115cf2f46", "userAgent": "node", "correlationId": "b29bef1a-73f8-42f5-95d5-07c48677efb7"}'),
	(94, '2026-03-03 09:00:00+00', '01a2a7e6-8d56-75a9-8f07-93c41c481ec7', '01a2a7e6-8d55-74d4-a1aa-f20777f3a0ce', 1, 1, '00000000-0000-4000-8000-000000000013', 'crm.Customer', 'crm.CustomerRegistered', '{"name": "01a2a7e6-8d56-75a9-8f07-96ac24c8ed20:WyDlXPq2Wy5Yn2hVgfoqu8DGnS8k1gQbbYnpCv3sCMyAludB/JOaTKXbkl09FF0=", "email": "01a2a7e6-8d56-75a9-8f07-96ac24c8ed20:xA8SDVx1ny3FQ55F2U45LblypIVcwhrTY55P7yDAxnX5iKWEpLby9F5ZvzmEwoWX7Iid", "customerId": "00000000-0000-4000-8000-000000000013"}', '[[["email"], "encrypted"], [["name"], "encrypted"]]', '{"causationId": "01a2a7e6-8d55-74d4-a1aa-f20777f3a0ce", "correlationId": "01a2a7e6-8d55-74d4-a1aa-f20777f3a0ce"}'),
	(95, '2026-03-03 09:00:00+00', '01a2a7e6-8d9c-72a6-9dcc-efc177fc44de', '01a2a7e6-8d6d-7059-88a5-00168da0d5f9', 4, 1, '00000000-0000-4000-8000-000000000042', 'crm.Deal', 'crm.DealWon', '{"dealId": "00000000-0000-4000-8000-000000000042", "customerId": "00000000-0000-4000-8000-000000000011"}', NULL, '{"causationId": "01a2a7e6-8d6d-7059-88a5-00168da0d5f9", "correlationId": "01a2a7e6-8d6d-7059-88a5-00168da0d5f9"}'),
	(96, '2026-03-03 09:00:00+00', '01a2a7e6-8d9c-72a6-9dcc-f138fadf6362', '01a2a7e6-8d6d-7059-88a5-00168da0d5f9', 5, 1, 'crm.portfolio.00000000-0000-4000-8000-000000000011', 'crm.Portfolio', 'crm.PortfolioLeft', '{"dealId": "00000000-0000-4000-8000-000000000042"}', NULL, '{"causationId": "01a2a7e6-8d6d-7059-88a5-00168da0d5f9", "correlationId": "01a2a7e6-8d6d-7059-88a5-00168da0d5f9"}'),
	(97, '2026-03-03 09:00:00+00', '01a2a7e6-8d9c-72a6-9dcc-f79c0340e829', '01a2a7e6-8d6d-7059-88a5-00168da0d5f9', 7, 1, '01a2a7e6-87a9-7149-bb57-012b42f98285', 'crm.Stage', 'crm.StageLeft', '{"dealId": "00000000-0000-4000-8000-000000000042", "stageId": "01a2a7e6-87a9-7149-bb57-012b42f98285"}', NULL, '{"causationId": "01a2a7e6-8d6d-7059-88a5-00168da0d5f9", "correlationId": "01a2a7e6-8d6d-7059-88a5-00168da0d5f9"}'),
	(98, '2026-03-03 09:00:00+00', '01a2a7e6-8dc9-773c-a83d-713f9de7cce2', '01a2a7e6-8dc5-754f-ab79-b77cb52f3d8a', 3, 1, 'cash', 'ledger.Ledger', 'ledger.Posted', '{"memo": "01a2a7e6-8919-75ab-95c5-7233a07fd62c:0JQdHQgRfB73nXwhcmzpCsQxJrJRN6w+olYkNKJWAjRu6WR8DyI=", "amount": {"cents": "7"}}', '[[["memo"], "encrypted"], [["amount", "cents"], "bigint"], [["amount"], "Money"]]', '{"causationId": "01a2a7e6-8dc5-754f-ab79-b77cb52f3d8a", "correlationId": "01a2a7e6-8dc5-754f-ab79-b77cb52f3d8a"}');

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
	('authentication.accounts', 'live', '01a2a7e6-7f20-77a0-9068-196acee00682', 1, 'optimized', '{authentication.AccountRegistered,authentication.LoginSet,authentication.PasswordHashSet,authentication.AccountConnectedToClient,authentication.RoleAssigned,authentication.AccountDisabled,authentication.AccountEnabled,authentication.AccountClosed}', '[{"name": "accounts", "parts": ["PK_5a7a02c20412299d198e097a8fe", "IDX_fe2677758e387e2e98630f79cb", "IDX_099611aae88727aaa8369983f0", "IDX_ce2d1fe691f0f0ebcb7a1e7a6d"], "schema": "authentication", "columns": ["id", "login", "sort_key", "login_digest", "role", "client_id", "disabled", "closed", "version"], "fingerprint": "08dcf48e16c332ca"}]', NULL),
	('crm.customers', 'live', '01a2a7e6-7f40-70ea-87e2-a185467406a1', 1, 'optimized', '{crm.CustomerRegistered,crm.CustomerRenamed,crm.CustomerEmailChanged,crm.CustomerPromotedToVip,crm.CustomerArchived,crm.CustomerErased,crm.CustomerRestored}', '[{"name": "customers", "parts": ["PK_133ec679a801fab5e070f73d3ea", "IDX_55db25060fbd3be2c7c8c34690", "IDX_2d2fa3a8635489fc460d96d770", "IDX_70895b146f13df3b4869084a53", "IDX_b2340ca628e9c9f5ff37910b73"], "schema": "crm", "columns": ["id", "name", "email", "vip", "archived", "version", "registered_at", "folded_name", "folded_email", "name_trigrams", "email_trigrams"], "fingerprint": "8be6760641145cc0"}]', NULL),
	('crm.notes', 'live', '01a2a7e6-7f53-70bf-ac1b-6cfbe51ff485', 1, 'optimized', '{crm.NoteAdded,crm.NoteEdited,crm.NoteRemoved}', '[{"name": "notes", "parts": ["PK_af6206538ea96c4e77e9f400c3d", "IDX_24587ddaa3ae73d49bb86d6a75"], "schema": "crm", "columns": ["id", "customer_id", "text", "created_at", "version"], "fingerprint": "79c0c71fa4f46a25"}]', NULL),
	('crm.contacts', 'live', '01a2a7e6-7f59-7135-9ddc-44ccea906d5e', 1, 'optimized', '{crm.ContactAdded,crm.ContactChanged,crm.ContactRemoved}', '[{"name": "contacts", "parts": ["PK_b99cd40cfd66a99f1571f4f72e6", "IDX_3857e3d5137fea5865651a1be7", "IDX_df26e3d368042eab55446f02c2"], "schema": "crm", "columns": ["id", "customer_id", "name", "email", "phone", "folded_name", "folded_email", "created_at", "version"], "fingerprint": "4fd47fe8029fb515"}]', NULL),
	('crm.pipelines', 'live', '01a2a7e6-7f62-705d-ba81-9ee6978983fb', 1, 'optimized', '{crm.PipelineCreated,crm.PipelineRenamed}', '[{"name": "pipelines", "parts": ["PK_e38ea171cdfad107c1f3db2c036"], "schema": "crm", "columns": ["id", "folded_name"], "fingerprint": "8a3add2aa7b86a07"}]', NULL),
	('crm.deals', 'live', '01a2a7e6-7f66-71b5-8afe-b7d86708cd92', 1, 'optimized', '{crm.DealOpened,crm.DealRenamed,crm.DealRevised,crm.DealMoved,crm.DealReopened,crm.DealWon,crm.DealLost}', '[{"name": "deals", "parts": ["PK_8c66f03b250f613ff8615940b4b", "IDX_9be56ac4039640667147157451", "IDX_7f9d01425a59b7bcd01fc02126", "IDX_85b309d6ac75fa632d09f18dcb", "IDX_a2880480d7607c59fb6a122192"], "schema": "crm", "columns": ["id", "customer_id", "pipeline_id", "stage_id", "title", "folded_title", "value", "currency", "expected_close_date", "contact_ids", "status", "lost_reason", "created_at", "version"], "fingerprint": "3e8863caa8e10198"}]', NULL),
	('crm.deal-steps', 'live', '01a2a7e6-7f6f-720f-b7b7-49e6bbd4c6b7', 1, 'optimized', '{crm.DealOpened,crm.DealMoved,crm.DealReopened,crm.DealWon,crm.DealLost}', '[{"name": "deal_steps", "parts": ["PK_80e54f781cfcca433a741e3dca2"], "schema": "crm", "columns": ["deal_id", "version", "stage_id", "taken_at"], "fingerprint": "3198a152e0aa2f1b"}]', NULL),
	('crm.follow-ups', 'live', '01a2a7e6-7f73-7248-bc6d-214968c0740a', 1, 'optimized', '{crm.FollowUpPlanned,crm.FollowUpEdited,crm.FollowUpRescheduled,crm.FollowUpBecameOverdue,crm.FollowUpCompleted,crm.FollowUpCancelled}', '[{"name": "follow_ups", "parts": ["PK_d510aabdff2ec7fdc67a1092157", "IDX_23c58db30970af039fc3ecf7c0", "IDX_98b3f566a978ce9c06495c5a1a", "IDX_8c19080238e6a96a402d3f4919"], "schema": "crm", "columns": ["id", "deal_id", "customer_id", "text", "due_at", "status", "version"], "fingerprint": "013b866c5de86c4f"}]', NULL),
	('crm.timeline', 'live', '01a2a7e6-7f7e-72fc-a5d5-2f6221fe2e9e', 1, 'optimized', '{crm.CustomerRegistered,crm.CustomerRenamed,crm.CustomerEmailChanged,crm.CustomerPromotedToVip,crm.CustomerArchived,crm.CustomerRestored,crm.CustomerErased,crm.ContactAdded,crm.ContactChanged,crm.ContactRemoved,crm.NoteAdded,crm.NoteEdited,crm.NoteRemoved,crm.DealOpened,crm.DealRenamed,crm.DealRevised,crm.DealMoved,crm.DealWon,crm.DealLost,crm.DealReopened,crm.FollowUpPlanned,crm.FollowUpEdited,crm.FollowUpRescheduled,crm.FollowUpBecameOverdue,crm.FollowUpCompleted,crm.FollowUpCancelled}', '[{"name": "timeline", "parts": ["PK_f841188896cefd9277904ec40b9", "IDX_b76ac731ac83138bd34572427b"], "schema": "crm", "columns": ["id", "customer_id", "type", "subject", "subject_id", "recorded_at", "user_id", "data", "personal"], "fingerprint": "1d25bebcb96f876c"}]', NULL),
	('crm.activity', 'live', '01a2a7e6-7f96-762d-9a3f-174c14dd87da', 1, 'optimized', '{crm.CustomerRegistered,crm.CustomerRenamed,crm.CustomerEmailChanged,crm.CustomerPromotedToVip,crm.CustomerArchived,crm.CustomerRestored,crm.CustomerErased,crm.ContactAdded,crm.ContactChanged,crm.ContactRemoved,crm.DealOpened,crm.DealRenamed,crm.DealRevised,crm.DealMoved,crm.DealWon,crm.DealLost,crm.DealReopened,crm.FollowUpPlanned,crm.FollowUpEdited,crm.FollowUpRescheduled,crm.FollowUpBecameOverdue,crm.FollowUpCompleted,crm.FollowUpCancelled,crm.NoteAdded,crm.NoteEdited,crm.NoteRemoved}', '[{"name": "activity", "parts": ["PK_c2c1e9fdda754a6bf7f664d7e04", "IDX_00a38ed65c10f82c47e7c23bb6", "IDX_e0c3da8e0b6d4db3495955cf77"], "schema": "crm", "columns": ["event_id", "position", "type", "customer_id", "summary", "shared", "stream_id", "recorded_at", "user_id"], "fingerprint": "43782f4212bd80b2"}]', '{85}');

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
	('crm.follow-up-watch/00000000-0000-4000-8000-000000000041/00000000-0000-4000-8000-000000000061', '01a2a7e6-88ad-7238-b3a3-ce01bc612708', 'crm.FlagOverdue', '{"followUpId": "00000000-0000-4000-8000-000000000061"}', NULL, '{"causationId": "01a2a7e6-8847-73ff-81e1-de1ca0506a34", "correlationId": "01a2a7e6-8847-73ff-81e1-d6c849d8fb3c"}', '2026-03-03 09:00:00+00', '2026-03-06 09:00:00+00', '2026-03-06 09:00:00+00', 0, NULL, NULL),
	('crm.follow-up-watch/00000000-0000-4000-8000-000000000042/00000000-0000-4000-8000-000000000062', '01a2a7e6-88b3-757d-8022-06c982ebb912', 'crm.FlagOverdue', '{"followUpId": "00000000-0000-4000-8000-000000000062"}', NULL, '{"causationId": "01a2a7e6-8855-776f-9844-0bc1d0f7c17b", "correlationId": "01a2a7e6-8855-776f-9844-05d5f39d3ec6"}', '2026-03-03 09:00:00+00', '2026-03-07 09:00:00+00', '2026-03-07 09:00:00+00', 0, NULL, NULL),
	('rent', '01a2a7e6-8980-772e-8190-a71b2ed9239c', 'ledger.Post', '{"memo": "01a2a7e6-8919-75ab-95c5-7233a07fd62c:oyPmfqtvnHsAh1Ym0l4EvMkM1EmWBodeZe352R/UmkmhPweQE6Kr", "cents": 40000, "ledgerId": "cash"}', '[[["memo"], "encrypted"]]', '{"correlationId": "01a2a7e6-8980-772e-8190-a71b2ed9239c"}', '2026-03-03 09:00:00+00', '2026-03-09 09:00:00+00', '2026-03-09 09:00:00+00', 0, NULL, NULL);

INSERT INTO annals.snapshots VALUES
	('cash', 'NCwt9Z0oFvaqBJ1blM7SGj', 2, '01a2a7e6-891d-71bd-906d-07670e10e94b', '2026-12-24 11:53:53.252684+00', '{01a2a7e6-8919-75ab-95c5-7233a07fd62c}', 'qa4f7nT19soUR2Le+aDau6FPTyp1lYg5zZdi8MSYzuOb8e4gyNPDF3M/677H+NUx20PRBSqKVjL8bKBLB/E/s1exHK14esl6+rTHNu35vwKdZNNQ48eNNh5usYzxk9tPA060dQ/8UC3AB+2aT4BbXrmzHBg0NVHf8ltGk1dHZMH6UpkdJZEicluOWwASvw8ocxkfapwSwD5ghZP3JQQBGucyFW3do7dVLLSxMCebtgv2NewD5l1F', 'lW8YwuU5BEppnmATvZ4ilb2UNw5gjuHHIi-sDAyS8Hg'),
	('bank', 'NCwt9Z0oFvaqBJ1blM7SGj', 2, '01a2a7e6-8938-75f2-b132-5293d6241cbb', '2026-12-24 11:53:53.263475+00', '{}', '["balance",["value",{"data":{"value":{"cents":"2950"}},"encoding":[[["value","cents"],"bigint"],[["value"],"Money"]]}],"memos",["Set",[]]]', 'ES05A09bS903DtOwh9xjNQbgB4NQyCEwGMPJ8U0XjW0');

INSERT INTO annals.subject_keys VALUES
	('01a2a7e6-815b-7369-8ba5-87ba214d0aa8', '01a2a7e6-80c0-700b-a9cd-39df2fffe246', '01a2a7e6-80c0-700b-a9cd-39df2fffe246', 'NO3JWIvwXV/BBoA22CczvpnQTbudraglrssjkYinGGs=', NULL),
	('01a2a7e6-82b7-703e-9b34-5bb56a97420e', '00000000-0000-4000-8000-000000000011', '00000000-0000-4000-8000-000000000011', 'm/J9Oa6YHwbMUkLVIt4IHJiUuixNbmnJRBs4K4SnI/s=', NULL),
	('01a2a7e6-83ca-72f2-a228-811ef509f1b4', '00000000-0000-4000-8000-000000000011', '00000000-0000-4000-8000-000000000021', 'uRyZSnV7mLpjScCJlLwXcjpaFRJ3kcFu7zuEjgULDHw=', NULL),
	('01a2a7e6-8403-76d1-bfe5-4228558ce7d3', '00000000-0000-4000-8000-000000000011', '00000000-0000-4000-8000-000000000022', 'ilFwMut7m6ssPDY0R3PsiOVtI7ErVLcPhz8J++ujsm0=', NULL),
	('01a2a7e6-842f-7399-a93d-44752572cc01', '00000000-0000-4000-8000-000000000011', '00000000-0000-4000-8000-000000000032', 'dnU9d8e/30AbL/QVXDFc2RNThj+6alZF0yQFnECjPf0=', NULL),
	('01a2a7e6-84b9-75f5-a2e1-75a4df12d1bd', '00000000-0000-4000-8000-000000000001', '00000000-0000-4000-8000-000000000001', '00hTl2ojA44am0GdCw40/Ezksfepm3zWy8VWhx4qSDs=', NULL),
	('01a2a7e6-8579-77fc-ab52-f680a5d42579', '00000000-0000-4000-8000-000000000003', '00000000-0000-4000-8000-000000000003', 'kh18mYlusq9HNLSaYTmbqffnWEz1t5JZlYBHkbXzoyE=', NULL),
	('01a2a7e6-82de-7119-ab00-99eb354e4b83', '00000000-0000-4000-8000-000000000012', '00000000-0000-4000-8000-000000000012', NULL, NULL),
	('01a2a7e6-8306-7645-a77a-3e2fa896e9f4', '00000000-0000-4000-8000-000000000012', '00000000-0000-4000-8000-000000000031', NULL, NULL),
	('01a2a7e6-8521-752e-a459-4da1f85e51bb', '00000000-0000-4000-8000-000000000002', '00000000-0000-4000-8000-000000000002', NULL, NULL),
	('01a2a7e6-87e2-76fe-8074-413f07f2d598', '00000000-0000-4000-8000-000000000011', '00000000-0000-4000-8000-000000000041', '08KI6y5VWDCn3f0fMn2QR/diUmp6WDNEPYNv020rJ2U=', NULL),
	('01a2a7e6-8811-73ac-b0e9-02e99eeb01ee', '00000000-0000-4000-8000-000000000011', '00000000-0000-4000-8000-000000000042', 's4heVny3AeQ0O5ktvzdNFWggw9RfdcemsORuhvP8p10=', NULL),
	('01a2a7e6-883b-766d-9453-1e00858dc04a', '00000000-0000-4000-8000-000000000011', '00000000-0000-4000-8000-000000000061', '4EnZj0kaZsJ1LF+pdVMbAqDqe0le54LGl5ARag/jGlA=', NULL),
	('01a2a7e6-8856-7012-ad66-3f182e7a990d', '00000000-0000-4000-8000-000000000011', '00000000-0000-4000-8000-000000000062', 'WufzppIyoN+dbgsBpa4DMieOjORnpEMhJ2gj8OwAfZ4=', NULL),
	('01a2a7e6-885b-74c8-99fe-11467b3cd7fe', '00000000-0000-4000-8000-000000000011', '00000000-0000-4000-8000-000000000063', 'z6VqtOCY2Aie46QNJ1sy5tirRNYn7YEuT36rOhRpZVI=', NULL),
	('01a2a7e6-8868-760c-bc39-e4df6dea9828', '00000000-0000-4000-8000-000000000011', '00000000-0000-4000-8000-000000000064', '9xOw82eMxqkDzVqSmLvjUN8gC9TMFtMFVxxkwpJi4sY=', NULL),
	('01a2a7e6-8919-75ab-95c5-7233a07fd62c', 'cash', 'cash', '6saCrjHEw5HIhKEPFPaJ2BjPev0XLblwt3PXbiu1jlA=', NULL),
	('01a2a7e6-899a-70de-b82f-2ea18901567f', 'receipts', 'receipts', 'W4bYGkboXjWywadWEAQj9SHB4fTLI5F0rnvySZe7vHY=', NULL),
	('01a2a7e6-8d56-75a9-8f07-96ac24c8ed20', '00000000-0000-4000-8000-000000000013', '00000000-0000-4000-8000-000000000013', 'W5s6FFF3g0EuItU3jWb8aMOG3RiwQTQWrWLBtqCCwvVHs0WXDtp2CDdyr1VQuEvqumOAYPqB7mkZQ1P+', '444fa039fd0f8b8a');

INSERT INTO annals.subscriptions VALUES
	('ledger.audit', '{ledger.Posted}', 2, '[]', true, NULL, false, 0),
	('crm.activity', '{crm.CustomerRegistered,crm.CustomerRenamed,crm.CustomerEmailChanged,crm.CustomerPromotedToVip,crm.CustomerArchived,crm.CustomerRestored,crm.CustomerErased,crm.ContactAdded,crm.ContactChanged,crm.ContactRemoved,crm.DealOpened,crm.DealRenamed,crm.DealRevised,crm.DealMoved,crm.DealWon,crm.DealLost,crm.DealReopened,crm.FollowUpPlanned,crm.FollowUpEdited,crm.FollowUpRescheduled,crm.FollowUpBecameOverdue,crm.FollowUpCompleted,crm.FollowUpCancelled,crm.NoteAdded,crm.NoteEdited,crm.NoteRemoved}', 1, '[]', false, 'It is a projection. Run: annals projections rebuild crm.activity', false, 0),
	('crm.follow-up-watch', '{crm.FollowUpPlanned,crm.FollowUpRescheduled,crm.FollowUpCompleted,crm.FollowUpCancelled,crm.DealWon,crm.DealLost}', 1, '[]', true, NULL, false, 0);

INSERT INTO annals.unique_keys VALUES
	('-0tSuqhzXLME28sMh6MOunhYblXQfWRyIf6Vj638zko', 'authentication.login', '01a2a7e6-80c0-700b-a9cd-39df2fffe246'),
	('hBM8YujixD19x6AgqXJB151wbhUj5i637pg_WKRUoTs', 'crm.email', '00000000-0000-4000-8000-000000000011'),
	('BtIwzgG09gYuMtii_H7Xro-wUzxAjfVoB8UneMX-4Mc', 'authentication.login', '00000000-0000-4000-8000-000000000001'),
	('FRfFuiSD4yNAnw020h6ikNBgVUm17ytYN6N97pyt7mw', 'authentication.login', '00000000-0000-4000-8000-000000000003'),
	('kCeSAgYeLKQSOojME7enGzJU_IklN0Iu-UbkWWKQdSo', 'crm.email', '00000000-0000-4000-8000-000000000013');

INSERT INTO authentication.accounts VALUES
	('01a2a7e6-80c0-700b-a9cd-39df2fffe246', 'admin', 'admin', '8c6976e5b5410415bde908bd4dee15dfb167a9c873fc4bb8a81f6f2ab448a918', 'admin', NULL, false, false, 4),
	('00000000-0000-4000-8000-000000000001', 'harbour', 'harbour', 'aa74f6fd03bf68be7e0f4bd06cae61a72ab8025b50d00888f3e1068f22067463', 'client', '00000000-0000-4000-8000-000000000011', false, false, 4),
	('00000000-0000-4000-8000-000000000003', 'deputy', 'deputy', '00652261d8f5e7a4521daae4c82d601c42ac334acafc208438ebc9fc384f725b', 'admin', NULL, false, false, 7),
	('00000000-0000-4000-8000-000000000002', NULL, '', NULL, 'client', '00000000-0000-4000-8000-000000000012', false, true, 5);

INSERT INTO authentication.attempts VALUES
	('address 12ca17b49af2289436f303e0166030a21e525d266e209267433801a8fd4071a0', 0, '2026-03-03 09:15:00+00'),
	('login 94c819', 0, '2026-03-03 09:15:00+00');

INSERT INTO authentication.sessions VALUES
	('01a2a7e6-8292-7722-ab51-9972edd323f7', '\x702a782befba7500089e0ba1b96cb86db844ce19e20905a19da835e34102a2bc', '01a2a7e6-80c0-700b-a9cd-39df2fffe246', 1, '2026-03-01 09:00:00+00', '2026-03-08 09:00:00+00', '127.0.0.1', 'node'),
	('01a2a7e6-8d48-703b-8798-d018de5ba6a3', '\x20eebcb090f3833dfab946efd62e96fb3ccacfd00ada8b48f1aa43693308d563', '01a2a7e6-80c0-700b-a9cd-39df2fffe246', 1, '2026-03-03 09:00:00+00', '2026-03-10 09:00:00+00', '127.0.0.1', 'node');

INSERT INTO crm.activity VALUES
	('01a2a7e6-82b3-7692-b937-28975d557183', 6, 'crm.CustomerRegistered', '00000000-0000-4000-8000-000000000011', 'Customer registered', true, '00000000-0000-4000-8000-000000000011', '2026-03-01 09:00:00+00', NULL),
	('01a2a7e6-82de-7119-ab00-9683c02f14f3', 7, 'crm.CustomerRegistered', '00000000-0000-4000-8000-000000000012', 'Customer registered', true, '00000000-0000-4000-8000-000000000012', '2026-03-01 09:00:00+00', NULL),
	('01a2a7e6-8306-7645-a77a-38e825a471bb', 8, 'crm.NoteAdded', '00000000-0000-4000-8000-000000000012', 'Note added', false, '00000000-0000-4000-8000-000000000031', '2026-03-01 09:00:00+00', NULL),
	('01a2a7e6-8322-72c7-b90e-cc13a6a6fb12', 9, 'crm.CustomerArchived', '00000000-0000-4000-8000-000000000011', 'Customer archived', true, '00000000-0000-4000-8000-000000000011', '2026-03-01 09:00:00+00', NULL),
	('01a2a7e6-8336-718d-b772-13f608841c09', 10, 'crm.CustomerRestored', '00000000-0000-4000-8000-000000000011', 'Customer restored', true, '00000000-0000-4000-8000-000000000011', '2026-03-01 09:00:00+00', NULL),
	('01a2a7e6-8398-775d-a138-31eac69620b0', 11, 'crm.CustomerRenamed', '00000000-0000-4000-8000-000000000011', 'Customer renamed', true, '00000000-0000-4000-8000-000000000011', '2026-03-02 09:00:00+00', '01a2a7e6-80c0-700b-a9cd-39df2fffe246'),
	('01a2a7e6-8398-775d-a138-3492a190f0c1', 12, 'crm.CustomerEmailChanged', '00000000-0000-4000-8000-000000000011', 'Email address changed', true, '00000000-0000-4000-8000-000000000011', '2026-03-02 09:00:00+00', '01a2a7e6-80c0-700b-a9cd-39df2fffe246'),
	('01a2a7e6-83b7-73ac-9998-c6c0b13ecac9', 13, 'crm.CustomerPromotedToVip', '00000000-0000-4000-8000-000000000011', 'Promoted to VIP', true, '00000000-0000-4000-8000-000000000011', '2026-03-02 09:00:00+00', NULL),
	('01a2a7e6-83ca-72f2-a228-7d9376b7d6e6', 14, 'crm.ContactAdded', '00000000-0000-4000-8000-000000000011', 'Contact added', true, '00000000-0000-4000-8000-000000000021', '2026-03-02 09:00:00+00', NULL),
	('01a2a7e6-83ea-704b-8ae3-5380a65971fe', 15, 'crm.ContactChanged', '00000000-0000-4000-8000-000000000011', 'Contact changed', true, '00000000-0000-4000-8000-000000000021', '2026-03-02 09:00:00+00', NULL),
	('01a2a7e6-8402-74fc-9d23-563d14950356', 16, 'crm.ContactAdded', '00000000-0000-4000-8000-000000000011', 'Contact added', true, '00000000-0000-4000-8000-000000000022', '2026-03-02 09:00:00+00', NULL),
	('01a2a7e6-8411-75c8-8356-5575a90d21e6', 17, 'crm.ContactRemoved', '00000000-0000-4000-8000-000000000011', 'Contact removed', true, '00000000-0000-4000-8000-000000000022', '2026-03-02 09:00:00+00', NULL),
	('01a2a7e6-8424-775a-b25b-699452207ea8', 18, 'crm.NoteRemoved', '00000000-0000-4000-8000-000000000012', 'Note removed', false, '00000000-0000-4000-8000-000000000031', '2026-03-02 09:00:00+00', NULL),
	('01a2a7e6-842f-7399-a93d-408d036a7144', 19, 'crm.NoteAdded', '00000000-0000-4000-8000-000000000011', 'Note added', false, '00000000-0000-4000-8000-000000000032', '2026-03-02 09:00:00+00', NULL),
	('01a2a7e6-8442-749a-9c10-75d37e0133b8', 20, 'crm.NoteEdited', '00000000-0000-4000-8000-000000000011', 'Note edited', false, '00000000-0000-4000-8000-000000000032', '2026-03-02 09:00:00+00', NULL),
	('01a2a7e6-8783-7648-a2bd-3f558a6f951c', 40, 'crm.CustomerErased', '00000000-0000-4000-8000-000000000012', 'Personal data erased', true, '00000000-0000-4000-8000-000000000012', '2026-03-02 09:00:00+00', '01a2a7e6-80c0-700b-a9cd-39df2fffe246'),
	('01a2a7e6-87e2-76fe-8074-35de4e116c6e', 54, 'crm.DealOpened', '00000000-0000-4000-8000-000000000011', 'Deal opened', false, '00000000-0000-4000-8000-000000000041', '2026-03-02 09:00:00+00', NULL),
	('01a2a7e6-87f0-72dd-8b8e-75a1545033c1', 57, 'crm.DealRenamed', '00000000-0000-4000-8000-000000000011', 'Deal renamed', false, '00000000-0000-4000-8000-000000000041', '2026-03-02 09:00:00+00', NULL),
	('01a2a7e6-87f0-72dd-8b8e-79fdc35d8787', 58, 'crm.DealRevised', '00000000-0000-4000-8000-000000000011', 'Deal terms changed', false, '00000000-0000-4000-8000-000000000041', '2026-03-02 09:00:00+00', NULL),
	('01a2a7e6-87f7-7149-ad82-b22739b08fe7', 59, 'crm.DealMoved', '00000000-0000-4000-8000-000000000011', 'Deal moved to another stage', false, '00000000-0000-4000-8000-000000000041', '2026-03-02 09:00:00+00', NULL),
	('01a2a7e6-8811-73ac-b0e8-f5f988208079', 62, 'crm.DealOpened', '00000000-0000-4000-8000-000000000011', 'Deal opened', false, '00000000-0000-4000-8000-000000000042', '2026-03-02 09:00:00+00', NULL),
	('01a2a7e6-8821-772f-80c9-94aa44287dd8', 65, 'crm.DealLost', '00000000-0000-4000-8000-000000000011', 'Deal lost', false, '00000000-0000-4000-8000-000000000042', '2026-03-02 09:00:00+00', NULL),
	('01a2a7e6-8835-75fc-9787-302144e39663', 68, 'crm.DealReopened', '00000000-0000-4000-8000-000000000011', 'Deal reopened', false, '00000000-0000-4000-8000-000000000042', '2026-03-02 09:00:00+00', NULL),
	('01a2a7e6-883b-766d-9453-194a3aa708ef', 71, 'crm.FollowUpPlanned', '00000000-0000-4000-8000-000000000011', 'Follow-up planned', false, '00000000-0000-4000-8000-000000000061', '2026-03-02 09:00:00+00', NULL),
	('01a2a7e6-8847-73ff-81e1-db1b74ca506a', 72, 'crm.FollowUpEdited', '00000000-0000-4000-8000-000000000011', 'Follow-up edited', false, '00000000-0000-4000-8000-000000000061', '2026-03-02 09:00:00+00', NULL),
	('01a2a7e6-8847-73ff-81e1-de1ca0506a34', 73, 'crm.FollowUpRescheduled', '00000000-0000-4000-8000-000000000011', 'Follow-up rescheduled', false, '00000000-0000-4000-8000-000000000061', '2026-03-02 09:00:00+00', NULL),
	('01a2a7e6-8855-776f-9844-0bc1d0f7c17b', 74, 'crm.FollowUpPlanned', '00000000-0000-4000-8000-000000000011', 'Follow-up planned', false, '00000000-0000-4000-8000-000000000062', '2026-03-02 09:00:00+00', NULL),
	('01a2a7e6-885b-74c8-99fe-0d09988b5beb', 75, 'crm.FollowUpPlanned', '00000000-0000-4000-8000-000000000011', 'Follow-up planned', false, '00000000-0000-4000-8000-000000000063', '2026-03-02 09:00:00+00', NULL),
	('01a2a7e6-8868-760c-bc39-e04c7f0768cb', 76, 'crm.FollowUpPlanned', '00000000-0000-4000-8000-000000000011', 'Follow-up planned', false, '00000000-0000-4000-8000-000000000064', '2026-03-02 09:00:00+00', NULL),
	('01a2a7e6-8875-715e-8781-f9945f7b9cd6', 77, 'crm.FollowUpCancelled', '00000000-0000-4000-8000-000000000011', 'Follow-up cancelled', false, '00000000-0000-4000-8000-000000000064', '2026-03-02 09:00:00+00', NULL),
	('01a2a7e6-88d2-774b-9b02-037c31fbf018', 82, 'crm.FollowUpBecameOverdue', '00000000-0000-4000-8000-000000000011', 'Follow-up became overdue', false, '00000000-0000-4000-8000-000000000063', '2026-03-03 09:00:00+00', NULL),
	('01a2a7e6-890c-77bf-ab9f-4b17e168a609', 85, 'crm.FollowUpCompleted', '00000000-0000-4000-8000-000000000011', 'Follow-up completed', false, '00000000-0000-4000-8000-000000000063', '2026-03-03 09:00:00+00', NULL);

INSERT INTO crm.contacts VALUES
	('00000000-0000-4000-8000-000000000021', '00000000-0000-4000-8000-000000000011', 'Front desk', NULL, '+44 20 7946 0123', 'front desk', '', '2026-03-02 09:00:00+00', 2);

INSERT INTO crm.customers VALUES
	('00000000-0000-4000-8000-000000000011', 'Harbour Books', 'harbour@example.com', true, false, 6, '2026-03-01 09:00:00+00', 'harbour books', 'harbour@example.com', '''arb'' ''boo'' ''bou'' ''har'' ''ks'' ''oks'' ''ook'' ''our'' ''r'' ''rbo'' ''s'' ''ur''', '''.co'' ''@ex'' ''amp'' ''arb'' ''bou'' ''com'' ''e.c'' ''exa'' ''har'' ''le.'' ''m'' ''mpl'' ''om'' ''our'' ''ple'' ''r@e'' ''rbo'' ''ur@'' ''xam'''),
	('00000000-0000-4000-8000-000000000012', NULL, NULL, false, true, 2, '2026-03-01 09:00:00+00', '', '', '', ''),
	('00000000-0000-4000-8000-000000000013', 'Mølle & 茶', 'mill@example.com', false, false, 1, '2026-03-03 09:00:00+00', 'mølle & 茶', 'mill@example.com', '''&'' ''e'' ''le'' ''lle'' ''møl'' ''øll'' ''茶''', '''.co'' ''@ex'' ''amp'' ''com'' ''e.c'' ''exa'' ''ill'' ''l@e'' ''le.'' ''ll@'' ''m'' ''mil'' ''mpl'' ''om'' ''ple'' ''xam''');

INSERT INTO crm.deal_steps VALUES
	('00000000-0000-4000-8000-000000000041', 1, '01a2a7e6-87a9-7149-bb57-012b42f98285', '2026-03-02 09:00:00+00'),
	('00000000-0000-4000-8000-000000000041', 4, '00000000-0000-4000-8000-000000000052', '2026-03-02 09:00:00+00'),
	('00000000-0000-4000-8000-000000000042', 1, '01a2a7e6-87a9-7149-bb57-012b42f98285', '2026-03-02 09:00:00+00'),
	('00000000-0000-4000-8000-000000000042', 2, NULL, '2026-03-02 09:00:00+00'),
	('00000000-0000-4000-8000-000000000042', 3, '01a2a7e6-87a9-7149-bb57-012b42f98285', '2026-03-02 09:00:00+00'),
	('00000000-0000-4000-8000-000000000042', 4, NULL, '2026-03-03 09:00:00+00');

INSERT INTO crm.deals VALUES
	('00000000-0000-4000-8000-000000000041', '00000000-0000-4000-8000-000000000011', '00000000-0000-4000-8000-000000000051', '00000000-0000-4000-8000-000000000052', 'Shelves', 'shelves', 250000, 'EUR', NULL, '{00000000-0000-4000-8000-000000000021}', 'open', NULL, '2026-03-02 09:00:00+00', 4),
	('00000000-0000-4000-8000-000000000042', '00000000-0000-4000-8000-000000000011', '00000000-0000-4000-8000-000000000051', '01a2a7e6-87a9-7149-bb57-012b42f98285', 'Till', 'till', 1000, 'EUR', NULL, '{}', 'won', NULL, '2026-03-02 09:00:00+00', 4);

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
	('01a2a7e6-82b3-7692-b937-28975d557183', '00000000-0000-4000-8000-000000000011', 'crm.CustomerRegistered', 'customer', '00000000-0000-4000-8000-000000000011', '2026-03-01 09:00:00+00', NULL, '{"name": null, "email": null, "customerId": "00000000-0000-4000-8000-000000000011"}', '{"name": "Harbour", "email": "old@example.com"}'),
	('01a2a7e6-8322-72c7-b90e-cc13a6a6fb12', '00000000-0000-4000-8000-000000000011', 'crm.CustomerArchived', 'customer', '00000000-0000-4000-8000-000000000011', '2026-03-01 09:00:00+00', NULL, '{"customerId": "00000000-0000-4000-8000-000000000011"}', NULL),
	('01a2a7e6-8336-718d-b772-13f608841c09', '00000000-0000-4000-8000-000000000011', 'crm.CustomerRestored', 'customer', '00000000-0000-4000-8000-000000000011', '2026-03-01 09:00:00+00', NULL, '{"customerId": "00000000-0000-4000-8000-000000000011"}', NULL),
	('01a2a7e6-8398-775d-a138-31eac69620b0', '00000000-0000-4000-8000-000000000011', 'crm.CustomerRenamed', 'customer', '00000000-0000-4000-8000-000000000011', '2026-03-02 09:00:00+00', '01a2a7e6-80c0-700b-a9cd-39df2fffe246', '{"name": null, "customerId": "00000000-0000-4000-8000-000000000011"}', '{"name": "Harbour Books"}'),
	('01a2a7e6-8398-775d-a138-3492a190f0c1', '00000000-0000-4000-8000-000000000011', 'crm.CustomerEmailChanged', 'customer', '00000000-0000-4000-8000-000000000011', '2026-03-02 09:00:00+00', '01a2a7e6-80c0-700b-a9cd-39df2fffe246', '{"email": null, "customerId": "00000000-0000-4000-8000-000000000011"}', '{"email": "harbour@example.com"}'),
	('01a2a7e6-83b7-73ac-9998-c6c0b13ecac9', '00000000-0000-4000-8000-000000000011', 'crm.CustomerPromotedToVip', 'customer', '00000000-0000-4000-8000-000000000011', '2026-03-02 09:00:00+00', NULL, '{"customerId": "00000000-0000-4000-8000-000000000011"}', NULL),
	('01a2a7e6-83ca-72f2-a228-7d9376b7d6e6', '00000000-0000-4000-8000-000000000011', 'crm.ContactAdded', 'contact', '00000000-0000-4000-8000-000000000021', '2026-03-02 09:00:00+00', NULL, '{"name": null, "email": null, "phone": null, "contactId": "00000000-0000-4000-8000-000000000021", "customerId": "00000000-0000-4000-8000-000000000011"}', '{"name": "Front desk"}'),
	('01a2a7e6-83ea-704b-8ae3-5380a65971fe', '00000000-0000-4000-8000-000000000011', 'crm.ContactChanged', 'contact', '00000000-0000-4000-8000-000000000021', '2026-03-02 09:00:00+00', NULL, '{"name": null, "email": null, "phone": null, "changed": ["phone"], "contactId": "00000000-0000-4000-8000-000000000021", "customerId": "00000000-0000-4000-8000-000000000011"}', '{"name": "Front desk", "phone": "+44 20 7946 0123"}'),
	('01a2a7e6-8402-74fc-9d23-563d14950356', '00000000-0000-4000-8000-000000000011', 'crm.ContactAdded', 'contact', '00000000-0000-4000-8000-000000000022', '2026-03-02 09:00:00+00', NULL, '{"name": null, "email": null, "phone": null, "contactId": "00000000-0000-4000-8000-000000000022", "customerId": "00000000-0000-4000-8000-000000000011"}', '{"name": "Back office"}'),
	('01a2a7e6-8411-75c8-8356-5575a90d21e6', '00000000-0000-4000-8000-000000000011', 'crm.ContactRemoved', 'contact', '00000000-0000-4000-8000-000000000022', '2026-03-02 09:00:00+00', NULL, '{"name": null, "contactId": "00000000-0000-4000-8000-000000000022", "customerId": "00000000-0000-4000-8000-000000000011"}', '{"name": "Back office"}'),
	('01a2a7e6-842f-7399-a93d-408d036a7144', '00000000-0000-4000-8000-000000000011', 'crm.NoteAdded', 'note', '00000000-0000-4000-8000-000000000032', '2026-03-02 09:00:00+00', NULL, '{"text": null, "noteId": "00000000-0000-4000-8000-000000000032", "createdAt": "2026-03-02T09:00:00.000Z", "customerId": "00000000-0000-4000-8000-000000000011"}', '{"text": "Draft"}'),
	('01a2a7e6-8442-749a-9c10-75d37e0133b8', '00000000-0000-4000-8000-000000000011', 'crm.NoteEdited', 'note', '00000000-0000-4000-8000-000000000032', '2026-03-02 09:00:00+00', NULL, '{"text": null, "noteId": "00000000-0000-4000-8000-000000000032", "customerId": "00000000-0000-4000-8000-000000000011"}', '{"text": "It''s open\non Sundays \\o/"}'),
	('01a2a7e6-82de-7119-ab00-9683c02f14f3', '00000000-0000-4000-8000-000000000012', 'crm.CustomerRegistered', 'customer', '00000000-0000-4000-8000-000000000012', '2026-03-01 09:00:00+00', NULL, '{"name": null, "email": null, "customerId": "00000000-0000-4000-8000-000000000012"}', NULL),
	('01a2a7e6-8306-7645-a77a-38e825a471bb', '00000000-0000-4000-8000-000000000012', 'crm.NoteAdded', 'note', '00000000-0000-4000-8000-000000000031', '2026-03-01 09:00:00+00', NULL, '{"text": null, "noteId": "00000000-0000-4000-8000-000000000031", "createdAt": "2026-03-01T09:00:00.000Z", "customerId": "00000000-0000-4000-8000-000000000012"}', NULL),
	('01a2a7e6-8424-775a-b25b-699452207ea8', '00000000-0000-4000-8000-000000000012', 'crm.NoteRemoved', 'note', '00000000-0000-4000-8000-000000000031', '2026-03-02 09:00:00+00', NULL, '{"noteId": "00000000-0000-4000-8000-000000000031", "customerId": "00000000-0000-4000-8000-000000000012"}', NULL),
	('01a2a7e6-8783-7648-a2bd-3f558a6f951c', '00000000-0000-4000-8000-000000000012', 'crm.CustomerErased', 'customer', '00000000-0000-4000-8000-000000000012', '2026-03-02 09:00:00+00', '01a2a7e6-80c0-700b-a9cd-39df2fffe246', '{"customerId": "00000000-0000-4000-8000-000000000012"}', NULL),
	('01a2a7e6-87e2-76fe-8074-35de4e116c6e', '00000000-0000-4000-8000-000000000011', 'crm.DealOpened', 'deal', '00000000-0000-4000-8000-000000000041', '2026-03-02 09:00:00+00', NULL, '{"terms": {"value": 1000, "currency": "EUR", "contactIds": [], "expectedCloseDate": null}, "title": null, "dealId": "00000000-0000-4000-8000-000000000041", "stageId": "01a2a7e6-87a9-7149-bb57-012b42f98285", "customerId": "00000000-0000-4000-8000-000000000011", "pipelineId": "00000000-0000-4000-8000-000000000051"}', '{"title": "Draft"}'),
	('01a2a7e6-87f0-72dd-8b8e-75a1545033c1', '00000000-0000-4000-8000-000000000011', 'crm.DealRenamed', 'deal', '00000000-0000-4000-8000-000000000041', '2026-03-02 09:00:00+00', NULL, '{"title": null, "dealId": "00000000-0000-4000-8000-000000000041", "customerId": "00000000-0000-4000-8000-000000000011"}', '{"title": "Shelves"}'),
	('01a2a7e6-87f0-72dd-8b8e-79fdc35d8787', '00000000-0000-4000-8000-000000000011', 'crm.DealRevised', 'deal', '00000000-0000-4000-8000-000000000041', '2026-03-02 09:00:00+00', NULL, '{"terms": {"value": 250000, "currency": "EUR", "contactIds": ["00000000-0000-4000-8000-000000000021"], "expectedCloseDate": null}, "dealId": "00000000-0000-4000-8000-000000000041", "changed": ["value", "contactIds"], "customerId": "00000000-0000-4000-8000-000000000011"}', NULL),
	('01a2a7e6-87f7-7149-ad82-b22739b08fe7', '00000000-0000-4000-8000-000000000011', 'crm.DealMoved', 'deal', '00000000-0000-4000-8000-000000000041', '2026-03-02 09:00:00+00', NULL, '{"dealId": "00000000-0000-4000-8000-000000000041", "stageId": "00000000-0000-4000-8000-000000000052", "customerId": "00000000-0000-4000-8000-000000000011"}', NULL),
	('01a2a7e6-8811-73ac-b0e8-f5f988208079', '00000000-0000-4000-8000-000000000011', 'crm.DealOpened', 'deal', '00000000-0000-4000-8000-000000000042', '2026-03-02 09:00:00+00', NULL, '{"terms": {"value": 1000, "currency": "EUR", "contactIds": [], "expectedCloseDate": null}, "title": null, "dealId": "00000000-0000-4000-8000-000000000042", "stageId": "01a2a7e6-87a9-7149-bb57-012b42f98285", "customerId": "00000000-0000-4000-8000-000000000011", "pipelineId": "00000000-0000-4000-8000-000000000051"}', '{"title": "Till"}'),
	('01a2a7e6-8821-772f-80c9-94aa44287dd8', '00000000-0000-4000-8000-000000000011', 'crm.DealLost', 'deal', '00000000-0000-4000-8000-000000000042', '2026-03-02 09:00:00+00', NULL, '{"dealId": "00000000-0000-4000-8000-000000000042", "reason": null, "customerId": "00000000-0000-4000-8000-000000000011"}', '{"reason": "Too dear"}'),
	('01a2a7e6-8835-75fc-9787-302144e39663', '00000000-0000-4000-8000-000000000011', 'crm.DealReopened', 'deal', '00000000-0000-4000-8000-000000000042', '2026-03-02 09:00:00+00', NULL, '{"dealId": "00000000-0000-4000-8000-000000000042", "stageId": "01a2a7e6-87a9-7149-bb57-012b42f98285", "customerId": "00000000-0000-4000-8000-000000000011"}', NULL),
	('01a2a7e6-883b-766d-9453-194a3aa708ef', '00000000-0000-4000-8000-000000000011', 'crm.FollowUpPlanned', 'follow-up', '00000000-0000-4000-8000-000000000061', '2026-03-02 09:00:00+00', NULL, '{"text": null, "dueAt": "2026-03-05T09:00:00.000Z", "dealId": "00000000-0000-4000-8000-000000000041", "customerId": "00000000-0000-4000-8000-000000000011", "followUpId": "00000000-0000-4000-8000-000000000061"}', '{"text": "Draft"}'),
	('01a2a7e6-8847-73ff-81e1-db1b74ca506a', '00000000-0000-4000-8000-000000000011', 'crm.FollowUpEdited', 'follow-up', '00000000-0000-4000-8000-000000000061', '2026-03-02 09:00:00+00', NULL, '{"text": null, "dealId": "00000000-0000-4000-8000-000000000041", "customerId": "00000000-0000-4000-8000-000000000011", "followUpId": "00000000-0000-4000-8000-000000000061"}', '{"text": "Call"}'),
	('01a2a7e6-8847-73ff-81e1-de1ca0506a34', '00000000-0000-4000-8000-000000000011', 'crm.FollowUpRescheduled', 'follow-up', '00000000-0000-4000-8000-000000000061', '2026-03-02 09:00:00+00', NULL, '{"dueAt": "2026-03-06T09:00:00.000Z", "dealId": "00000000-0000-4000-8000-000000000041", "customerId": "00000000-0000-4000-8000-000000000011", "followUpId": "00000000-0000-4000-8000-000000000061"}', NULL),
	('01a2a7e6-8855-776f-9844-0bc1d0f7c17b', '00000000-0000-4000-8000-000000000011', 'crm.FollowUpPlanned', 'follow-up', '00000000-0000-4000-8000-000000000062', '2026-03-02 09:00:00+00', NULL, '{"text": null, "dueAt": "2026-03-07T09:00:00.000Z", "dealId": "00000000-0000-4000-8000-000000000042", "customerId": "00000000-0000-4000-8000-000000000011", "followUpId": "00000000-0000-4000-8000-000000000062"}', '{"text": "Visit"}'),
	('01a2a7e6-885b-74c8-99fe-0d09988b5beb', '00000000-0000-4000-8000-000000000011', 'crm.FollowUpPlanned', 'follow-up', '00000000-0000-4000-8000-000000000063', '2026-03-02 09:00:00+00', NULL, '{"text": null, "dueAt": "2026-03-02T10:00:00.000Z", "dealId": "00000000-0000-4000-8000-000000000041", "customerId": "00000000-0000-4000-8000-000000000011", "followUpId": "00000000-0000-4000-8000-000000000063"}', '{"text": "Measure"}'),
	('01a2a7e6-8868-760c-bc39-e04c7f0768cb', '00000000-0000-4000-8000-000000000011', 'crm.FollowUpPlanned', 'follow-up', '00000000-0000-4000-8000-000000000064', '2026-03-02 09:00:00+00', NULL, '{"text": null, "dueAt": "2026-03-08T09:00:00.000Z", "dealId": "00000000-0000-4000-8000-000000000041", "customerId": "00000000-0000-4000-8000-000000000011", "followUpId": "00000000-0000-4000-8000-000000000064"}', '{"text": "Write"}'),
	('01a2a7e6-8875-715e-8781-f9945f7b9cd6', '00000000-0000-4000-8000-000000000011', 'crm.FollowUpCancelled', 'follow-up', '00000000-0000-4000-8000-000000000064', '2026-03-02 09:00:00+00', NULL, '{"dealId": "00000000-0000-4000-8000-000000000041", "customerId": "00000000-0000-4000-8000-000000000011", "followUpId": "00000000-0000-4000-8000-000000000064"}', NULL),
	('01a2a7e6-88d2-774b-9b02-037c31fbf018', '00000000-0000-4000-8000-000000000011', 'crm.FollowUpBecameOverdue', 'follow-up', '00000000-0000-4000-8000-000000000063', '2026-03-03 09:00:00+00', NULL, '{"dealId": "00000000-0000-4000-8000-000000000041", "customerId": "00000000-0000-4000-8000-000000000011", "followUpId": "00000000-0000-4000-8000-000000000063"}', NULL),
	('01a2a7e6-890c-77bf-ab9f-4b17e168a609', '00000000-0000-4000-8000-000000000011', 'crm.FollowUpCompleted', 'follow-up', '00000000-0000-4000-8000-000000000063', '2026-03-03 09:00:00+00', NULL, '{"dealId": "00000000-0000-4000-8000-000000000041", "customerId": "00000000-0000-4000-8000-000000000011", "followUpId": "00000000-0000-4000-8000-000000000063"}', NULL),
	('01a2a7e6-8d56-75a9-8f07-93c41c481ec7', '00000000-0000-4000-8000-000000000013', 'crm.CustomerRegistered', 'customer', '00000000-0000-4000-8000-000000000013', '2026-03-03 09:00:00+00', NULL, '{"name": null, "email": null, "customerId": "00000000-0000-4000-8000-000000000013"}', '{"name": "Mølle & 茶", "email": "mill@example.com"}'),
	('01a2a7e6-8d9c-72a6-9dcc-efc177fc44de', '00000000-0000-4000-8000-000000000011', 'crm.DealWon', 'deal', '00000000-0000-4000-8000-000000000042', '2026-03-03 09:00:00+00', NULL, '{"dealId": "00000000-0000-4000-8000-000000000042", "customerId": "00000000-0000-4000-8000-000000000011"}', NULL);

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

