import { expect, it } from '@jest/globals';
import { randomBytes } from 'node:crypto';
import { Column, Entity, PrimaryColumn } from 'typeorm';
import { Database } from '../../../src/event-sourcing/database/database.js';
import {
  DomainEvent,
  EventLog,
  On,
  Projection,
  Projections,
  type ProjectionContext,
} from '../../../src/event-sourcing/index.js';
import { eventPages } from '../../../src/event-sourcing/projections/replay/event-pages.js';
import { bareEvents, wholeEvents } from '../../../src/event-sourcing/projections/replay/page-readers.js';
import { openStore } from '../transfer/stores.js';
import { NAME, node, Sold, UNBUILT } from './tallies.js';

@DomainEvent('shop.Noted', {
  version: 2,
  upcasters: { 1: ({ words }, { version }) => ({ text: `${words as string}${version}` }) },
})
class Noted {
  constructor(readonly text: string) {}
}

@DomainEvent('shop.Confided', { personal: ['text'] })
class Confided {
  constructor(readonly text: string) {}
}

@Entity()
class Note {
  @PrimaryColumn('text') id!: string;
  @Column('integer', { default: 0 }) letters!: number;
}

@Projection({ name: 'shop.notes', version: 1, entities: [Note] })
class Notes {
  @On(Noted, Confided)
  noted({ text }: Noted | Confided, { rows, event }: ProjectionContext) {
    rows.increment(Note, { id: event.streamId }, 'letters', text.length);
  }
}

const notes = { providers: [Notes], entities: [Note] };
const many = <T>(length: number, make: () => T) => Array.from({ length }, make);

it.each([
  ['reads it', (event) => event.version, 400],
  ['copies it', (event) => ({ ...event }).version, 400],
  ['asks what it has', (event) => 'metadata' in event, true],
  [
    'catches every error',
    (event) => {
      try {
        return event.metadata && event.version;
      } catch {
        return 'caught';
      }
    },
    400,
  ],
])('gives the whole envelope to a handler that %s late in a long replay', async (_, look, expected) => {
  const old = await node(1);
  await old.sellMany(3, 400);
  let seen;
  const before = (_: Sold, { event }: ProjectionContext) =>
    void (event.position === 1200 && (seen = look(event)));
  const next = await node(2, old.url, { ...UNBUILT, before, parallel: true });
  await next.projections.rebuild([], { batchSize: 300 });
  await next.expectRight();
  expect(seen).toBe(expected);
});

it('names the event on which a long replay fails', async () => {
  const old = await node(1);
  await old.sellMany(1, 1200);
  const before = ({ amount }: Sold) => amount === 1100 && Promise.reject(new Error('too much'));
  const next = await node(2, old.url, { ...UNBUILT, before });
  await expect(next.projections.rebuild()).rejects.toThrow(/version 1100 of .*till-0.*too much/);
});

it.each(['streamId', 'position'])('gives the %s to a handler that first wants it late', async (field) => {
  @Projection({ name: 'shop.sums', version: 1, entities: [Note] })
  class Sums {
    @On(Sold)
    sold({ amount }: Sold, { rows, event }: ProjectionContext) {
      rows.increment(Note, { id: amount === 2 && wanted ? String(event[field]) : 'rest' }, 'letters', amount);
    }
  }
  let wanted = false;
  const { host, sql } = await openStore({ providers: [Sums], entities: [Note] });
  const sales = [...many(1100, () => new Sold(1)), new Sold(2), ...many(100, () => new Sold(1))];
  await host.get(EventLog).append({ type: 'till', id: 'a' }, ...sales);
  wanted = true;
  await host.get(Projections).rebuild(['shop.sums'], { batchSize: 300 });
  expect(await sql('SELECT * FROM note ORDER BY letters')).toEqual([
    { id: field === 'position' ? '1101' : 'a', letters: 2 },
    { id: 'rest', letters: 1200 },
  ]);
});

it.each([
  ['small', 'x", [\\'],
  ['large', randomBytes(1000).toString('hex')],
])('reads the same of %s bare events as of whole ones', async (_, text) => {
  const { host } = await openStore(notes);
  await host.get(EventLog).append({ type: 'pad', id: 'a' }, new Noted(text), new Sold(1), new Confided('y'));
  const types = ['shop.Sold', 'shop.Noted', 'shop.Confided'];
  const query = { types, after: 0, through: 3, limit: 10, maxBytes: 10_000 };
  const rows = (await bareEvents(true)(host.get(Database), query)).unpack();
  expect(rows).toHaveLength(3);
  expect((await wholeEvents(host.get(Database), query)).unpack()).toMatchObject(rows);
});

it('upcasts and decrypts late in a long replay', async () => {
  const { host, sql, damage } = await openStore(notes);
  const append = (id: string, ...events: object[]) =>
    host.get(EventLog).append({ type: 'pad', id }, ...events);
  const rebuilt = async (id: string) => {
    await host.get(Projections).rebuild(['shop.notes'], { batchSize: 300 });
    return (await sql('SELECT letters FROM note WHERE id = $1', [id]))[0].letters;
  };
  await append('a', ...many(1200, () => new Noted('x')), new Confided('abc'));
  expect(await rebuilt('a')).toBe(1203);
  await damage(`UPDATE annals.events SET schema_version = 1, data = '{"words": "old"}' WHERE version = 1000`);
  expect(await rebuilt('a')).toBe(1202 + 'old1000'.length);
});

it.each([
  ['random', () => randomBytes(500_000).toString('hex')],
  ['compressible', () => 'x'.repeat(1_000_000)],
])('reads large %s events in pages of bounded size, and each once', async (_, text) => {
  const { host } = await openStore(notes);
  for (let n = 0; n < 20; n++) await host.get(EventLog).append({ type: 'pad', id: 'a' }, new Noted(text()));
  const stretch = { types: ['shop.Noted'], after: 0, through: 20 };
  for (const reader of [wholeEvents, bareEvents(true)]) {
    const pages: number[][] = [];
    for await (const { rows } of eventPages(host.get(Database), reader, stretch, 1000))
      pages.push(rows.map(({ position }) => position));
    expect(pages.flat()).toEqual(Array.from({ length: 20 }, (_, n) => n + 1));
    expect(Math.max(...pages.map(({ length }) => length))).toBeLessThanOrEqual(16);
  }
});

it('rebuilds two projections side by side, under writes', async () => {
  const one = await node(1, undefined, { providers: [Notes], entities: [Note] });
  await one.sellMany(3, 400);
  await one.host.get(EventLog).append({ type: 'pad', id: 'a' }, ...many(500, () => new Noted('xy')));
  const selling = one.keepSelling('busy');
  const rebuilt = await Promise.all(
    [NAME, 'shop.notes'].map((name) => one.projections.rebuild([name], { batchSize: 200 })),
  );
  await selling.stop();
  expect(rebuilt).toEqual([[NAME], ['shop.notes']]);
  await one.expectRight();
  expect(await one.sql('SELECT * FROM note')).toEqual([{ id: 'a', letters: 1000 }]);
  expect(await one.schemas()).toEqual(['archive', 'archive']);
});
