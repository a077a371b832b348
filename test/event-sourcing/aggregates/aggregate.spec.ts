import { expect, it } from '@jest/globals';
import { randomUUID } from 'node:crypto';
import {
  Aggregate,
  DomainError,
  DomainEvent,
  EventSourcedAggregate,
  On,
} from '../../../src/event-sourcing/index.js';
import { Account, MoneyDeposited, MoneyWithdrawn, OpenAccount } from '../../support/bank.js';
import { twoNodes } from '../commands/two-nodes.js';

@DomainEvent('shop.Described')
class Described {
  constructor(
    readonly id: string,
    readonly title: string,
    readonly tags: string[],
  ) {}
}

@DomainEvent('shop.Viewed')
class Viewed {}

@DomainEvent('shop.Broken')
class Broken {
  constructor(readonly how: string) {}
}

@Aggregate('shop.Product', { copies: [Described], ignores: [Viewed] })
class Product extends EventSourcedAggregate {
  title = '';
  tags: string[] = [];

  override uniqueKeys() {
    return { title: this.title.startsWith('unique') ? this.title : null };
  }

  @On(Broken)
  broken({ how }: Broken) {
    this.title = 'half changed';
    if (how === 'applies') this.apply(new Viewed());
    if (how === 'throws') throw new DomainError('halfway', 'halfway');
    return Promise.resolve();
  }
}

const { a, b } = twoNodes();
const create = (id: string, ...events: object[]) =>
  a.run(() => {
    const product = a.aggregates.create(Product, id);
    for (const event of events) product.apply(event);
  });

it('copies fields other than the id, and counts ignored events', async () => {
  const id = randomUUID();
  await create(id, new Described('other', 'Lamp', ['red']), new Viewed());
  const product = await b.aggregates.load(Product, id);
  expect([product.id, product.title, product.tags, product.version]).toEqual([id, 'Lamp', ['red'], 2]);
});

it('refuses an event that has no handler, and stores nothing', async () => {
  const id = randomUUID();
  await expect(create(id, new Viewed(), new MoneyDeposited(id, 1))).rejects.toMatchObject({
    code: 'unhandled-event',
    message: expect.stringContaining('Product does not handle MoneyDeposited'),
  });
  expect(await a.history(id)).toEqual([]);
});

it.each([
  ['applies', 'apply-in-handler'],
  ['is async', 'async-handler'],
])('refuses an @On method that %s', async (how, code) => {
  await expect(create(randomUUID(), new Broken(how))).rejects.toMatchObject({ code });
});

it('fails the command when an @On method threw, even if the handler caught that', async () => {
  const id = randomUUID();
  await create(id, new Described(id, 'Lamp', []));
  const careless = a.run(async () => {
    const product = await a.aggregates.load(Product, id);
    expect(() => product.apply(new Broken('throws'))).toThrow();
  });
  await expect(careless).rejects.toThrow('halfway');
  expect(await a.run(async () => (await a.aggregates.load(Product, id)).title)).toBe('Lamp');
});

it('keeps history and state apart from an event that is changed after it was applied', async () => {
  const id = randomUUID();
  const tags = await a.run(() => {
    const product = a.aggregates.create(Product, id);
    const event = new Described(id, 'Lamp', ['red']);
    product.apply(event);
    event.tags.push('changed');
    return product.tags;
  });
  expect(tags).toEqual(['red']);
  expect((await b.aggregates.load(Product, id)).tags).toEqual(['red']);
});

it('refuses to change the state of a held aggregate without recording it', async () => {
  const id = await a.open();
  const cheating = a.run(async () => (await a.load(id)).loadFromHistory([new MoneyDeposited(id, 5)]));
  await expect(cheating).rejects.toMatchObject({ code: 'unrecorded-events' });
});

it('refuses a method that is marked for another event with the same fields, or a second method', () => {
  expect(() => {
    class Mixed {
      @On(MoneyDeposited) moved(event: MoneyWithdrawn) {
        return event;
      }
    }
    return Mixed;
  }).toThrow('Mixed.moved takes MoneyWithdrawn, but is marked @On(MoneyDeposited)');
  expect(() => {
    class Twice {
      @On(Viewed) first() {}
      @On(Viewed) second() {}
    }
    return Twice;
  }).toThrow('Twice.second and first both handle Viewed');
});

it('gives a unique key to one of the aggregates that race for it', async () => {
  const ids = Array.from({ length: 12 }, () => randomUUID());
  const outcomes = await Promise.all(
    ids.map((accountId, n) =>
      [a, b][n % 2].commands.tryExecute(OpenAccount.of({ accountId, name: 'wanted' })),
    ),
  );
  expect(outcomes.flatMap((outcome) => (outcome.ok ? [] : outcome.error.code))).toEqual(
    Array(11).fill('key-taken'),
  );
  expect(await Promise.all(ids.map((id) => a.aggregates.exists(Account, id)))).toEqual(
    outcomes.map(({ ok }) => ok),
  );
});

it('releases a unique key with the event that gives it up, and only then', async () => {
  const product = (title: string, id = randomUUID()) =>
    create(id, new Described(id, title, [])).then(() => id);
  const rename = async (id: string, title: string) =>
    (await b.aggregates.load(Product, id)).apply(new Described(id, title, []));
  const [x, y] = [await product('unique x'), await product('unique y')];
  await expect(b.run(() => rename(x, 'unique y'))).rejects.toMatchObject({ code: 'key-taken' });
  await expect(product('unique x')).rejects.toMatchObject({ code: 'key-taken' });

  await b.run(() => Promise.all([rename(x, 'unique y'), rename(y, 'unique x')]));
  await b.run(() => rename(x, 'unique z'));
  await product('unique y');
  await expect(product('unique x')).rejects.toMatchObject({ code: 'key-taken' });
});
