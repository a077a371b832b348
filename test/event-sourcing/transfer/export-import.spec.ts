import { expect, it } from '@jest/globals';
import { readFile } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';
import { Projection, On, UniqueKeyTakenError } from '../../../src/event-sourcing/index.js';
import { inScope, ROOT_SCOPE } from '../../../src/event-sourcing/scope.js';
import { Checksums } from '../../../src/event-sourcing/transfer/export-format.js';
import { EXPORTED_TABLES } from '../../../src/event-sourcing/transfer/exported-tables.js';
import { Balance, bank, DepositMoney, MoneyDeposited, OpenAccount } from '../../support/bank.js';
import { openStore } from './stores.js';

const contents = (store) =>
  Promise.all(
    EXPORTED_TABLES.map(({ name, order }) =>
      store.sql(`SELECT t::text FROM annals.${name} t ORDER BY ${order}`),
    ),
  );
const balances = (store) => store.sql('SELECT * FROM bank.balances ORDER BY 1');

async function sample() {
  const store = await openStore();
  await store.openAccount('Zoë 😀 "\\\r\n\u2028', 5, 7);
  await store.openAccount('b', 1);
  return store;
}

/** The file as another program would write it: with these lines, and the right checksums. */
function resealed(file: string, change: (lines: string[]) => void) {
  const lines = file
    .trimEnd()
    .split('\n')
    .map((line) => line.replace(/,"crc":"\w+"\}$/, '}'));
  const trailer = JSON.parse(lines.pop()!);
  change(lines);
  const checksums = new Checksums();
  const sealed = lines.map((line) => checksums.seal(line));
  return [...sealed, checksums.seal(JSON.stringify({ ...trailer, sha256: checksums.sha256 }))].join('\n');
}

it('restores every row exactly, builds the read models and carries on, on a pool of one', async () => {
  const source = await sample();
  const deposit = (store) =>
    store.commands.execute(DepositMoney.of({ accountId: 'b', amount: 2 }), { idempotencyKey: 'once' });
  await source.sql(`SELECT setval('annals.event_positions', 5000000000)`);
  await deposit(source);
  await source.damage(`
    UPDATE annals.events SET recorded_at = '2020-02-29 23:59:59.123456+05:30',
      metadata = '{"big": 12345678901234567890123, "scale": 1.10, "tiny": 1e-400, "__proto__": null}'
    WHERE position = 1`);
  const file = await source.exported();

  const target = await openStore({
    ...bank,
    typeorm: { poolSize: 1, extra: { options: '-c timezone=Asia/Tokyo' } },
  });
  expect(await target.import(file)).toMatchObject({ events: 6, commands: 6, unique_keys: 2, answers: 1 });
  expect(await contents(target)).toEqual(await contents(source));
  expect(await balances(target)).toEqual(await balances(source));
  expect(await target.exported()).toBe(file);

  await deposit(target);
  await expect(target.commands.execute(OpenAccount.of({ accountId: 'c', name: 'b' }))).rejects.toThrow(
    UniqueKeyTakenError,
  );
  await target.commands.execute(DepositMoney.of({ accountId: 'b', amount: 10 }));
  expect(await balances(target)).toContainEqual({ accountId: 'b', total: 13 });
  expect(await target.sql('SELECT max(position) FROM annals.events')).toEqual([{ max: '5000000002' }]);
});

it('exports every table of the store that is not known to be derived', async () => {
  const derived = [
    'erasures',
    'nodes',
    'personal_columns',
    'projection_copies',
    'projection_epoch',
    'projections',
    'snapshots',
  ];
  const tables = await (await openStore()).sql(`SELECT tablename FROM pg_tables WHERE schemaname = 'annals'`);
  const kept = tables.map(({ tablename }) => tablename).filter((name) => !derived.includes(name));
  expect(EXPORTED_TABLES.map(({ name }) => name).sort()).toEqual(kept.sort());
});

it('exports one moment while commands go on', async () => {
  const source = await sample();
  const before = await source.exported();
  const writer = await openStore(bank, source.url);
  let written = 0;
  expect(
    await source.exported(() => inScope(ROOT_SCOPE, () => writer.openAccount(`late-${written++}`))),
  ).toBe(before);
  expect(written).toBeGreaterThan(2);
});

