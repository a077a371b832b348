import { CommandHandler } from '@nestjs/cqrs';
import { IsString } from 'class-validator';
import {
  DomainCommand,
  DomainError,
  EventLog,
  EventSourcedProcess,
  On,
  ProcessManager,
  Subscriptions,
  type ProcessManagerOptions,
} from '../../../src/event-sourcing/index.js';
import { eventually } from '../../support/eventually.js';
import { openStore } from '../transfer/stores.js';
import { OrderPlaced, PaymentReceived } from './orders.js';

class Note extends DomainCommand {
  @IsString() readonly text!: string;
}

function noting(options: ProcessManagerOptions) {
  @ProcessManager('noting', { by: 'orderId', retries: 0, ...options })
  class Noting extends EventSourcedProcess {
    @On(OrderPlaced)
    placed({ orderId }: OrderPlaced) {
      this.send(Note.of({ text: `placed ${orderId}` }));
    }

    @On(PaymentReceived)
    paid({ orderId }: PaymentReceived) {
      this.send(Note.of({ text: `paid ${orderId}` }));
    }
  }
  return Noting;
}

/** Parks the order's first event, sends its payment and that of an unknown order, and then retries. */
async function notesAfterRetry(options: ProcessManagerOptions) {
  const notes: string[] = [];
  let refusing = true;

  @CommandHandler(Note)
  class NoteHandler {
    async execute({ text }: Note) {
      if (refusing && text.startsWith('placed')) throw new DomainError('closed', 'Not now.');
      notes.push(text);
    }
  }

  const { host, sql } = await openStore({ providers: [noting(options), NoteHandler] });
  host.useLogger(false);
  await host.get(EventLog).append({ type: 'order', id: 'z-order' }, new OrderPlaced('a', 1));
  await host.get(EventLog).append({ type: 'payment', id: 'payment-a' }, new PaymentReceived('a', 1));
  await host.get(EventLog).append({ type: 'payment', id: 'payment-b' }, new PaymentReceived('b', 1));
  await host.get(Subscriptions).waitFor('noting', undefined, { timeoutMs: 30_000 });
  refusing = false;
  await host.get(Subscriptions).retry('noting');
  await eventually(async () => expect(await sql('SELECT FROM annals.dead_letters')).toEqual([]));
  return notes;
}

it('handles a retried event although a later one has begun the process', async () => {
  expect(await notesAfterRetry({})).toEqual(['paid a', 'paid b', 'placed a']);
});

it('parks the events of a process whose start is parked, and retries them in order', async () => {
  expect(await notesAfterRetry({ startedBy: [OrderPlaced] })).toEqual(['placed a', 'paid a']);
});

it('refuses partitions in which an event could overtake its start', () => {
  expect(() => noting({ startedBy: [OrderPlaced], partitions: 2 })).toThrow(/overtake/);
});
