import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { toTrigrams } from '../../../dist/crm/customer-list/trigrams.js';

const FIRST =
  'Ada Ben Carla Dmitri Elif Farid Grace Hugo Ines Jonas Keiko Liam Maya Noor Olga Pablo Rosa Sven Tariq Uma'.split(
    ' ',
  );
const SYLLABLES =
  'al ber cas den er fen gar hol in jo kow lan mar nor os pet quin ros son tan ul vic wes yam zim'.split(' ');
const DOMAINS = ['example.com', 'mail.example.org', 'shop.example.net'];

/** Gives whole numbers below a bound, the same ones in every run. */
export function seededRandom(seed) {
  return (bound) => (seed = (seed * 48_271) % 2_147_483_647) % bound;
}

/** Twenty first names, some 16,000 last names, and one customer in ten without an address. All ASCII. */
export function makeCustomers(count) {
  const random = seededRandom(1);
  const pick = (list) => list[random(list.length)];
  return Array.from({ length: count }, (_, n) => {
    const first = pick(FIRST);
    const last = Array.from({ length: 2 + random(2) }, () => pick(SYLLABLES)).join('');
    const email = n % 10 === 0 ? null : `${first.toLowerCase()}.${last}${n}@${pick(DOMAINS)}`;
    const name = `${first} ${last[0].toUpperCase()}${last.slice(1)}`;
    const createdAt = new Date(Date.UTC(2024, 0, 1) + n * 60_000).toJSON();
    const keys = { name: name.toLowerCase(), email: email ?? '', createdAt };
    return { view: { id: randomUUID(), name, email, vip: false, archived: false, version: 1 }, keys };
  });
}

/** Writes the read model alone: the measured routes read no event, and an import would not fit a quick run. */
export async function store(url, customers) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    await client.query("SET annals.projecting = 'on'");
    const inserts = [];
    for (let at = 0; at < customers.length; at += 5000) {
      const rows = JSON.stringify(customers.slice(at, at + 5000).map(toRow));
      await inserts.pop();
      inserts.push(
        client.query(
          'INSERT INTO crm.customers SELECT * FROM json_populate_recordset(NULL::crm.customers, $1)',
          [rows],
        ),
      );
    }
    await inserts.pop();
    // Autovacuum would do this within a minute.
    await client.query('VACUUM ANALYZE crm.customers');
  } finally {
    await client.end();
  }
}

function toRow({ view, keys }) {
  return {
    ...view,
    registered_at: keys.createdAt,
    folded_name: keys.name,
    folded_email: keys.email,
    name_trigrams: toTrigrams(keys.name),
    email_trigrams: toTrigrams(keys.email),
  };
}
