import { describe, it } from '@jest/globals';
import { scenario } from '../../event-sourcing/testing/index.js';
import { ContactAdded, ContactRemoved } from '../contact/contact.events.js';
import { Contact } from '../contact/contact.js';
import { ArchiveCustomer, ArchiveCustomerHandler } from '../customer/archive-customer.js';
import { CustomerRegistered } from '../customer/customer.events.js';
import { Customer } from '../customer/customer.js';
import { EraseCustomer, EraseCustomerHandler } from '../customer/erase-customer.js';
import { PipelineCreated, StageAdded } from '../pipeline/pipeline.events.js';
import { Pipeline } from '../pipeline/pipeline.js';
import { RemoveStage, RemoveStageHandler } from '../pipeline/remove-stage.js';
import { PortfolioEntered, PortfolioLeft } from '../portfolio/portfolio.events.js';
import { StageEntered, StageLeft, StageOpened } from '../stage/stage.events.js';
import { Stage } from '../stage/stage.js';
import { ChangeDeal, ChangeDealHandler } from './change-deal.js';
import { DealLost, DealMoved, DealOpened, DealReopened, DealRevised } from './deal.events.js';
import { LoseDeal, LoseDealHandler } from './lose-deal.js';
import { MoveDeal, MoveDealHandler } from './move-deal.js';
import { OpenDeal, OpenDealHandler } from './open-deal.js';
import { ReopenDeal, ReopenDealHandler } from './reopen-deal.js';
import { WinDeal, WinDealHandler } from './win-deal.js';

const [customerId, pipelineId, lead, proposal, dealId, contactId] = [1, 2, 3, 4, 5, 6].map(
  (n) => `0193e8a0-0000-7000-8000-00000000000${n}`,
);
const terms = { value: 500, currency: 'EUR', expectedCloseDate: null, contactIds: [] };
const opened = new DealOpened(dealId, customerId, pipelineId, lead, 'Shelves', terms);
const open = (fields = {}) =>
  OpenDeal.of({ dealId, customerId, pipelineId, title: ' Shelves ', value: 500, currency: 'EUR', ...fields });

const ready = scenario(
  OpenDealHandler,
  ChangeDealHandler,
  MoveDealHandler,
  WinDealHandler,
  LoseDealHandler,
  ReopenDealHandler,
  ArchiveCustomerHandler,
  EraseCustomerHandler,
  RemoveStageHandler,
)
  .given(Customer, customerId, new CustomerRegistered(customerId, 'Acme', null))
  .given(
    Pipeline,
    pipelineId,
    new PipelineCreated(pipelineId, 'Sales'),
    new StageAdded(pipelineId, lead, 'Lead', 0),
    new StageAdded(pipelineId, proposal, 'Proposal', 1),
  )
  .given(Stage, lead, new StageOpened(lead, pipelineId))
  .given(Stage, proposal, new StageOpened(proposal, pipelineId));
const withDeal = ready.givenCommand(open());
const won = withDeal.givenCommand(WinDeal.of({ dealId }));
const archive = ArchiveCustomer.of({ customerId });
const removeStage = (stageId) => RemoveStage.of({ pipelineId, stageId });

describe('opening', () => {
  it('counts the deal with its customer and in the first stage', () =>
    ready.when(open()).expectEvents(opened, new PortfolioEntered(dealId), new StageEntered(lead, dealId)));

  it('is refused for an archived customer', () =>
    ready.givenCommand(archive).when(open()).expectError('customer-archived'));

  it('is refused in a removed stage', () =>
    ready
      .givenCommand(removeStage(proposal))
      .when(open({ stageId: proposal }))
      .expectError(/stageId must name a stage/));
});

describe('an open deal', () => {
  const contact = new ContactAdded(contactId, customerId, 'Ann', null, null);
  const left = new ContactRemoved(contactId, customerId, 'Ann');
  const addContact = ChangeDeal.of({ dealId, contactIds: [contactId] });

  it('records only what has changed', () =>
    withDeal
      .when(ChangeDeal.of({ dealId, title: 'Shelves', value: 700, currency: 'EUR' }))
      .expectEvents(new DealRevised(dealId, customerId, { ...terms, value: 700 }, ['value'])));

  it('takes no contact who has left', () =>
    withDeal
      .given(Contact, contactId, contact, left)
      .when(addContact)
      .expectError(/contactIds must name/));

  it('keeps a contact who leaves later', () =>
    withDeal
      .given(Contact, contactId, contact)
      .givenCommand(addContact)
      .given(Contact, contactId, left)
      .when(addContact)
      .expectNoEvents());

  it('is counted where it moves to', () =>
    withDeal
      .when(MoveDeal.of({ dealId, stageId: proposal }))
      .expectEvents(
        new DealMoved(dealId, customerId, proposal),
        new StageEntered(proposal, dealId),
        new StageLeft(lead, dealId),
      ));

  it('does not move to where it is', () =>
    withDeal.when(MoveDeal.of({ dealId, stageId: lead })).expectNoEvents());

  it('is lost with a reason', () =>
    withDeal
      .when(LoseDeal.of({ dealId, reason: 'Price' }))
      .expectEvents(
        new DealLost(dealId, customerId, 'Price'),
        new PortfolioLeft(dealId),
        new StageLeft(lead, dealId),
      ));

  it('keeps its stage from being removed', () =>
    withDeal.when(removeStage(lead)).expectError('stage-not-empty'));

  it('keeps its customer from being archived', () =>
    withDeal.when(archive).expectError('customer-has-open-deals'));

  it('is lost when its customer is erased', () =>
    withDeal
      .when(EraseCustomer.of({ customerId }))
      .expectEventsOn(dealId, new DealLost(dealId, customerId, null)));

  it('cannot be reopened', () => withDeal.when(ReopenDeal.of({ dealId })).expectError('deal-open'));
});

describe('a closed deal', () => {
  it.each([
    WinDeal.of({ dealId }),
    LoseDeal.of({ dealId, reason: 'Price' }),
    MoveDeal.of({ dealId, stageId: proposal }),
    ChangeDeal.of({ dealId, value: 1 }),
  ])('refuses %o', (command) => won.when(command).expectError('deal-closed'));

  it('reopens in the first stage if its own is gone', () =>
    won
      .givenCommand(removeStage(lead))
      .when(ReopenDeal.of({ dealId }))
      .expectEventsOn(dealId, new DealReopened(dealId, customerId, proposal)));

  it('stays closed while its customer is archived', () =>
    won.givenCommand(archive).when(ReopenDeal.of({ dealId })).expectError('customer-archived'));
});
