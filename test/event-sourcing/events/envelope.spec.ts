import { expect, it } from '@jest/globals';
import { CommandLog, DomainEvent, withMetadata } from '../../../src/event-sourcing/index.js';
import { AccountOpened, bank, OpenAccount } from '../../support/bank.js';
import { twoNodes } from '../store/nodes.js';
import { Noted } from '../store/notes.js';

const now = new Date('2030-01-02T03:04:05.678Z');
const nodes = twoNodes({ ...bank, options: { clock: { now: () => now } } });

it('wraps an event with all that was recorded about it', async () => {
  await withMetadata({ userId: 'u' }, () =>
    nodes.commands().execute(OpenAccount.of({ accountId: 'a', name: 'Ann' })),
  );
  const [command] = (await nodes.host(1).get(CommandLog).read({})).items;
  expect(await nodes.all()).toStrictEqual([
    {
      id: expect.stringMatching(/^[\da-f-]{36}$/),
      type: 'bank.AccountOpened',
      streamId: 'a',
      streamType: 'bank.Account',
      version: 1,
      position: 1,
      recordedAt: now,
      commandId: command.id,
      metadata: expect.objectContaining({ userId: 'u' }),
      data: new AccountOpened('a', 'Ann'),
    },
  ]);
});

it('appends events that belong to no aggregate', async () => {
  await nodes.log().append({ type: 'sign-ins', id: 'ann' }, new Noted('failed'));
  expect(await nodes.all({ streamType: 'sign-ins' })).toMatchObject([{ version: 1, commandId: null }]);
});

it('keeps the history out of reach of writers and readers who change their objects', async () => {
  const tags = ['a'];
  await nodes.commands().transaction(async () => {
    await nodes.append('fixed', new Noted(tags));
    tags.push('b');
  });
  const [event] = await nodes.all({ streamId: 'fixed' });
  for (const part of [event, event.data, event.metadata]) expect(Object.isFrozen(part)).toBe(true);
  ((event.data as Noted).value as string[]).push('c');
  expect((await nodes.all({ streamId: 'fixed' }))[0].data).toEqual(new Noted(['a']));
});

class Derived extends Noted {}

it.each<any>([{ value: 1 }, new Derived(1), null])('refuses %p, which has no stored name', async (event) => {
  await expect(nodes.append('unnamed', event)).rejects.toMatchObject({ code: 'not-an-event' });
});

it.each<any>(['', 'a b', 'x'.repeat(129), undefined])('refuses the stored name %p', (name) => {
  expect(() => DomainEvent(name)(class Badly {})).toThrow(/Badly has the stored name/);
});

it('names a stored event that no class claims, and reads it once one does', async () => {
  await nodes.sql(`
    INSERT INTO annals.events (recorded_at, id, version, schema_version, stream_id, stream_type, type, data, metadata)
    VALUES (now(), gen_random_uuid(), 1, 1, 'old', 'note', 'test.Old', '{}', '{}')`);
  await expect(nodes.all({ streamId: 'old' })).rejects.toThrow(/"test.Old", which no class claims/);

  @DomainEvent('test.Old')
  class Renamed {}
  expect((await nodes.all({ streamId: 'old' }))[0].data).toBeInstanceOf(Renamed);
});
