import { beforeAll, expect, it } from '@jest/globals';
import fc from 'fast-check';
import { DataSource, Entity, PrimaryColumn } from 'typeorm';
import { EventCodec } from '../../../src/event-sourcing/events/event-codec.js';
import {
  Aggregate,
  AggregateRepository,
  DomainEvent,
  EventSourcedAggregate,
  EventStore,
  EventLog,
  On,
  PersonalData,
  Projection,
  retireEvent,
  type EventFilter,
} from '../../../src/event-sourcing/index.js';
import { startHost } from '../../support/host.js';
import { twoNodes } from '../store/nodes.js';
import { storeOld, type OldRow } from './old-rows.js';

@DomainEvent('shop.ItemAdded', {
  version: 3,
  aliases: ['ProductAdded'],
  upcasters: {
    1: ({ product }: { product: string }) => ({ sku: product }),
    2: (fields) => ({ ...fields, quantity: 1 }),
  },
})
class ItemAdded {
  constructor(
    readonly sku: string,
    readonly quantity: number,
  ) {}
}

@DomainEvent('shop.CartOpened')
class CartOpened {
  constructor(
    readonly cartId: string,
    readonly at: Date,
  ) {}
}

retireEvent('shop.CartViewed', { into: [] });
retireEvent('shop.CartFilled', {
  into: [
    {
      type: CartOpened,
      version: 1,
      fields: ({ at }, { streamId }) => (at ? { cartId: streamId, at } : undefined),
    },
    { type: ItemAdded, version: 2, fields: ({ skus }: { skus: string[] }) => skus.map((sku) => ({ sku })) },
  ],
});
retireEvent('shop.CartImported', {
  version: 2,
  upcasters: { 1: ({ csv }: { csv: string }) => ({ list: csv.split(',') }) },
  into: [{ type: 'shop.CartFilled', version: 1, fields: ({ list }) => ({ skus: list }) }],
});

@Aggregate('shop.Cart')
class Cart extends EventSourcedAggregate {
  skus: string[] = [];
  openedAt?: Date;

  add(sku: string) {
    this.apply(new ItemAdded(sku, 5));
  }

  @On(CartOpened)
  protected opened({ at }: CartOpened) {
    this.openedAt = at;
  }

  @On(ItemAdded)
  protected added({ sku }: ItemAdded) {
    this.skus.push(sku);
  }
}

const nodes = twoNodes();
const at = new Date('2019-05-06T00:00:00Z');
const history: OldRow[] = [
  ['shop.CartFilled', 1, { at, skus: ['a', 'b'] }, [[['at'], 'Date']]],
  ['shop.CartViewed', 1, { by: 1 }, [[['by'], 'DeletedValueType']]],
  ['ProductAdded', 1, { product: 'c' }],
  ['shop.ItemAdded', 2, { sku: 'd' }],
  ['shop.CartImported', 1, { csv: 'e,f' }],
  ['shop.ItemAdded', 3, { sku: 'g', quantity: 2 }],
  ['shop.CartViewed', 1, {}],
];
const skus = async (filter: EventFilter) =>
  (await nodes.all({ streamId: 'cart', ...filter }))
    .map(({ data }) => (data as ItemAdded).sku ?? '*')
    .join('');

beforeAll(() => storeOld(nodes, 'cart', history, 'shop.Cart'));

it('reads old rows as present events, with the versions of their rows', async () => {
  const events = await nodes.all({ streamId: 'cart' });
  expect(events.map(({ version, data }) => [version, data])).toStrictEqual([
    [1, new CartOpened('cart', expect.anything() as never)],
    [1, new ItemAdded('a', 1)],
    [1, new ItemAdded('b', 1)],
    [3, new ItemAdded('c', 1)],
    [4, new ItemAdded('d', 1)],
    [5, new ItemAdded('e', 1)],
    [5, new ItemAdded('f', 1)],
    [6, new ItemAdded('g', 2)],
  ]);
  expect(events[3].type).toBe('shop.ItemAdded');
});

it('gives split events distinct ids that are the same in every read', async () => {
  const events = await nodes.all({ streamId: 'cart' });
  expect(new Set(events.map(({ id }) => id)).size).toBe(8);
  const [opened, ...items] = events;
  expect(items[0]).toMatchObject({ storedId: opened.id, position: opened.position });
  expect((await nodes.log(0).read({ streamId: 'cart', types: [ItemAdded] })).items).toEqual(items);
  expect(await skus({ id: opened.id })).toBe('*ab');
});

it('loads and goes on from the stored version, and leaves old rows alone', async () => {
  await storeOld(nodes, 'busy', history, 'shop.Cart');
  const rows = () => nodes.sql(`SELECT * FROM annals.events WHERE stream_id = 'busy' ORDER BY version`);
  const before = await rows();
  const aggregates = nodes.host().get(AggregateRepository);
  expect(await aggregates.load(Cart, 'busy')).toMatchObject({
    version: 7,
    openedAt: at,
    skus: [...'abcdefg'],
  });
  await nodes.commands().transaction(async () => (await aggregates.load(Cart, 'busy')).add('h'), {
    expectedVersions: { busy: 7 },
  });
  expect(await rows()).toEqual([...before, expect.objectContaining({ version: 8, schema_version: 3 })]);
});

