import {
  Aggregate,
  DomainError,
  DomainEvent,
  EventSourcedAggregate,
  On,
} from '../../dist/event-sourcing/index.js';
import { decorate } from './decorate.js';

/** `ref` names the client's request. `balance` is what the aggregate believed, for the checks to compare. */
class AccountEvent {
  constructor(fields) {
    Object.assign(this, fields);
  }
}

export class Opened extends AccountEvent {}
export class Adjusted extends AccountEvent {}
export class Debited extends AccountEvent {}
export class Credited extends AccountEvent {}
export class WireSent extends AccountEvent {}
export class WireArrived extends AccountEvent {}
export class Named extends AccountEvent {}

export const EVENTS = [Opened, Adjusted, Debited, Credited, WireSent, WireArrived, Named];
for (const type of EVENTS) DomainEvent(`bank.${type.name}`)(type);

export class Account extends EventSourcedAggregate {
  balance = 0;
  name = null;

  book(type, change, fields) {
    const balance = this.balance + change;
    if (balance < 0) throw new DomainError('insufficient-funds', 'The balance is too low.');
    this.apply(new type({ ...fields, account: this.id, change, balance }));
    return this.version;
  }

  uniqueKeys() {
    return { 'bank.name': this.name };
  }

  booked({ change, name }) {
    this.balance += change;
    this.name = name ?? this.name;
  }
}
decorate(Account, { booked: EVENTS.map((type) => On(type)) });
Aggregate('bank.Account')(Account);
