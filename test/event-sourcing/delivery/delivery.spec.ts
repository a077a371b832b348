import { beforeAll, beforeEach, describe, expect, it } from '@jest/globals';
import { Injectable, Logger, Scope } from '@nestjs/common';
import { CqrsModule, EventBus, EventsHandler, ofType, Saga, UnhandledExceptionBus } from '@nestjs/cqrs';
import { randomUUID } from 'node:crypto';
import { map, type Observable } from 'rxjs';
import { DomainEvent, envelopeOf, withMetadata, type Publisher } from '../../../src/event-sourcing/index.js';
import { DepositMoney } from '../../support/bank.js';
import { eventually } from '../../support/eventually.js';
import { gate, Node, twoNodes } from '../commands/two-nodes.js';

@DomainEvent('post.Posted')
class Posted {
  constructor(readonly words: string[]) {}
}

@DomainEvent('post.Rewarded')
class Rewarded {
  constructor(readonly accountId: string) {}
}

let got: Record<'handler' | 'scoped' | 'all' | 'filtered', unknown[]>;
let react: (event: Posted) => unknown;
let failures: string[];

@EventsHandler(Posted)
class Reacting {
  handle(event: Posted) {
    return react(event);
  }
}

@EventsHandler(Posted)
class Recording {
  handle({ words }: Posted) {
    got.handler.push(words.join());
  }
}

@EventsHandler(Posted)
@Injectable({ scope: Scope.REQUEST })
class Scoped {
  handle({ words }: Posted) {
    got.scoped.push(words.join());
  }
}

@Injectable()
class Rewards {
  @Saga()
  pay = (events: Observable<object>) =>
    events.pipe(
      ofType(Rewarded),
      map(({ accountId }) => {
        if (accountId === 'poison') throw new Error('saga');
        return DepositMoney.of({ accountId, amount: 1 });
      }),
    );
}

const publishers: Publisher[] = [
  {
    name: 'spoiler',
    publish: ({ data }) => {
      if (data instanceof Posted && data.words.splice(0).includes('poison')) throw new Error('publisher');
    },
  },
  { name: 'all', publish: ({ data }) => got.all.push(data) },
  {
    name: 'rewards',
    filter: ({ type }) => type === 'post.Rewarded',
    publish: ({ type }) => got.filtered.push(type),
  },
];
const host = { providers: [Reacting, Recording, Scoped, Rewards], options: { publishers } };
const { a, b, url } = twoNodes(host, { ...host, imports: [CqrsModule.forRoot()] });

beforeAll(() => {
  Logger.overrideLogger(false);
  for (const node of [a, b])
    node.host.get(UnhandledExceptionBus).subscribe(({ exception }) => failures.push(exception.message));
});

beforeEach(() => {
  got = { handler: [], scoped: [], all: [], filtered: [] };
  react = () => undefined;
  failures = [];
});

describe.each([
  ['its own buses', a],
  ["the host's CqrsModule.forRoot()", b],
])('with %s', (_, node) => {
  const append = (event: object, id = randomUUID()) => node.events.append({ type: 'post', id }, event);
  const post = (...words: string[]) => append(new Posted(words));

  it('delivers each event once, after its commit, and none after a rollback or a retry', async () => {
    const id = await node.open();
    await [a, b].find((other) => other !== node)!.deposit(id, 1);
    await expect(node.run(() => post('lost').then(() => node.load('absent')))).rejects.toThrow();
    let stored: Promise<unknown> | undefined;
    react = (event) => (stored = node.history(envelopeOf(event)!.streamId));
    await node.run(async () => {
      await node.load(id);
      await post('kept');
      expect(got.handler).toEqual([]);
    });
    expect(await stored).toHaveLength(1);
    await eventually(() => expect([got.handler, got.scoped]).toEqual([['kept'], ['kept']]));
  });

  it('delivers first in, first out, when handlers of commands and events send more', async () => {
    react = ({ words }) => words[0] === '1' && post('4');
    await node.run(async () => {
      await post('1');
      await node.run(() => post('2'));
      await post('3');
    });
    await eventually(() => expect(got.handler).toEqual(['1', '2', '3', '4']));
  });

  it('holds back what a handler publishes by itself until the commit', async () => {
    const publish = (word: string) => node.host.get(EventBus).publish(new Posted([word]));
    await expect(
      node.run(() => Promise.resolve(publish('lost')).then(() => node.load('absent'))),
    ).rejects.toThrow();
    await node.run(() => publish('kept'));
    expect(got.handler).toEqual(['kept']);
  });

  it('reports a handler and a publisher that fail or change the payload, and spares the others', async () => {
    react = async ({ words }) => {
      words.length = 0;
      throw new Error('handler');
    };
    const id = randomUUID();
    await append(new Posted(['poison']), id);
    await eventually(() => expect(failures.sort()).toEqual(['handler', 'publisher']));
    expect([got.handler, got.all]).toEqual([['poison'], [new Posted(['poison'])]]);
    expect((await node.history(id))[0].data).toEqual(new Posted(['poison']));
  });

  it('gives a publisher only what passes its filter', async () => {
    await post('word');
    await append(new Rewarded(await node.open()));
    expect(got.filtered).toEqual(['post.Rewarded']);
    await eventually(() => expect(got.all).toHaveLength(4));
  });

  it("runs a saga's command once, as caused by the event", async () => {
    const [accountId, id] = [await node.open(), randomUUID()];
    await withMetadata({ userId: 'ada' }, () => node.run(() => append(new Rewarded(accountId), id)));
    await eventually(async () => expect(await node.balance(accountId)).toBe(1));
    const [[cause], [, effect]] = [await node.history(id), await node.history(accountId)];
    expect(effect.metadata).toEqual({ userId: 'ada', correlationId: cause.commandId, causationId: cause.id });
    expect(await node.deposit(accountId, 1)).toBe(2);
  });

  it('reports a saga that fails, and gives it the next event', async () => {
    const accountId = await node.open();
    await append(new Rewarded('poison'));
    await append(new Rewarded(accountId));
    await eventually(async () => expect(await node.balance(accountId)).toBe(1));
    expect(failures).toEqual(['saga']);
  });
});

it('lets a handler finish its commands at shutdown', async () => {
  const node = await new Node().start(url(), host);
  const id = await node.open();
  const { open, opened } = gate();
  react = () => opened.then(() => node.deposit(id, 1));
  await node.events.append({ type: 'post', id: 'last' }, new Posted([]));
  const closing = node.host.close();
  await a.balance(id);
  open();
  await closing;
  expect(await a.balance(id)).toBe(1);
});
