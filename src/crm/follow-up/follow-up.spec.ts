import { it } from '@jest/globals';
import { scenario } from '../../event-sourcing/testing/index.js';
import { DealOpened, DealWon } from '../deal/deal.events.js';
import { Deal } from '../deal/deal.js';
import { CancelFollowUp, CancelFollowUpHandler } from './cancel-follow-up.js';
import { ChangeFollowUp, ChangeFollowUpHandler } from './change-follow-up.js';
import { CompleteFollowUp, CompleteFollowUpHandler } from './complete-follow-up.js';
import { FlagOverdue, FlagOverdueHandler } from './flag-overdue.js';
import { FollowUpWatch } from './follow-up-watch.js';
import {
  FollowUpBecameOverdue,
  FollowUpCancelled,
  FollowUpCompleted,
  FollowUpPlanned,
} from './follow-up.events.js';
import { FollowUp } from './follow-up.js';
import { PlanFollowUp, PlanFollowUpHandler } from './plan-follow-up.js';

const [customerId, dealId, followUpId, pipelineId, stageId] = [1, 2, 3, 4, 5].map(
  (n) => `0193e8a0-0000-7000-8000-00000000000${n}`,
);
const ids = [followUpId, dealId, customerId] as const;
const terms = { value: 500, currency: 'EUR', expectedCloseDate: null, contactIds: [] };
const dueAt = new Date('2030-01-05');
const putOff = ChangeFollowUp.of({ followUpId, dueAt: '2030-02-01T00:00Z' });

const withDeal = scenario(
  FollowUpWatch,
  PlanFollowUpHandler,
  ChangeFollowUpHandler,
  CompleteFollowUpHandler,
  CancelFollowUpHandler,
  FlagOverdueHandler,
)
  .at('2030-01-01T00:00Z')
  .given(Deal, dealId, new DealOpened(dealId, customerId, pipelineId, stageId, 'Shelves', terms));
const planned = withDeal.given(FollowUp, followUpId, new FollowUpPlanned(...ids, 'Call', dueAt));

it('sets a timer when it is planned', () =>
  withDeal
    .when(PlanFollowUp.of({ followUpId, dealId, text: 'Call', dueAt: '2030-01-05T01:00+01:00' }))
    .expectScheduled({ command: FlagOverdue.of({ followUpId }), at: dueAt }));

it('becomes overdue at its time', () =>
  planned.whenTimePasses('2030-01-05').expectEvents(new FollowUpBecameOverdue(...ids)));

it('does not become overdue at a time that it was put off from', () =>
  planned.givenCommand(putOff).whenTimePasses('2030-01-31').expectNoEvents());

it('ignores a timer that goes off early', () =>
  planned.when(FlagOverdue.of({ followUpId })).expectNoEvents());

it('can be late a second time', () =>
  planned
    .given(FollowUp, followUpId, new FollowUpBecameOverdue(...ids))
    .givenCommand(putOff)
    .whenTimePasses('2030-02-02')
    .expectEvents(new FollowUpBecameOverdue(...ids)));

it('drops its timer when it is done', () =>
  planned
    .when(CompleteFollowUp.of({ followUpId }))
    .expectEvents(new FollowUpCompleted(...ids))
    .expectScheduled());

it('is cancelled when its deal is closed', () =>
  planned
    .whenEvents(Deal, dealId, new DealWon(dealId, customerId))
    .expectCommands(CancelFollowUp.of({ followUpId }))
    .expectScheduled());

it('cannot be changed once it has ended', () =>
  planned
    .given(FollowUp, followUpId, new FollowUpCancelled(...ids))
    .when(putOff)
    .expectError('follow-up-ended'));
