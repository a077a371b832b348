import {
  AddContact,
  AddNote,
  LoseDeal,
  MoveDeal,
  OpenDeal,
  PlanFollowUp,
  PromoteCustomer,
  RegisterCustomer,
  WinDeal,
  type PipelineView,
} from '../crm/index.js';
import type { DomainCommand } from '../event-sourcing/index.js';
import { DEMO_FIRMS, DEMO_OFFERS, DEMO_REASONS, DEMO_TASKS } from './demo-firms.js';

/** Commands about one record, each with how many days ago it was sent. */
export interface DemoStory {
  /** The record. By its fixed id a repeat knows it, however it has been changed since. */
  readonly id: string;
  readonly steps: [daysAgo: number, command: DomainCommand<unknown>][];
}

const KINDS = ['customer', 'account', 'pipeline', 'contact', 'note', 'deal', 'follow-up'] as const;
const DEALS = 40;

/** The id of the nth demo record of a kind, from 0. */
export function demoId(kind: (typeof KINDS)[number], n: number): string {
  return `0190de30-000${KINDS.indexOf(kind)}-7000-8000-${String(n + 1).padStart(12, '0')}`;
}

/** The time so many days before now. */
export function daysBefore(now: Date, days: number): Date {
  return new Date(now.getTime() - days * 86_400_000);
}

/** The firms, with their contacts and notes. */
export function customerStories(): DemoStory[] {
  return DEMO_FIRMS.map(({ name, word, people, note }, n) => {
    const customerId = demoId('customer', n);
    const since = 230 - n * 2.9;
    const steps: DemoStory['steps'] = [
      [since, RegisterCustomer.of({ customerId, name, email: `hello@${word}.example` })],
    ];
    for (const [k, person] of people.entries()) {
      const email = `${person.split(' ')[1].toLowerCase()}@${word}.example`;
      // A range that is kept free for fiction.
      const phone = `+44 20 7946 0${100 + n * 10 + k}`;
      steps.push([
        since - 0.01 - k,
        AddContact.of({ contactId: demoId('contact', n * 10 + k), customerId, name: person, email, phone }),
      ]);
    }
    steps.push([since - 2.1, AddNote.of({ noteId: demoId('note', n), customerId, text: note })]);
    if (n % 5 === 0) steps.push([since - 2.2, PromoteCustomer.of({ customerId })]);
    return { id: customerId, steps };
  });
}

/** Half a year of deals. Each goes its way until it reaches today, so the newer ones are still open. */
export function dealStories(
  { id: pipelineId, stages }: PipelineView,
  now: Date,
): (DemoStory & { customerId: string })[] {
  return Array.from({ length: DEALS }, (_, n) => {
    const dealId = demoId('deal', n);
    const firm = (n * 5) % DEMO_FIRMS.length;
    const customerId = demoId('customer', firm);
    const opened = 1.3 + 180 * (1 - n / (DEALS - 1)) ** 2;
    const open = OpenDeal.of({
      dealId,
      customerId,
      pipelineId,
      title: DEMO_OFFERS[n % DEMO_OFFERS.length],
      value: (8 + ((n * 37) % 130)) * 25_000,
      currency: DEMO_FIRMS[firm].currency,
      expectedCloseDate: daysBefore(now, opened - 60)
        .toISOString()
        .slice(0, 10),
    });
    const steps: DemoStory['steps'] = [[opened, open]];
    const lostIn = [-1, 1, -1, 2, 0, -1, 3, -1, 1][n % 9];
    let daysAgo = opened;
    for (let stage = 0; stage < stages.length; stage++) {
      daysAgo -= 5.1 + (stage % 3) * 4 + ((n * 7 + stage * 3) % 8);
      if (daysAgo <= 0) break;
      if (stage === lostIn) {
        steps.push([daysAgo, LoseDeal.of({ dealId, reason: DEMO_REASONS[n % DEMO_REASONS.length] })]);
        break;
      }
      const next = stages.at(stage + 1);
      steps.push([daysAgo, next ? MoveDeal.of({ dealId, stageId: next.id }) : WinDeal.of({ dealId })]);
    }
    if (daysAgo <= 0 && n % 2 === 0) {
      const dueAt = daysBefore(now, 1 - (n % 5) * 3).toISOString();
      const text = DEMO_TASKS[n % DEMO_TASKS.length];
      steps.push([1.2, PlanFollowUp.of({ followUpId: demoId('follow-up', n), dealId, text, dueAt })]);
    }
    return { id: dealId, customerId, steps };
  });
}