it('takes more rows than fit into a batch', async () => {
  const source = await sample();
  await source.sql(`
    INSERT INTO annals.events (recorded_at, id, version, schema_version, stream_id, stream_type, type, data, metadata)
    SELECT now(), gen_random_uuid(), n + 2, 1, 'b', 'bank.Account', 'bank.MoneyDeposited', '{"accountId":"b","amount":1}', '{}'
    FROM generate_series(1, 6000) AS n`);
  const target = await openStore();
  expect(await target.import(await source.exported())).toMatchObject({ events: 6005 });
  expect(await balances(target)).toContainEqual({ accountId: 'b', total: 6001 });
});

it('imports a file of format version 1 as Windows tools save it', async () => {
  const file = await readFile(new URL('fixtures/version-1.jsonl', import.meta.url), 'utf8');
  const target = await openStore();
  await target.import(Buffer.from(`\uFEFF${file.replaceAll('\n', '\r\n')}`, 'utf16le'));
  expect(await balances(target)).toEqual([{ accountId: 'zoë', total: 12 }]);
});

it('names the line of a damaged file, and changes nothing', async () => {
  const file = await (await sample()).exported();
  const lines = file.trimEnd().split('\n');
  const edited = (change) => resealed(file, change);
  const target = await openStore();
  const empty = await target.exported();
  const cases: [string | Buffer, RegExp][] = [
    ['', /Line 1 .* empty/],
    ['name,email\n', /Line 1 is not the header/],
    [gzipSync(file), /Line 1 .* compressed/],
    [file.replace('"amount": 7', '"amount": 8'), /Line 4 does not match its checksum/],
    [lines.filter((_, index) => index !== 2).join('\n'), /Line 3 .* a line before it is missing/],
    [lines.slice(0, -1).join('\n'), /Line 13 .* cut off/],
    [lines.slice(0, 8).join('\n').slice(0, -30), /Line 8 .* cut off/],
    [file + file, /Line 15 comes after the end/],
    [Buffer.from(file, 'latin1'), /Line 2 /],
    [file.replace('"version":1', '"version":2'), /Line 1 names format version 2/],
    [edited((all) => (all[0] = all[0].replace('"answers"', '"later"'))), /Line 1 names the table "later"/],
    [edited((all) => (all[0] = all[0].replace('"hash"', '"later"'))), /Line 1 names the column "later"/],
    [edited((all) => all.pop()), /Line 13 has counts/],
    [edited((all) => (all[4] = all[2])), /Line 5 cannot be stored.*duplicate key/],
    [edited((all) => (all[3] = all[3].replace('"version": 3', '"version": "x"'))), /Line 4 cannot be stored/],
    [edited((all) => (all[3] = '{"table":"projections","row":{}}')), /Line 4 is not a row/],
  ];
  for (const [damaged, message] of cases) {
    await expect(target.import(damaged)).rejects.toThrow(message);
    expect([await target.exported(), await balances(target)]).toEqual([empty, []]);
  }
  expect(await target.import(file)).toMatchObject({ events: 5 });
});

it('refuses a store that is in use, and lets only one of two imports through', async () => {
  const file = await (await sample()).exported();
  const target = await openStore();
  const outcomes = await Promise.allSettled([target.import(file), target.import(file)]);
  expect(outcomes.filter(({ status }) => status === 'rejected')).toMatchObject([
    { reason: { code: 'store-not-empty' } },
  ]);
  expect(await target.exported()).toBe(file);
});

it('imports nothing when a projection fails', async () => {
  @Projection({ name: 'failing', version: 1, entities: [Balance] })
  class Failing {
    @On(MoneyDeposited)
    deposited(_event: MoneyDeposited) {
      throw new Error('not today');
    }
  }
  const target = await openStore({ providers: [Failing], entities: [Balance] });
  await expect(target.import(await (await sample()).exported())).rejects.toThrow(
    /failing failed .* not today/s,
  );
  expect(await target.sql('SELECT FROM annals.events')).toEqual([]);
});
