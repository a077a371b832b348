import { On, Projection, type ProjectionContext } from '../../event-sourcing/index.js';
import { changeRow } from '../listing/change-row.js';
import { fold } from '../listing/fold.js';
import {
  DealLost,
  DealMoved,
  DealOpened,
  DealRenamed,
  DealReopened,
  DealRevised,
  DealWon,
} from './deal.events.js';
import { DealRow } from './deal.row.js';

/** Keeps one row for each deal. */
@Projection({ name: 'crm.deals', version: 1, entities: [DealRow] })
export class DealListProjection {
  @On(DealOpened)
  opened(
    { dealId, customerId, pipelineId, stageId, title, terms }: DealOpened,
    { rows, event }: ProjectionContext,
  ): void {
    rows.insert(DealRow, {
      id: dealId,
      customerId,
      pipelineId,
      stageId,
      title,
      foldedTitle: fold(title),
      ...terms,
      value: String(terms.value),
      status: 'open',
      createdAt: event.recordedAt,
      version: event.version,
    });
  }

  @On(DealRenamed)
  renamed({ title }: DealRenamed, context: ProjectionContext): void {
    changeRow(context, DealRow, { title, foldedTitle: fold(title) });
  }

  @On(DealRevised)
  revised({ terms }: DealRevised, context: ProjectionContext): void {
    changeRow(context, DealRow, { ...terms, value: String(terms.value) });
  }

  @On(DealMoved, DealReopened)
  placed({ stageId }: DealMoved | DealReopened, context: ProjectionContext): void {
    changeRow(context, DealRow, { stageId, status: 'open', lostReason: null });
  }

  @On(DealWon)
  won(_: DealWon, context: ProjectionContext): void {
    changeRow(context, DealRow, { status: 'won' });
  }

  @On(DealLost)
  lost({ reason }: DealLost, context: ProjectionContext): void {
    changeRow(context, DealRow, { status: 'lost', lostReason: reason });
  }
}
