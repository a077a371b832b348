import { EventsHandler } from '@nestjs/cqrs';
import {
  Commands,
  Durable,
  envelopeOf,
  EventSourcedProcess,
  On,
  ProcessManager,
} from '../../dist/event-sourcing/index.js';
import { Named, Opened, WireArrived, WireSent } from './account.js';
import { ReceiveWire } from './commands.js';
import { decorate, inject } from './decorate.js';

const options = { from: 'beginning', partitions: 3, backoffMs: 50, maxBackoffMs: 1000 };

/** Its table has no key, so a repeat shows. It has no retries either: no fault may count against an event. */
export class Register {
  constructor(commands) {
    this.commands = commands;
  }

  async handle(event) {
    const manager = await this.commands.entityManager();
    await manager.query('INSERT INTO public.register (position) VALUES ($1)', [envelopeOf(event).position]);
  }
}
inject(Register, Commands);
EventsHandler(Opened, Named, WireSent, WireArrived)(Register);
Durable({ name: 'bank.register', ...options, retries: 0 })(Register);

/** Pays a wire in: half of them at once, and half by a timer. */
export class Wires extends EventSourcedProcess {
  sent({ ref, to, change }) {
    const command = ReceiveWire.of({ ref, account: to, amount: -change });
    if (change % 2 === 0) this.send(command);
    else this.schedule(command, { afterMs: 200 });
    this.finish();
  }
}
decorate(Wires, { sent: On(WireSent) });
ProcessManager('bank.wires', { by: 'ref', ...options })(Wires);
