import type { Type } from '@nestjs/common';
import { eventNameOf } from '../../event-sourcing/index.js';
import { ContactAdded, ContactChanged, ContactRemoved } from '../contact/contact.events.js';
import {
  CustomerArchived,
  CustomerEmailChanged,
  CustomerErased,
  CustomerPromotedToVip,
  CustomerRegistered,
  CustomerRenamed,
  CustomerRestored,
} from '../customer/customer.events.js';
import type { CustomerEvent } from '../customer/customer-event.js';
import {
  DealLost,
  DealMoved,
  DealOpened,
  DealRenamed,
  DealReopened,
  DealRevised,
  DealWon,
} from '../deal/deal.events.js';
import {
  FollowUpBecameOverdue,
  FollowUpCancelled,
  FollowUpCompleted,
  FollowUpEdited,
  FollowUpPlanned,
  FollowUpRescheduled,
} from '../follow-up/follow-up.events.js';
import { NoteAdded, NoteEdited, NoteRemoved } from '../note/note.events.js';

/** The present names of what an event points to. */
export interface Names {
  /** The event's deal, in words. */
  readonly deal: string;
  readonly stage: (stageId: string) => string;
}

type Sentence<Event> = (event: Event, names: Names) => string;

const FIELDS: Partial<Record<string, string>> = {
  email: 'email address',
  phone: 'phone number',
  expectedCloseDate: 'expected close date',
  contactIds: 'contacts',
};

/** Text in quotes, shortened to fit a line. */
export function quoted(text: string | null): string {
  if (text === null) return '(erased)';
  const characters = [...text.replace(/\s+/g, ' ')];
  return `“${characters.slice(0, 200).join('')}${characters.length > 200 ? '…' : ''}”`;
}

function listed(fields: readonly string[]): string {
  return new Intl.ListFormat('en-GB').format(fields.map((name) => FIELDS[name] ?? name));
}

function say<Event extends { customerId: string }>(
  type: Type<Event>,
  sentence: Sentence<Event>,
): [CustomerEvent, Sentence<never>] {
  return [type, sentence];
}

/** Every event of the timeline, with how it reads. */
const SENTENCES = new Map([
  say(CustomerRegistered, ({ name }) => `Registered the customer ${quoted(name)}`),
  say(CustomerRenamed, ({ name }) => `Renamed the customer to ${quoted(name)}`),
  say(CustomerEmailChanged, ({ email }) => `Changed the email address${email ? ` to ${email}` : ''}`),
  say(CustomerPromotedToVip, () => 'Made the customer a VIP'),
  say(CustomerArchived, () => 'Archived the customer'),
  say(CustomerRestored, () => 'Restored the customer'),
  say(CustomerErased, () => 'Erased the personal data'),
  say(ContactAdded, ({ name }) => `Added the contact ${quoted(name)}`),
  say(ContactChanged, ({ name, changed }) => `Changed the ${listed(changed)} of the contact ${quoted(name)}`),
  say(ContactRemoved, ({ name }) => `Removed the contact ${quoted(name)}`),
  say(NoteAdded, ({ text }) => `Wrote the note ${quoted(text)}`),
  say(NoteEdited, ({ text }) => `Changed a note to ${quoted(text)}`),
  say(NoteRemoved, () => 'Removed a note'),
  say(DealOpened, ({ title, stageId }, { stage }) => `Opened the deal ${quoted(title)} in ${stage(stageId)}`),
  say(DealRenamed, ({ title }) => `Renamed a deal to ${quoted(title)}`),
  say(DealRevised, ({ changed }, { deal }) => `Changed the ${listed(changed)} of ${deal}`),
  say(DealMoved, ({ stageId }, { deal, stage }) => `Moved ${deal} to ${stage(stageId)}`),
  say(DealWon, (_, { deal }) => `Won ${deal}`),
  say(DealLost, ({ reason }, { deal }) => `Lost ${deal}${reason ? `: ${quoted(reason)}` : ''}`),
  say(DealReopened, ({ stageId }, { deal, stage }) => `Reopened ${deal} in ${stage(stageId)}`),
  say(FollowUpPlanned, ({ text }, { deal }) => `Planned the follow-up ${quoted(text)} on ${deal}`),
  say(FollowUpEdited, ({ text }, { deal }) => `Changed a follow-up on ${deal} to ${quoted(text)}`),
  say(FollowUpRescheduled, (_, { deal }) => `Rescheduled a follow-up on ${deal}`),
  say(FollowUpBecameOverdue, (_, { deal }) => `A follow-up on ${deal} became overdue`),
  say(FollowUpCompleted, (_, { deal }) => `Completed a follow-up on ${deal}`),
  say(FollowUpCancelled, (_, { deal }) => `Cancelled a follow-up on ${deal}`),
]);

/** The events that concern a customer, its contacts, notes, deals and follow-ups. */
export const CUSTOMER_EVENTS = [...SENTENCES.keys()] as [CustomerEvent, ...CustomerEvent[]];

const BY_TYPE = new Map([...SENTENCES].map(([type, sentence]) => [eventNameOf(type), sentence]));

/** What an event did, in one English sentence. */
export function sentenceOf(type: string, data: object, names: Names): string {
  return BY_TYPE.get(type)?.(data as never, names) ?? type;
}
