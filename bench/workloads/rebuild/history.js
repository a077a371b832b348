export const EVENTS_PER_STREAM = 10;

/** A query for the `id`, `version` and `amount` of each deposit. A stream's events are next to each other. */
export const deposits = (streams) => `
  SELECT overlay(overlay(md5(stream::text) PLACING '4' FROM 13) PLACING '8' FROM 17)::uuid AS id,
         version, 1 + (stream * version) % 97 AS amount
  FROM generate_series(1, ${streams}) AS stream, generate_series(1, ${EVENTS_PER_STREAM}) AS version
  ORDER BY stream, version`;

/** A query for what the read model must hold. */
export const sums = (streams) =>
  `SELECT id, sum(amount)::integer AS total FROM (${deposits(streams)}) AS deposit GROUP BY id`;

/** Stores the deposits as Annals' events, with the metadata of one command for each stream. */
export const annalsHistory = (streams) => `
  INSERT INTO annals.events
    (recorded_at, id, command_id, version, schema_version, stream_id, stream_type, type, data, metadata)
  SELECT now(), uuidv7(), id, version, 1, id, 'bank.Account', 'bank.MoneyDeposited',
         jsonb_build_object('accountId', id, 'amount', amount),
         jsonb_build_object('correlationId', id, 'causationId', id)
  FROM (${deposits(streams)}) AS deposit`;
