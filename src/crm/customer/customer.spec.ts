import { describe, it } from '@jest/globals';
import { UniqueKeyTakenError } from '../../event-sourcing/index.js';
import { scenario } from '../../event-sourcing/testing/index.js';
import { ArchiveCustomer, ArchiveCustomerHandler } from './archive-customer.js';
import { ChangeCustomer, ChangeCustomerHandler } from './change-customer.js';
import { AlreadyVipError, CustomerArchivedError } from './customer.errors.js';
import {
  CustomerArchived,
  CustomerEmailChanged,
  CustomerPromotedToVip,
  CustomerRegistered,
  CustomerRenamed,
  CustomerRestored,
} from './customer.events.js';
import { Customer } from './customer.js';
import { PromoteCustomer, PromoteCustomerHandler } from './promote-customer.js';
import { RegisterCustomer, RegisterCustomerHandler } from './register-customer.js';
import { RestoreCustomer, RestoreCustomerHandler } from './restore-customer.js';

const customerId = '0193e8a0-0000-7000-8000-00000000000a';
const otherId = '0193e8a0-0000-7000-8000-00000000000b';
const registered = new CustomerRegistered(customerId, 'Acme', 'hello@acme.example');
const archived = new CustomerArchived(customerId);

describe('registering', () => {
  const register = (fields) => RegisterCustomer.of({ customerId, name: 'Acme', ...fields });

  it('trims the name and the email address', () =>
    scenario(RegisterCustomerHandler)
      .when(register({ name: ' Acme ', email: ' hello@acme.example ' }))
      .expectEvents(registered));

  it('happens once', () =>
    scenario(RegisterCustomerHandler)
      .given(Customer, customerId, registered)
      .when(register({}))
      .expectError('already-exists'));

  it('refuses an address that another customer has in any case, even an archived one', () =>
    scenario(RegisterCustomerHandler)
      .given(Customer, customerId, registered, archived)
      .when(register({ customerId: otherId, email: 'HELLO@acme.example ' }))
      .expectError(UniqueKeyTakenError));

  it.each([{ name: ' ' }, { name: 'a\nb' }, { name: 'x'.repeat(201) }, { name: 7 }, { email: '' }])(
    'refuses %j',
    (fields) => scenario(RegisterCustomerHandler).when(register(fields)).expectError('invalid'),
  );
});

describe('changing', () => {
  const customer = scenario(ChangeCustomerHandler).given(Customer, customerId, registered);

  it('records each field that differs', () =>
    customer
      .when(ChangeCustomer.of({ customerId, name: 'Acme Ltd', email: null }))
      .expectEvents(new CustomerRenamed(customerId, 'Acme Ltd'), new CustomerEmailChanged(customerId, null)));

  it('records nothing for the same values', () =>
    customer
      .when(ChangeCustomer.of({ customerId, name: 'Acme', email: 'hello@acme.example' }))
      .expectNoEvents());

  it('lets a customer change the case of its own address', () =>
    customer
      .when(ChangeCustomer.of({ customerId, email: 'Hello@acme.example' }))
      .expectEvents(new CustomerEmailChanged(customerId, 'Hello@acme.example')));

  it('refuses an archived customer', () =>
    customer
      .given(Customer, customerId, archived)
      .when(ChangeCustomer.of({ customerId, name: 'Acme Ltd' }))
      .expectError(CustomerArchivedError));
});

describe('promoting', () => {
  const customer = scenario(PromoteCustomerHandler).given(Customer, customerId, registered);
  const promote = PromoteCustomer.of({ customerId });
  const promoted = new CustomerPromotedToVip(customerId);

  it('makes a VIP', () => customer.when(promote).expectEvents(promoted));

  it('happens once', () =>
    customer.given(Customer, customerId, promoted).when(promote).expectError(AlreadyVipError));

  it('refuses an archived customer', () =>
    customer.given(Customer, customerId, archived).when(promote).expectError(CustomerArchivedError));
});

describe('archiving', () => {
  const customer = scenario(ArchiveCustomerHandler, RestoreCustomerHandler).given(
    Customer,
    customerId,
    registered,
  );
  const [archive, restore] = [ArchiveCustomer.of({ customerId }), RestoreCustomer.of({ customerId })];

  it('is recorded', () => customer.when(archive).expectEvents(archived));

  it('is safe to repeat', () =>
    customer.given(Customer, customerId, archived).when(archive).expectNoEvents());

  it('is undone by restoring', () =>
    customer
      .given(Customer, customerId, archived)
      .when(restore)
      .expectEvents(new CustomerRestored(customerId)));

  it('has to come before restoring', () => customer.when(restore).expectNoEvents());

  it('works on a customer whose personal data reads as null', () =>
    customer
      .given(Customer, otherId, new CustomerRegistered(otherId, null, null))
      .when(ArchiveCustomer.of({ customerId: otherId }))
      .expectResult({ id: otherId, name: null, email: null, vip: false, archived: true, version: 2 }));
});
