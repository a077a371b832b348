import { Aggregate, EventSourcedAggregate, On } from '../../event-sourcing/index.js';
import { revise } from '../fields/revise.js';
import { DealClosedError, DealOpenError } from './deal.errors.js';
import {
  DealLost,
  DealMoved,
  DealOpened,
  DealRenamed,
  DealReopened,
  DealRevised,
  DealWon,
  type DealTerms,
} from './deal.events.js';
import type { DealView } from './deal.view.js';

/** What can become of a deal. */
export const DEAL_STATUSES = ['open', 'won', 'lost'] as const;

/** One of `DEAL_STATUSES`. */
export type DealStatus = (typeof DEAL_STATUSES)[number];

/** A possible sale to a customer. Once closed, it keeps the stage that it was last in. */
@Aggregate('crm.Deal', { copies: [DealOpened, DealRenamed, DealMoved] })
export class Deal extends EventSourcedAggregate {
  customerId = '';
  pipelineId = '';
  stageId = '';
  terms: DealTerms = { value: 0, currency: '', expectedCloseDate: null, contactIds: [] };
  private title: string | null = null;
  private status: DealStatus = 'open';
  private lostReason: string | null = null;

  open(customerId: string, pipelineId: string, stageId: string, title: string, terms: DealTerms): void {
    this.apply(new DealOpened(this.id, customerId, pipelineId, stageId, title, terms));
  }

  rename(title: string): void {
    this.assertOpen();
    if (title !== this.title) this.apply(new DealRenamed(this.id, this.customerId, title));
  }

  revise(changes: Partial<DealTerms>): void {
    this.assertOpen();
    const [terms, changed] = revise(this.terms, changes);
    if (changed.length > 0) this.apply(new DealRevised(this.id, this.customerId, terms, changed));
  }

  move(stageId: string): void {
    this.assertOpen();
    if (stageId !== this.stageId) this.apply(new DealMoved(this.id, this.customerId, stageId));
  }

  win(): void {
    this.assertOpen();
    this.apply(new DealWon(this.id, this.customerId));
  }

  lose(reason: string | null): void {
    this.assertOpen();
    this.apply(new DealLost(this.id, this.customerId, reason));
  }

  reopen(stageId: string): void {
    if (this.status === 'open') throw new DealOpenError(this.id);
    this.apply(new DealReopened(this.id, this.customerId, stageId));
  }

  assertOpen(): void {
    if (this.status !== 'open') throw new DealClosedError(this.id, this.status);
  }

  view(): DealView {
    const { id, title, customerId, pipelineId, stageId, terms, status, lostReason, version } = this;
    return {
      id,
      title,
      customerId,
      pipelineId,
      stageId,
      ...terms,
      contactIds: [...terms.contactIds],
      status,
      lostReason,
      version,
    };
  }

  @On(DealRevised)
  protected revised({ terms }: DealRevised): void {
    this.terms = terms;
  }

  @On(DealWon)
  protected won(): void {
    this.status = 'won';
  }

  @On(DealLost)
  protected lost({ reason }: DealLost): void {
    this.status = 'lost';
    this.lostReason = reason;
  }

  @On(DealReopened)
  protected reopened({ stageId }: DealReopened): void {
    this.status = 'open';
    this.lostReason = null;
    this.stageId = stageId;
  }
}
