// A durable subscriber with the default options. A process that only writes is a web node of the same application.
import { EventsHandler } from '@nestjs/cqrs';
import { Durable } from '../../../dist/event-sourcing/index.js';
import { MoneyDeposited } from '../../bank.js';
import * as command from '../command/annals.js';

export function open(context, onDeposit) {
  class Listener {
    handle({ amount }) {
      onDeposit(amount);
    }
  }
  EventsHandler(MoneyDeposited)(Listener);
  Durable({ name: 'bank.listener', from: 'beginning' })(Listener);
  return command.open({ ...context, providers: [Listener], options: { backgroundWork: Boolean(onDeposit) } });
}
