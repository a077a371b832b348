import { it } from '@jest/globals';
import { projection } from '../../event-sourcing/testing/index.js';
import { CustomerEmailChanged, CustomerRegistered, CustomerRenamed } from '../customer/customer.events.js';
import { Customer } from '../customer/customer.js';
import { CustomerListProjection } from './customer-list.projection.js';
import { CustomerRow } from './customer.row.js';

const id = '0193e8a0-0000-7000-8000-00000000000a';

it('keeps the latest name, folded for order and search', () =>
  projection(CustomerListProjection)
    .given(Customer, id, new CustomerRegistered(id, 'Acme', null), new CustomerRenamed(id, 'Café Acme'))
    .expectRows(CustomerRow, { id, name: 'Café Acme', foldedName: 'cafe acme', version: 2 }));

it('replays a customer whose personal data reads as null', () =>
  projection(CustomerListProjection)
    .given(
      Customer,
      id,
      new CustomerRegistered(id, null, null),
      new CustomerRenamed(id, null),
      new CustomerEmailChanged(id, null),
    )
    .expectRows(CustomerRow, { id, name: null, email: null, foldedName: '', foldedEmail: '', version: 3 }));
