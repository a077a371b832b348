import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { randomUUID } from 'node:crypto';
import { InMemoryEventStore, withMetadata } from '../../../src/event-sourcing/index.js';
import { createDatabase, type TestDatabase } from '../../support/database.js';
import { Invited, Join, Joined, Member, newcomer, startNode, type Node } from './people.js';

describe.each(['PostgreSQL', 'memory'])('personal data in %s', (kind) => {
  let database: TestDatabase;
  let one: Node;
  let two: Node;
  const history = async (streamId: string) => (await two.events.read({ streamId })).items;
  const lastCommand = async () => (await two.log.read({}, { limit: 1 })).items[0];

  beforeAll(async () => {
    database = await createDatabase();
    const options = kind === 'memory' ? { store: new InMemoryEventStore() } : {};
    one = await startNode(database.url, options);
    two = await startNode(database.url, options, { poolSize: 1 });
  });

  afterAll(async () => {
    for (const node of [one, two]) await node?.host.close();
    await database.drop();
  });

  it('stores marked fields encrypted, and the rest as plain JSON', async () => {
    const { memberId, badge, email } = await one.join({ pin: 'open sesame', remark: 'lives next door' });
    const [event] = await one.store.read({ streamId: memberId, limit: 1 });
    const [command] = await one.store.commands({ limit: 1 });
    expect(event.data).toMatchObject({ badge, details: null });
    expect(command.data).toMatchObject({ memberId, badge, pin: '[filtered]', remark: '[filtered]' });
    expect(JSON.stringify([event, command])).not.toMatch(/example\.com|sesame|next door/);
    expect((await lastCommand()).data.email).toBe(email);
  });

  it('shows a secret to its aggregate, but not in the history', async () => {
    const { memberId, badge, email } = await one.join({ pin: 'open sesame' });
    expect((await two.aggregates.load(Member, memberId)).pin).toBe('open sesame');
    expect((await history(memberId))[0].data).toStrictEqual(new Joined(badge, email, '[filtered]'));
    for await (const { data } of two.events.iterate({ streamId: memberId }))
      expect(data).toMatchObject({ pin: '[filtered]' });
  });

  it('gives any value back equal', async () => {
    const leaf = fc.oneof(
      fc.string({ unit: 'grapheme' }),
      fc.date({ noInvalidDate: true }),
      fc.bigInt(),
      fc.boolean(),
    );
    const value = fc.oneof(
      leaf,
      fc.array(leaf),
      fc.record({ set: fc.array(leaf).map((all) => new Set(all)) }, { noNullPrototype: true }),
    );
    await fc.assert(
      fc.asyncProperty(value, async (details) => {
        const id = randomUUID();
        await one.events.append({ type: 'people.Loose', id }, new Joined('b', null, null, details));
        expect((await history(id))[0].data).toEqual(new Joined('b', null, null, details));
      }),
      { seed: 7, numRuns: 25 },
    );
  });

  it('refuses a filter on an encrypted field', async () => {
    const { badge, email } = await one.join();
    await expect(two.events.read({ data: { email } })).rejects.toThrow(
      /data.email is encrypted in people.Joined/,
    );
    expect((await two.events.read({ data: { badge } })).items).toHaveLength(1);
    expect((await two.events.read({ types: [Invited], data: { email } })).items).toEqual([]);
  });

  it('refuses an event whose subject is missing', async () => {
    const { memberId } = await one.join();
    await expect(one.invite(memberId, '', 'guest@example.com')).rejects.toThrow(/guestId must be the id/);
  });

  it('filters metadata that repeats a personal value', async () => {
    const metadata = {
      referer: 'https://example.com/by/ADA%20King',
      note: { to: ['ada king'] },
      tenant: 'north',
    };
    const { memberId } = await withMetadata(metadata, () => one.join({ email: 'Ada King' }));
    const filtered = { referer: '[filtered]', note: { to: ['[filtered]'] }, tenant: 'north' };
    expect((await history(memberId))[0].metadata).toMatchObject(filtered);
    expect((await lastCommand()).metadata).toMatchObject(filtered);
  });

  it("reads erased fields as null, names them, and leaves others' data alone", async () => {
    const other = await one.join();
    const { memberId, badge } = await one.join({ pin: '1234' });
    await two.erase(memberId);
    const [event] = await history(memberId);
    expect(event.data).toStrictEqual(new Joined(badge, null));
    expect(event.erased).toEqual(['email', 'pin']);
    expect(await lastCommand()).toMatchObject({ data: { memberId, email: null }, erased: ['email'] });
    expect(await one.emailOf(other.memberId)).toBe(other.email);
  });

  it('releases only the unique keys of erased values, in any stream', async () => {
    const host = await one.join();
    const { memberId, badge, email } = await one.join();
    const [address, kept] = [newcomer().email, newcomer().email];
    await one.invite(host.memberId, memberId, address);
    await one.invite(host.memberId, 'somebody else', kept);
    await two.erase(memberId);

    const next = await one.join({ email });
    await one.invite(next.memberId, 'a third', address);
    await expect(one.invite(next.memberId, 'a fourth', kept)).rejects.toMatchObject({ code: 'key-taken' });
    await expect(one.join({ badge })).rejects.toMatchObject({ code: 'key-taken' });
    await expect(one.join({ email: host.email })).rejects.toMatchObject({ code: 'key-taken' });
  });

  it.each(['its own', "another node's"])('serves nothing from a cache after %s erasure', async (whose) => {
    const eraser = whose === 'its own' ? one : two;
    const first = await one.join();
    await eraser.erase(first.memberId);
    expect(await one.emailOf(first.memberId)).toBeNull();
    const second = await one.join();
    await eraser.erase(second.memberId);
    await expect(one.refuseWithEmail(second.memberId)).rejects.toThrow('Not for null.');
  });

  it('blanks stored answers, so that a repeat changes nothing and reveals nothing', async () => {
    const member = newcomer();
    const options = { idempotencyKey: randomUUID() };
    expect(await one.commands.execute(Join.of(member), options)).toBe(member.email);
    const erasure = () =>
      two.commands.transaction(() => two.erase(member.memberId), { idempotencyKey: member.badge });
    await erasure();
    for (const fields of [member, newcomer()])
      await expect(one.commands.execute(Join.of(fields), options)).rejects.toMatchObject({
        code: 'answer-erased',
      });
    await erasure();
    expect(await history(member.memberId)).toHaveLength(1);
  });

  it('commits with its command, covering what that wrote, or not at all', async () => {
    const { memberId, email } = await one.join();
    const failing = async () => {
      await two.erase(memberId);
      await two.join({ email });
    };
    await expect(two.commands.transaction(failing)).rejects.toMatchObject({ code: 'key-taken' });
    expect(await two.emailOf(memberId)).toBe(email);

    const late = newcomer().email;
    await two.commands.transaction(async () => {
      await two.erase(memberId);
      await two.join({ memberId, email: late });
    });
    expect((await history(memberId)).map(({ erased }) => erased)).toEqual([['email'], ['email']]);
    expect(await two.emailOf(memberId)).toBeNull();
    await one.join({ email: late });
  });

  it('stores nothing more about an erased subject, even one that had no data yet', async () => {
    const [known, unknown] = [await one.join(), newcomer()];
    await two.erase(known.memberId, unknown.memberId);
    for (const member of [known, unknown])
      await expect(one.join(member)).rejects.toMatchObject({ code: 'subject-erased' });
  });

  it('lets no write that began before an erasure bring its data back', async () => {
    const [member, host] = [await one.join(), await one.join()];
    let attempts = 0;
    await one.commands.transaction(async () => {
      const { email } = await one.aggregates.load(Member, member.memberId);
      if (attempts++ === 0) await one.commands.detached(() => two.erase(member.memberId));
      await one.join({ ...host, badge: `friend of ${email}` });
    });
    expect((await two.aggregates.load(Member, host.memberId)).badge).toBe('friend of null');
  });

  it('erases all that racing nodes wrote about a subject, with erasures racing too', async () => {
    const guests = Array.from({ length: 8 }, () => randomUUID());
    const stream = { type: 'people.Loose', id: randomUUID() };
    const write = (node: Node, guest: string) => node.events.append(stream, new Invited(guest, 'here'));
    await Promise.all(guests.flatMap((guest) => [write(one, guest), write(two, guest)]));
    expect((await history(stream.id)).map(({ data }) => (data as Invited).address)).toEqual(
      Array(16).fill('here'),
    );

    const refused = (error: unknown) => expect(error).toMatchObject({ code: 'subject-erased' });
    await Promise.all(
      guests.flatMap((guest, n) => [
        write(one, guest).catch(refused),
        [one, two][n % 2].erase(guest),
        write(two, guest).catch(refused),
      ]),
    );
    expect(new Set((await history(stream.id)).map(({ data }) => (data as Invited).address))).toEqual(
      new Set([null]),
    );
  });

  it('refuses a subject that is no id', async () => {
    for (const subject of ['', undefined, 'a\0b'])
      await expect(one.erase(subject as string)).rejects.toThrow(/subject must be an id/);
  });
});
