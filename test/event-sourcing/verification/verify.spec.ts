import { expect, it, jest } from '@jest/globals';
import { Logger } from '@nestjs/common';
import {
  Aggregate,
  AggregateRepository,
  DomainEvent,
  EventSourcedAggregate,
  On,
} from '../../../src/event-sourcing/index.js';
import { inScope, ROOT_SCOPE } from '../../../src/event-sourcing/scope.js';
import { Verifier } from '../../../src/event-sourcing/verification/verifier.js';
import { bank, MoneyDeposited } from '../../support/bank.js';
import { eventually } from '../../support/eventually.js';
import { openStore } from '../transfer/stores.js';

async function verify(store, onMismatch?: () => Promise<unknown>) {
  const found: string[] = [];
  await store.host.get(Verifier).run(async ({ check, streamId, message }) => {
    // Damage to the log also shows in the read model, which has tests of its own.
    if (check === 'projections') return;
    found.push(`${check} ${streamId}: ${message}`);
    await inScope(ROOT_SCOPE, () => onMismatch?.());
  });
  return found;
}

const change = (set: string) => `UPDATE annals.events SET ${set} WHERE stream_id = 'a' AND version = 2`;
const remove = (versions: string) =>
  `DELETE FROM annals.events WHERE stream_id = 'a' AND version IN (${versions})`;

it.each<[string, string, RegExp[]]>([
  ['nothing in a sound store', 'SELECT', []],
  ['a hole', remove('2'), [/^versions a: Version 2 is missing/]],
  ['a missing start', remove('1, 2'), [/^versions a: Versions 1 to 2 are missing/, /^unique-keys a/]],
  ['events out of order', change('position = 99'), [/^versions a: Version 3 comes before version 2/]],
  [
    'a change of stream type',
    change(`stream_type = 'x'`),
    [/Version 2 has another/, /Version 3 has another/],
  ],
  [
    'an unknown name',
    change(`type = 'bank.Gone'`),
    [/^events a: Version 2 .*position 2.*bank.Gone/, /not replay/],
  ],
  ['an unknown schema version', change('schema_version = 9'), [/^events a: .*version 9/, /not replay/]],
  ['metadata that is no object', change(`metadata = '[]'`), [/^events a: .* no object/]],
  [
    'a lost key',
    `DELETE FROM annals.unique_keys WHERE stream_id = 'a'`,
    [/^unique-keys a: It claims a bank.name/],
  ],
  [
    'a key of the wrong stream',
    `UPDATE annals.unique_keys SET stream_id = 'b'`,
    [/^unique-keys a: It claims/, /^unique-keys b: .* does not claim/],
  ],
  [
    'a key without a stream',
    `INSERT INTO annals.unique_keys (hash, name, stream_id) VALUES ('h', 'bank.name', 'gone')`,
    [/^unique-keys gone: A bank.name \(h\)/],
  ],
])('reports %s', async (_, damage, expected) => {
  const store = await openStore({ ...bank, typeorm: { poolSize: 1 } });
  await store.openAccount('a', 1, 2, 3);
  await store.openAccount('b');
  await store.damage(damage);
  const found = await verify(store);
  expect(found).toHaveLength(expected.length);
  expect(found).toEqual(expect.arrayContaining(expected.map((pattern) => expect.stringMatching(pattern))));
});

it('reads a long stream to its end', async () => {
  const store = await openStore();
  await store.openAccount('a');
  await store.sql(`
    INSERT INTO annals.events (recorded_at, id, version, schema_version, stream_id, stream_type, type, data, metadata)
    SELECT now(), gen_random_uuid(), n, 1, 'a', 'bank.Account', 'bank.AccountOpened',
           jsonb_build_object('name', CASE n WHEN 1200 THEN 'a' ELSE 'other' END), '{}'
    FROM generate_series(2, 1200) AS n`);
  expect(await verify(store)).toEqual([]);
});

