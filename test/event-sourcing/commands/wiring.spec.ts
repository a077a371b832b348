import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { CommandHandler } from '@nestjs/cqrs';
import {
  Aggregate,
  DomainCommand,
  DomainEvent,
  EventSourcedAggregate,
} from '../../../src/event-sourcing/index.js';
import { createDatabase, type TestDatabase } from '../../support/database.js';
import { startHost } from '../../support/host.js';

let database: TestDatabase;
beforeAll(async () => void (database = await createDatabase()));
afterAll(() => database.drop());

const start = (...providers: any[]) => startHost(database.url, { providers });

class Pay extends DomainCommand {}

@CommandHandler(Pay)
class PayByCard {
  async execute() {}
}

it('does not start when a command has two handlers', async () => {
  @CommandHandler(Pay)
  class PayInCash {
    async execute() {}
  }
  await expect(start(PayByCard, PayInCash)).rejects.toThrow('PayByCard and PayInCash both handle Pay');
});

it('does not start when two commands claim one name', async () => {
  class Settle extends DomainCommand {
    static override readonly commandName = 'Pay';
  }
  @CommandHandler(Settle)
  class SettleHandler {
    async execute() {}
  }
  await expect(start(PayByCard, SettleHandler)).rejects.toThrow(/PayByCard.*SettleHandler.*"Pay"/);
});

// These two come last, and in this order, because a declared class stays declared.
it('does not start when two aggregates claim one name', async () => {
  Aggregate('shop.Cart')(class Cart extends EventSourcedAggregate {});
  Aggregate('shop.Cart')(class Basket extends EventSourcedAggregate {});
  await expect(start()).rejects.toThrow('Cart and Basket claim the same stored name "shop.Cart"');
});

it('does not start when two events claim one name', async () => {
  DomainEvent('shop.Paid')(class Paid {});
  DomainEvent('shop.Paid')(class Settled {});
  await expect(start()).rejects.toThrow('Paid and Settled claim the same stored name "shop.Paid"');
});
