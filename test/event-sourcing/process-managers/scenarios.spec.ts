import { CommandHandler } from '@nestjs/cqrs';
import {
  DomainCommand,
  DomainError,
  EventSourcedProcess,
  On,
  ProcessManager,
  Scheduler,
} from '../../../src/event-sourcing/index.js';
import { scenario } from '../../../src/event-sourcing/testing/index.js';
import { failureOf } from '../testing/failure-of.js';
import { ExpireOrder, ExpireOrderHandler, HOUR, OrderExpired, OrderPlaced } from './orders.js';
import { OrderShipped, PaymentReceived, ShipOrder, ShipOrderHandler, shop } from './orders.js';

const ORDER = 'shop.Order';
const start = scenario(...shop).at('2030-01-01T00:00Z');
const placed = start.given(ORDER, 'a', new OrderPlaced('a', 10, 'High Street'));
const expire = (orderId) => ExpireOrder.of({ orderId });

/** A scenario with a process whose one method is `decide`. */
function deciding(decide: (process: any, event: any) => unknown, options = {}) {
  @ProcessManager('test.process', options)
  class Process extends EventSourcedProcess {
    @On(OrderPlaced, PaymentReceived)
    on(event: object) {
      return decide(this, event);
    }
  }
  return scenario(Process, ShipOrderHandler, ExpireOrderHandler).at('2030-01-01T00:00Z');
}

describe('a process manager', () => {
  it('schedules under a key of its own', () =>
    start
      .whenEvents(ORDER, 'a', new OrderPlaced('a', 10))
      .expectScheduled({ command: expire('a'), at: '2030-01-01T01:00Z', key: 'shop.fulfilment/a/expiry' })
      .expectCommands()
      .expectNoEvents()
      .then());

  it('decides by state from several streams', async () => {
    await placed
      .given(ORDER, 'b', new OrderPlaced('b', 6))
      .given('shop.Payment', 'p1', new PaymentReceived('a', 4))
      .whenEvents('shop.Payment', 'p2', new PaymentReceived('a', 6))
      .expectCommands(ShipOrder.of({ orderId: 'a', address: 'High Street' }))
      .expectEvents(new OrderShipped('a', 'High Street'))
      .expectScheduled({ command: expire('b') });
  });

  it('neither sends nor schedules again when its state is replayed', async () => {
    await placed
      .given('shop.Payment', 'p', new PaymentReceived('a', 10))
      .whenEvents('shop.Payment', 'p', new PaymentReceived('a', 1))
      .expectCommands()
      .expectScheduled();
  });

  it('ignores events before it starts and after it finishes, and can start again', async () => {
    await start.whenEvents('shop.Payment', 'p', new PaymentReceived('a', 0)).expectCommands();
    const finished = placed.given(ORDER, 'a', new OrderExpired('a'));
    await finished.whenEvents('shop.Payment', 'p', new PaymentReceived('a', 10)).expectCommands();
    await finished
      .whenEvents(ORDER, 'a', new OrderPlaced('a', 3), new PaymentReceived('a', 3))
      .expectEvents(new OrderShipped('a'));
  });

  it('cancels all of its own commands, and none of another instance', async () => {
    const decide = (process, event) =>
      event instanceof OrderPlaced
        ? process.schedule(expire(process.correlationKey), { afterMs: event.total })
        : process.cancelAll();
    const long = 'a/'.repeat(120);
    await deciding(decide)
      .given(ORDER, long, new OrderPlaced('', 1), new OrderPlaced('', 2))
      .given(ORDER, 'a', new OrderPlaced('', 3))
      .whenEvents(ORDER, long, new PaymentReceived('', 0))
      .expectScheduled({ command: expire('a') });
  });

  it('sends other commands after a refusal, or else fails', async () => {
    const ship = ShipOrder.of({ orderId: 'a', address: 'Atlantis' });
    const after = (options) =>
      deciding((process) => process.send(ship, options)).whenEvents(ORDER, 'a', new OrderPlaced('a', 1));
    await after({ orElse: [expire('a')] }).expectCommands(expire('a'));
    expect((await failureOf(after({}).expectNoEvents())).message).toMatch(/Nothing ships there/);
  });

  it('skips an event whose key is null', async () => {
    await deciding((process) => process.send(expire(process.correlationKey)), {
      by: ({ total }) => total || null,
    })
      .whenEvents(ORDER, 'a', new OrderPlaced('a', 0), new OrderPlaced('a', 7))
      .expectCommands(expire('7'));
  });

  it.each([
    [{ by: 'address' }, /personal or secret/],
    [{ by: ({ address }) => address.toLowerCase() }, /personal or secret/],
    [{ by: 'orderID' }, /no correlation key/],
    [{}, /must not be async/],
  ])('names its mistake: %p', async (options, message) => {
    const check = deciding(async () => undefined, options).whenEvents(
      ORDER,
      'a',
      new OrderPlaced('a', 1, 'x'),
    );
    expect((await failureOf(check.expectNoEvents())).message).toMatch(message);
  });

  it('is refused when it could never work', () => {
    expect(() => deciding(() => 0, { startedBy: [OrderExpired] })).toThrow(/no @On method for it/);
    expect(() => ProcessManager('empty')(class extends EventSourcedProcess {})).toThrow(/no @On method/);
  });
});

describe('time in a scenario', () => {
  class Tick extends DomainCommand {}
  let next: (scheduler: Scheduler) => unknown;

  @CommandHandler(Tick)
  class TickHandler {
    constructor(private readonly scheduler: Scheduler) {}

    async execute() {
      await next(this.scheduler);
    }
  }
  const ticking = scenario(TickHandler).at('2030-01-01T00:00Z').givenCommand(new Tick());

  it('runs what comes due, each at its own time, and nothing early', async () => {
    await placed.whenTimePasses(HOUR - 1).expectNoEvents();
    const { events } = await placed
      .whenTimePasses('2031-01-01')
      .expectEvents(new OrderExpired('a'))
      .expectScheduled();
    expect(events[0].recordedAt).toEqual(new Date('2030-01-01T01:00Z'));
  });

  it('follows a command that schedules itself', async () => {
    next = (scheduler) => scheduler.schedule(new Tick(), { afterMs: HOUR });
    await ticking
      .whenTimePasses(2.5 * HOUR)
      .expectCommands(new Tick(), new Tick())
      .expectScheduled({ command: new Tick(), at: '2030-01-01T03:00Z' });
  });

  it('ends with the error of a scheduled command', async () => {
    next = (scheduler) => {
      next = () => Promise.reject(new DomainError('late', 'Too late.'));
      return scheduler.schedule(new Tick(), { afterMs: 1 });
    };
    await ticking.whenTimePasses(1).expectError('late');
  });

  it('shows what differs', async () => {
    const wrongTime = placed.whenTimePasses(0).expectScheduled({ command: expire('a'), at: '2040-01-01' });
    expect((await failureOf(wrongTime)).message).toMatch(/left other commands scheduled.*2040.*2030/s);
    expect((await failureOf(placed.whenTimePasses(0).expectScheduled())).message).toMatch(/ExpireOrder/);
    expect((await failureOf(placed.whenTimePasses(HOUR).expectCommands())).message).toMatch(/other commands/);
    expect((await failureOf(placed.whenTimePasses(-1).expectNoEvents())).message).toMatch(/cannot pass/);
  });
});
