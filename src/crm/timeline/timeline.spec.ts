import { expect, it } from '@jest/globals';
import { projection } from '../../event-sourcing/testing/index.js';
import { SUMMARIES } from '../activity/summaries.js';
import * as contactEvents from '../contact/contact.events.js';
import { ContactAdded } from '../contact/contact.events.js';
import { Contact } from '../contact/contact.js';
import * as customerEvents from '../customer/customer.events.js';
import * as dealEvents from '../deal/deal.events.js';
import * as followUpEvents from '../follow-up/follow-up.events.js';
import * as noteEvents from '../note/note.events.js';
import { CUSTOMER_EVENTS } from './sentences.js';
import { TimelineProjection } from './timeline.projection.js';
import { TimelineRow } from './timeline.row.js';

const [customerId, contactId] = [1, 2].map((n) => `0193e8a0-0000-7000-8000-00000000000${n}`);

it('has every event of a customer and of what belongs to it, as has the feed', () => {
  const events = [contactEvents, customerEvents, dealEvents, followUpEvents, noteEvents].flatMap((file) =>
    Object.values(file),
  );
  expect(new Set(CUSTOMER_EVENTS)).toEqual(new Set(events));
  expect(new Set(SUMMARIES.keys())).toEqual(new Set(events));
});

it('keeps what is personal apart, where an erasure finds it', () =>
  projection(TimelineProjection)
    .given(Contact, contactId, new ContactAdded(contactId, customerId, 'Ann', null, null))
    .expectRows(TimelineRow, {
      subject: 'contact',
      data: { contactId, customerId, name: null, email: null, phone: null } as object,
      personal: { name: 'Ann' },
    }));
