import { it } from '@jest/globals';
import { scenario } from '../../event-sourcing/testing/index.js';
import { CustomerArchived, CustomerRegistered } from '../customer/customer.events.js';
import { Customer } from '../customer/customer.js';
import { AddContact, AddContactHandler } from './add-contact.js';
import { ChangeContact, ChangeContactHandler } from './change-contact.js';
import { ContactAdded, ContactChanged, ContactRemoved } from './contact.events.js';
import { Contact } from './contact.js';
import { RemoveContact, RemoveContactHandler } from './remove-contact.js';

const [customerId, contactId] = [1, 2].map((n) => `0193e8a0-0000-7000-8000-00000000000${n}`);
const added = new ContactAdded(contactId, customerId, 'Ann', 'ann@acme.example', null);
const add = (fields = {}) =>
  AddContact.of({ contactId, customerId, name: ' Ann ', email: 'ann@acme.example ', ...fields });

const acme = scenario(AddContactHandler, ChangeContactHandler, RemoveContactHandler).given(
  Customer,
  customerId,
  new CustomerRegistered(customerId, 'Acme', null),
);
const withAnn = acme.given(Contact, contactId, added);

it('is added with trimmed details', () => acme.when(add()).expectEvents(added));

it.each(['call me', '12', '+44 20\n7946'])('refuses the phone number %j', (phone) =>
  acme.when(add({ phone })).expectError(/phone must be/),
);

it('says which details have changed', () =>
  withAnn
    .when(ChangeContact.of({ contactId, name: 'Ann', email: null, phone: '020 7946 0123 ext. 4' }))
    .expectEvents(
      new ContactChanged(contactId, customerId, 'Ann', null, '020 7946 0123 ext. 4', ['email', 'phone']),
    ));

it('is removed', () =>
  withAnn
    .when(RemoveContact.of({ contactId }))
    .expectEvents(new ContactRemoved(contactId, customerId, 'Ann')));

it('stays as it is while its customer is archived', () =>
  withAnn
    .given(Customer, customerId, new CustomerArchived(customerId))
    .when(ChangeContact.of({ contactId, name: 'Bo' }))
    .expectError('customer-archived'));
