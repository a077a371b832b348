import { readFileSync } from 'node:fs';

const changeWrites = (change) => ({
  file: 'store/postgres/postgres-event-store.js',
  from: /\n\s+write\(write\) \{/,
  to: `$& write = { ...write, ${change} };`,
});

/**
 * How to break each guard: a patch to a module of dist, made in memory as it loads, and perhaps SQL. `shows`
 * is the check that has to notice.
 */
export const GUARDS = {
  'version-check': {
    ...changeWrites('expected: []'),
    sql: 'ALTER TABLE annals.events DROP CONSTRAINT events_stream_version; CREATE INDEX ON annals.events (stream_id, version)',
    shows: 'stale',
  },
  'read-check': {
    ...changeWrites(
      'expected: write.expected.filter((one) => write.events.some((event) => event.streamId === one.streamId))',
    ),
    shows: 'stale',
  },
  idempotency: { ...changeWrites('answer: undefined'), shows: 'acknowledged' },
  'unique-keys': { ...changeWrites('uniqueKeys: []'), shows: 'names' },
  'log-order': {
    file: 'store/postgres/log-order.js',
    from: /least\(head,/,
    to: 'greatest(head,',
    shows: 'read-models',
  },
  'lease-fence': {
    file: 'subscriptions/checkpoint.js',
    from: /WHERE NOT EXISTS \(SELECT FROM moved\)/,
    to: 'WHERE false',
    shows: 'subscriber',
  },
  checkpoint: {
    file: 'subscriptions/handover.js',
    from: /return this\.inUnit\(subscriber, events, terms\);/,
    to: 'return this.inUnit(subscriber, events, { erasures }).then(() => this.table.database.commit(statements));',
    shows: 'subscriber',
  },
  'cut-over-barrier': {
    file: 'projections/state/writer-barrier.js',
    from: /takeLocks\(planLocks\(types/,
    to: 'takeLocks(planLocks([]',
    shows: 'read-models',
  },
  'durable-commit': {
    file: 'database/own-transaction.js',
    from: /set_config\('synchronous_commit', 'on'/,
    to: "set_config('synchronous_commit', 'off'",
    shows: 'acknowledged',
  },
};

/** The module with the guard broken. Throws if the patch no longer applies. */
export function brokenModule(guard) {
  const { file, from, to } = GUARDS[guard];
  const url = new URL(`../dist/event-sourcing/${file}`, import.meta.url);
  const source = readFileSync(url, 'utf8');
  const places = source.match(new RegExp(from, 'g'))?.length ?? 0;
  if (places !== 1)
    throw new Error(`Cannot break ${guard}: ${file} has ${from} ${places} times. Mend chaos/guards.js.`);
  return { url: url.href, source: source.replace(from, to) };
}
