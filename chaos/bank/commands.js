import { CommandHandler } from '@nestjs/cqrs';
import { IsInt, IsString } from 'class-validator';
import { setTimeout as sleep } from 'node:timers/promises';
import { AggregateRepository, DomainCommand } from '../../dist/event-sourcing/index.js';
import { Account, Adjusted, Credited, Debited, Named, Opened, WireArrived, WireSent } from './account.js';
import { decorate, inject } from './decorate.js';

export const handlers = [];

/** Each answers with the new version of its account, which a repeat must answer too. */
function handle(command, fields, execute) {
  class Handler {
    constructor(aggregates) {
      this.execute = (sent) => execute(sent, aggregates);
    }
  }
  decorate(command, { ref: IsString(), account: IsString(), ...fields });
  inject(Handler, AggregateRepository);
  CommandHandler(command)(Handler);
  handlers.push(Handler);
}

class Open extends DomainCommand {}
handle(Open, { amount: IsInt() }, ({ ref, account, amount }, aggregates) =>
  aggregates.create(Account, account).book(Opened, amount, { ref }),
);

/** Pays in or takes out. It touches one aggregate and waits for nothing, so it can be chained. */
class Adjust extends DomainCommand {}
handle(Adjust, { amount: IsInt() }, async ({ ref, account, amount }, aggregates) =>
  (await aggregates.load(Account, account)).book(Adjusted, amount, { ref }),
);

class Transfer extends DomainCommand {}
handle(Transfer, { to: IsString(), amount: IsInt() }, async ({ ref, account, to, amount }, aggregates) => {
  const [payer, payee] = await aggregates.loadMany(Account, [account, to]);
  // The credit comes first, so that a refusal has a change to leave behind.
  payee.book(Credited, amount, { ref });
  return payer.book(Debited, -amount, { ref });
});

/** It only reads the payee, whose version must be checked all the same. */
class SendWire extends DomainCommand {}
handle(SendWire, { to: IsString(), amount: IsInt() }, async ({ ref, account, to, amount }, aggregates) => {
  const [payer, payee] = await aggregates.loadMany(Account, [account, to]);
  // Time for another process to change the payee.
  await sleep(10);
  return payer.book(WireSent, -amount, { ref, to, payeeVersion: payee.version });
});

export class ReceiveWire extends DomainCommand {}
handle(ReceiveWire, { amount: IsInt() }, async ({ ref, account, amount }, aggregates) =>
  (await aggregates.load(Account, account)).book(WireArrived, amount, { ref }),
);

class ClaimName extends DomainCommand {}
handle(ClaimName, { name: IsString() }, async ({ ref, account, name }, aggregates) =>
  (await aggregates.load(Account, account)).book(Named, 0, { ref, name }),
);