it.each<[EventFilter, string]>([
  [{ types: [ItemAdded] }, 'abcdefg'],
  [{ types: ['ProductAdded'] }, 'abcdefg'],
  [{ types: [CartOpened] }, '*'],
  [{ types: ['shop.CartFilled'] }, '*abef'],
  [{ types: ['shop.CartViewed'] }, ''],
  [{ data: { quantity: 1 } }, 'abcdef'],
  [{ data: { at } }, '*'],
  [{ types: [ItemAdded], data: { sku: 'f' } }, 'f'],
  [{ data: { product: 'c' } }, ''],
])('matches %p against events as they are read', async (filter, expected) => {
  expect(await skus(filter)).toBe(expected);
});

it('pages through split and dropped rows in full pages, missing and repeating nothing', async () => {
  const filters = fc.constantFrom<EventFilter>(
    {},
    { streamId: 'cart' },
    { types: [ItemAdded] },
    { types: [CartOpened] },
    { data: { quantity: 1 } },
  );
  await fc.assert(
    fc.asyncProperty(
      filters,
      fc.integer({ min: 1, max: 5 }),
      fc.boolean(),
      async (filter, limit, backwards) => {
        const seen = [];
        for (let cursor: string | undefined; ;) {
          const { items, next } = await nodes.log().read(filter, { limit, backwards, cursor });
          seen.push(...items);
          expect(items.length).toBeLessThanOrEqual(limit);
          if (next === null) break;
          expect(items).toHaveLength(limit);
          cursor = next;
        }
        const forwards = await nodes.all(filter);
        expect(seen).toEqual(backwards ? forwards.reverse() : forwards);
        expect(await nodes.all(filter, backwards)).toEqual(seen);
      },
    ),
    { seed: 3, numRuns: 50 },
  );
});

it('fills a new projection from events that are stored under old names', async () => {
  @Entity()
  class Opening {
    @PrimaryColumn('text') id!: string;
  }
  @Projection({ name: 'shop.openings', version: 1, entities: [Opening] })
  class Openings {
    @On(CartOpened)
    opened(_event, { rows, event }) {
      rows.insert(Opening, { id: event.id });
    }
  }
  const host = await startHost(nodes.url(), { providers: [Openings], entities: [Opening] });
  const { items } = await host.get(EventLog).read({ types: [CartOpened] }, { limit: 10_000 });
  const openings = await host.get(DataSource).manager.find(Opening);
  await host.close();
  expect(openings.length).toBeGreaterThan(0);
  expect(openings.map(({ id }) => id).sort()).toEqual(items.map(({ id }) => id).sort());
});

@DomainEvent('shop.Hasty', { version: 2, upcasters: { 1: async (fields) => fields } })
export class Hasty {}

it.each<[OldRow, string, RegExp]>([
  [['shop.Lost', 1, {}], 'unknown-event', /position \d+ is stored as "shop.Lost".*aliases.*retireEvent/],
  [['shop.ItemAdded', 4, {}], 'unknown-event-version', /position \d+ is stored in schema version 4/],
  [
    ['shop.CartImported', 1, {}],
    'upcast-failed',
    /position \d+.*upcaster of shop.CartImported from version 1/,
  ],
  [['shop.Hasty', 1, {}], 'upcast-failed', /cannot be async/],
  [['shop.CartOpened', 1, { at: 1 }, [[['at'], 'Era']]], 'unknown-value-type', /position \d+.*"Era"/],
  [['shop.CartOpened', 1, {}, [[['a', 'b'], 'Date']]], 'undecodable-event', /position \d+/],
])('names the row %j that cannot be read, and still shows it raw', async (row, code, message) => {
  const streamId = JSON.stringify(row);
  await storeOld(nodes, streamId, [history[0], row]);
  await expect(nodes.all({ streamId })).rejects.toMatchObject({
    code,
    message: expect.stringMatching(message),
  });

  const rows = await nodes.host().get(EventStore).read({ streamId, limit: 2 });
  const [good, bad] = await nodes.host().get(EventCodec).inspect(rows);
  expect(good.events).toHaveLength(3);
  expect(good.stored.data.at).toBe(at.toISOString());
  expect(bad).toMatchObject({ stored: { data: row[2] }, events: [], error: { code } });
});

it('decrypts a personal field before an upcaster renames it, and upcasts it once it is erased', async () => {
  @DomainEvent('shop.BuyerNamed', { personal: ['name'] })
  class BuyerNamed {
    constructor(readonly name: string) {}
  }
  @DomainEvent('shop.BuyerIntroduced', {
    version: 2,
    personal: ['fullName'],
    aliases: ['shop.BuyerKnown'],
    upcasters: { 1: ({ name }) => ({ fullName: name }) },
  })
  class BuyerIntroduced {
    constructor(readonly fullName: string | null) {}
  }
  await nodes.append('buyer', new BuyerNamed('Ann Example'));
  const [row] = await nodes.host().get(EventStore).read({ streamId: 'buyer', limit: 1 });
  const read = async () =>
    (
      await nodes
        .host()
        .get(EventCodec)
        .inspect([{ ...row, type: 'shop.BuyerKnown' }])
    )[0].events[0].data;
  expect(JSON.stringify(row)).not.toContain('Ann Example');
  expect(await read()).toStrictEqual(new BuyerIntroduced('Ann Example'));
  await nodes.host().get(PersonalData).erase('buyer');
  expect(await read()).toStrictEqual(new BuyerIntroduced(null));
});