it('sees one moment, whatever is written while it runs', async () => {
  const store = await openStore();
  await store.openAccount('a', 1, 2);
  await store.damage(remove('2'));
  const renameMeanwhile = () =>
    store.sql(`
      INSERT INTO annals.events (recorded_at, id, version, schema_version, stream_id, stream_type, type, data, metadata)
      VALUES (now(), gen_random_uuid(), 4, 1, 'a', 'bank.Account', 'bank.AccountOpened', '{"name":"new"}', '{}')`);
  expect(await verify(store, renameMeanwhile)).toEqual(['versions a: Version 2 is missing.']);
  expect(await verify(store)).toHaveLength(3);
});

@Aggregate('bank.Jar', { snapshots: { every: 2 } })
class Jar extends EventSourcedAggregate {
  total = 0;

  override uniqueKeys() {
    return { 'bank.jar': `${this.id} ${this.version}` };
  }

  @On(MoneyDeposited)
  protected deposited({ amount }: MoneyDeposited) {
    this.total += amount;
  }
}

const fill = (store, id: string) =>
  store.commands.transaction(async () => {
    const jar = await store.host.get(AggregateRepository).loadOrCreate(Jar, id);
    for (const amount of [1, 2]) jar.apply(new MoneyDeposited(id, amount));
  });

it.each([
  ['is damaged', `UPDATE annals.snapshots SET state = state || ' '`, /^snapshots a: At version 2: .*damaged/],
  [
    'differs from replay',
    change(`data = data || '{"amount":9}'`),
    /^snapshots a: .*differs from replay in total/,
  ],
])('reports a snapshot that %s', async (_, damage, expected) => {
  const store = await openStore();
  await fill(store, 'a');
  await eventually(async () => expect(await store.sql('SELECT FROM annals.snapshots')).toHaveLength(1));
  expect(await verify(store)).toEqual([]);
  await store.damage(damage);
  expect(await verify(store)).toEqual([expect.stringMatching(expected)]);
});

@DomainEvent('bank.CardSigned', { personal: ['holder'] })
class CardSigned {
  constructor(readonly holder: string) {}
}

@Aggregate('bank.Card', { snapshots: { every: 2 } })
class Card extends EventSourcedAggregate {
  static strict = false;
  holder = '';

  override uniqueKeys() {
    return { 'bank.card': this.id };
  }

  @On(CardSigned)
  protected signed({ holder }: CardSigned) {
    if (Card.strict && this.holder) throw new Error(`${holder} cannot sign after ${this.holder} did`);
    this.holder = holder;
  }
}

it('quotes the error of a replay without the personal data of its stream', async () => {
  const store = await openStore();
  await store.commands.transaction(async () => {
    const card = store.host.get(AggregateRepository).create(Card, 'c');
    for (const holder of ['Ada Lovelace', 'Grace Hopper']) card.apply(new CardSigned(holder));
  });
  await eventually(async () => expect(await store.sql('SELECT FROM annals.snapshots')).toHaveLength(1));
  Card.strict = true;
  expect(await verify(store)).toEqual([
    expect.stringMatching(/^snapshots c: .*: \[filtered] cannot sign after \[filtered] did$/),
    expect.stringMatching(/^unique-keys c: .*replay\. \[filtered] cannot sign after \[filtered] did$/),
  ]);
});

it('logs a snapshot that fails without the personal data of its stream', async () => {
  const store = await openStore();
  const warn = jest.spyOn(Logger.prototype, 'warn').mockImplementation(() => undefined);
  await store.commands.transaction(async () => {
    Card.strict = false;
    const card = store.host.get(AggregateRepository).create(Card, 'c');
    for (const holder of ['Ada Lovelace', 'Grace Hopper']) card.apply(new CardSigned(holder));
    Card.strict = true;
  });
  await eventually(async () =>
    expect(warn).toHaveBeenCalledWith(
      'A snapshot of a bank.Card was not stored: [filtered] cannot sign after [filtered] did',
    ),
  );
  warn.mockRestore();
});

it('reports nothing while commands keep changing streams, keys and snapshots', async () => {
  const store = await openStore();
  let [writing, written] = [true, 0];
  const writers = ['a', 'b', 'c'].map(async (id) => {
    for (; writing; written++) await fill(store, id);
  });
  try {
    for (let runs = 0; runs < 10 || written < 60; runs++) expect(await verify(store)).toEqual([]);
  } finally {
    writing = false;
    await Promise.all(writers);
  }
});
