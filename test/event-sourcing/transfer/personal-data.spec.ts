import { afterEach, expect, it } from '@jest/globals';
import { randomBytes } from 'node:crypto';
import { Verifier } from '../../../src/event-sourcing/verification/verifier.js';
import { MemberRow, Members, startNode, type Node } from '../privacy/people.js';
import { openStore } from './stores.js';

const masterKey = randomBytes(32).toString('base64');
const nodes: Node[] = [];
afterEach(() => Promise.all(nodes.splice(0).map(({ host }) => host.close())).then(() => undefined));

const withKey = (key: string) => ({
  providers: [Members],
  entities: [MemberRow],
  options: { masterKey: key },
});

async function openPeople() {
  const store = await openStore({ ...withKey(masterKey), typeorm: { poolSize: 1 } });
  const node = await startNode(store.url, { masterKey });
  nodes.push(node);
  return { ...store, node };
}

async function mismatches({ host }) {
  const found = [];
  await host.get(Verifier).run((mismatch) => void found.push(mismatch));
  return found;
}

it('carries encrypted and erased data over, and can erase afterwards', async () => {
  const source = await openPeople();
  const [kept, erased] = [await source.node.join({ pin: 'the pin' }), await source.node.join()];
  await source.node.erase(erased.memberId);
  const file = await source.exported();
  for (const hidden of [kept.email, erased.email, 'the pin', masterKey]) expect(file).not.toContain(hidden);

  const target = await openPeople();
  await target.import(file);
  const members = (store) => store.sql('SELECT * FROM member_row ORDER BY id');
  expect(await members(target)).toEqual(await members(source));
  expect(await target.node.emailOf(kept.memberId)).toBe(kept.email);
  expect(await target.node.emailOf(erased.memberId)).toBeNull();
  expect(await mismatches(target)).toEqual([]);

  await target.node.join({ email: erased.email });
  await expect(target.node.join({ email: kept.email })).rejects.toMatchObject({ kind: 'conflict' });
  await expect(target.node.join({ memberId: erased.memberId })).rejects.toMatchObject({
    code: 'subject-erased',
  });
  await target.node.erase(kept.memberId);
  expect(JSON.stringify(await members(target))).not.toContain(kept.email);
  expect(await mismatches(target)).toEqual([]);
});

it('imports nothing under another master key, even where no projection would notice', async () => {
  const source = await openPeople();
  await source.node.join();
  const target = await openStore({ options: { masterKey: randomBytes(32).toString('base64') } });
  await expect(target.import(await source.exported())).rejects.toThrow(/master key/i);
  expect(await target.sql('SELECT FROM annals.events')).toEqual([]);
});

it('has verify report a key that was lost instead of erased', async () => {
  const store = await openPeople();
  const { memberId } = await store.node.join();
  await store.damage('DELETE FROM annals.subject_keys');
  expect(await mismatches(store)).toContainEqual({
    check: 'events',
    streamId: memberId,
    message: expect.stringContaining('was not erased'),
  });
});
