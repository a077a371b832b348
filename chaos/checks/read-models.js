export const READ_MODELS = [
  { name: 'bank.balances', background: false },
  { name: 'bank.statements', background: true },
];

/**
 * Compares a read model with a replay in plain SQL, at one moment. Unless it has caught up, one that is written
 * in the background is compared up to the last event that it holds.
 */
export async function wrongRows(server, { name, background }, { caughtUp }) {
  const upTo = background && !caughtUp ? `AND position <= (SELECT max(position) FROM ${name})` : '';
  const rows = await server.query(`
    BEGIN;
    LOCK TABLE ${name} IN ACCESS SHARE MODE;
    SELECT account, (stored.total, stored.events, stored.version)::text AS has,
           (replay.total, replay.events, replay.version)::text AS wants
    FROM ${name} AS stored FULL JOIN (
      SELECT stream_id AS account, sum((data ->> 'change')::int) AS total, count(*) AS events, max(version) AS version
      FROM annals.events WHERE stream_type = 'bank.Account' ${upTo} GROUP BY stream_id
    ) AS replay USING (account)
    WHERE (stored.total, stored.events, stored.version) IS DISTINCT FROM (replay.total, replay.events, replay.version)`);
  return rows.map(
    ({ account, has, wants }) => `${name} has ${has} for ${account}, and a replay gives ${wants}`,
  );
}
