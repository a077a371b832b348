import * as contact from '../contact/contact.events.js';
import type { CustomerEvent } from '../customer/customer-event.js';
import * as customer from '../customer/customer.events.js';
import * as deal from '../deal/deal.events.js';
import * as followUp from '../follow-up/follow-up.events.js';
import * as note from '../note/note.events.js';

// A change here needs a new version of the projection.

/** What a customer's own client account sees too. */
export const SHARED = new Map<CustomerEvent, string>([
  [customer.CustomerRegistered, 'Customer registered'],
  [customer.CustomerRenamed, 'Customer renamed'],
  [customer.CustomerEmailChanged, 'Email address changed'],
  [customer.CustomerPromotedToVip, 'Promoted to VIP'],
  [customer.CustomerArchived, 'Customer archived'],
  [customer.CustomerRestored, 'Customer restored'],
  [customer.CustomerErased, 'Personal data erased'],
  [contact.ContactAdded, 'Contact added'],
  [contact.ContactChanged, 'Contact changed'],
  [contact.ContactRemoved, 'Contact removed'],
]);

/** Every event of the feed. No summary quotes an event, so none holds personal data. */
export const SUMMARIES = new Map<CustomerEvent, string>([
  ...SHARED,
  [deal.DealOpened, 'Deal opened'],
  [deal.DealRenamed, 'Deal renamed'],
  [deal.DealRevised, 'Deal terms changed'],
  [deal.DealMoved, 'Deal moved to another stage'],
  [deal.DealWon, 'Deal won'],
  [deal.DealLost, 'Deal lost'],
  [deal.DealReopened, 'Deal reopened'],
  [followUp.FollowUpPlanned, 'Follow-up planned'],
  [followUp.FollowUpEdited, 'Follow-up edited'],
  [followUp.FollowUpRescheduled, 'Follow-up rescheduled'],
  [followUp.FollowUpBecameOverdue, 'Follow-up became overdue'],
  [followUp.FollowUpCompleted, 'Follow-up completed'],
  [followUp.FollowUpCancelled, 'Follow-up cancelled'],
  [note.NoteAdded, 'Note added'],
  [note.NoteEdited, 'Note edited'],
  [note.NoteRemoved, 'Note removed'],
]);
