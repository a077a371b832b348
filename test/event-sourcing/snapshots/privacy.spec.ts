import { afterEach, expect, it, jest } from '@jest/globals';
import { randomUUID } from 'node:crypto';
import { PersonalData, TimeTravel } from '../../../src/event-sourcing/index.js';
import { SnapshotKeys } from '../../../src/event-sourcing/snapshots/snapshot-keys.js';
import { SnapshotTable } from '../../../src/event-sourcing/snapshots/snapshot-table.js';
import { twoNodes } from '../commands/two-nodes.js';
import { bookings, Ledger, load, problemsOf, Signed, write } from './ledger.js';

const { a, b, sql } = twoNodes();
const rowsOf = (id: string) => sql('SELECT * FROM annals.snapshots WHERE stream_id = $1', id);
const erase = (subject: string) => b.host.get(PersonalData).erase(subject);
const BOTH = ['Ada Lovelace/pin-1815', 'Alan Turing/pin-1912'];
const WITHOUT_ADA = ['null/null', BOTH[1]];

afterEach(() => void jest.restoreAllMocks());

function signAs(ada: string) {
  const signed = [
    new Signed(ada, 'Ada Lovelace', 'pin-1815'),
    new Signed(randomUUID(), 'Alan Turing', 'pin-1912'),
  ];
  return write(a, [...signed, ...bookings(1)]);
}

it('encrypts the snapshot of a stream with personal data, also the later ones that build on it', async () => {
  const id = await signAs(randomUUID());
  await write(a, bookings(3), id);
  const [row] = await rowsOf(id);
  expect(row).toMatchObject({ version: 6, key_ids: [expect.any(String), expect.any(String)] });
  expect(JSON.stringify(row) + Buffer.from(row.state, 'base64').toString()).not.toMatch(
    /Lovelace|pin-1|signatures/,
  );
  expect(await load(b, id)).toMatchObject({ ledger: { signatures: BOTH }, replayed: 0 });
  expect(await problemsOf(b, id)).toEqual([undefined]);
});

it('loses the data of one erased subject, keeps that of the other, and takes a new snapshot', async () => {
  const ada = randomUUID();
  const id = await signAs(ada);
  await erase(ada);
  expect(await rowsOf(id)).toEqual([]);
  expect(await load(a, id)).toMatchObject({ ledger: { signatures: WITHOUT_ADA }, replayed: 3 });
  expect(await load(a, id)).toMatchObject({ ledger: { signatures: WITHOUT_ADA }, replayed: 0 });
  expect((await a.host.get(TimeTravel).load(Ledger, id, { version: 2 })).signatures).toEqual(WITHOUT_ADA);
});

it('cannot read a snapshot that was computed before an erasure and stored after it', async () => {
  const ada = randomUUID();
  const table = a.host.get(SnapshotTable);
  const save = table.save.bind(table);
  jest.spyOn(table, 'save').mockImplementationOnce((snapshot) => erase(ada).then(() => save(snapshot)));
  const id = await signAs(ada);
  expect((await rowsOf(id))[0].key_ids).toHaveLength(2);
  expect(await problemsOf(b, id)).toEqual([undefined]);
  expect(await load(b, id)).toMatchObject({ ledger: { signatures: WITHOUT_ADA }, replayed: 3 });
});

it.each(['before', 'after'])(
  'brings nothing back when an erasure comes just %s the keys are read',
  async (when) => {
    const ada = randomUUID();
    const keys = a.host.get(SnapshotKeys);
    const behind = keys.behind.bind(keys);
    jest.spyOn(keys, 'behind').mockImplementationOnce(async (rows) => {
      if (when === 'before') await erase(ada);
      const found = await behind(rows);
      if (when === 'after') await erase(ada);
      return found;
    });
    const id = await signAs(ada);
    expect(await rowsOf(id)).toHaveLength(1);
    expect((await load(b, id)).ledger.signatures).toEqual(WITHOUT_ADA);
  },
);
