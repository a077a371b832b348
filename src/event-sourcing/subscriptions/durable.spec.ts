import { expect, it } from '@jest/globals';
import { Scope } from '@nestjs/common';
import { EventsHandler } from '@nestjs/cqrs';
import { Test } from '@nestjs/testing';
import {
  DomainEvent,
  Durable,
  EventLog,
  EventSourcingModule,
  InMemoryEventStore,
  Subscriptions,
} from '../index.js';

@DomainEvent('durable.Rang')
class Rang {
  constructor(readonly times: number) {}
}

async function start(...providers: any[]) {
  const imports = [EventSourcingModule.forRoot({ store: new InMemoryEventStore() })];
  return (await Test.createTestingModule({ imports, providers }).compile()).init();
}

function handler(options: any, event: any = Rang) {
  @Durable(options)
  @EventsHandler(event)
  class Handler {
    handle() {}
  }
  return Handler;
}

it('gets each event once and in order on the store in memory, also when it is request-scoped', async () => {
  const heard: number[] = [];
  @EventsHandler(Rang, { scope: Scope.REQUEST })
  @Durable({ name: 'bell' })
  class Bell {
    async handle({ times }: Rang) {
      await new Promise((resolve) => setTimeout(resolve, 3 - times));
      heard.push(times);
    }
  }
  const app = await start(Bell);
  for (const times of [1, 2, 3]) await app.get(EventLog).append({ type: 'bell', id: 'b' }, new Rang(times));
  await app.get(Subscriptions).waitFor('bell');
  expect(heard).toEqual([1, 2, 3]);
  await app.close();
});

it('fails the start on a wiring mistake, and names it', async () => {
  @Durable({ name: 'deaf' })
  class Deaf {}
  await expect(start(Deaf)).rejects.toThrow(/Deaf is @Durable, so it needs @EventsHandler/);
  await expect(start(handler({ name: 'a' }), handler({ name: 'a' }))).rejects.toThrow(
    /Handler and Handler claim/,
  );
  await expect(start(handler({ name: 'a b' }))).rejects.toMatchObject({ code: 'invalid-name' });
  await expect(start(handler({ name: 'a', partitions: 0 }))).rejects.toThrow(
    /partitions of the subscriber "a"/,
  );
  await expect(start(handler({ name: 'a' }, class Plain {}))).rejects.toThrow(/Plain/);
});
