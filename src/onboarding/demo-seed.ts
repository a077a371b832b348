import { Injectable } from '@nestjs/common';
import { v7 as uuid } from 'uuid';
import { generatePassword } from '../authentication/index.js';
import { customerExists } from '../crm/index.js';
import { AggregateRepository, Commands } from '../event-sourcing/index.js';
import { SignUp } from './sign-up.js';

/** By their fixed ids a repeat knows them, however they have been changed since. */
const DEMO_CUSTOMERS = [
  { customerId: '0190de30-0000-7000-8000-000000000001', name: 'Harbour Books', login: 'harbour' },
  { customerId: '0190de30-0000-7000-8000-000000000002', name: 'Linden Bakery', login: 'linden' },
  { customerId: '0190de30-0000-7000-8000-000000000003', name: 'Quarry Cycles', login: 'quarry' },
];

/** A demo customer, and the only copy of its account's password. */
export interface SeededCustomer {
  readonly customerId: string;
  readonly name: string;
  readonly login: string;
  readonly password: string;
}

/** Fills the app with something to look at. */
@Injectable()
export class DemoSeed {
  constructor(
    private readonly commands: Commands,
    private readonly aggregates: AggregateRepository,
  ) {}

  /** Adds what is missing. As one transaction, so that a failure leaves no account with an untold password. */
  plant(): Promise<SeededCustomer[]> {
    return this.commands.transaction(async () => {
      const added: SeededCustomer[] = [];
      for (const demo of DEMO_CUSTOMERS) {
        if (await customerExists(this.aggregates, demo.customerId, { evenErased: true })) continue;
        const customer = { ...demo, password: generatePassword() };
        const email = `hello@${demo.login}.example`;
        await this.commands.execute(SignUp.of({ ...customer, email, accountId: uuid() }));
        added.push(customer);
      }
      return added;
    });
  }
}
