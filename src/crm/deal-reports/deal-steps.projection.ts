import { On, Projection, type ProjectionContext } from '../../event-sourcing/index.js';
import { DealLost, DealMoved, DealOpened, DealReopened, DealWon } from '../deal/deal.events.js';
import { DealStepRow } from './deal-step.row.js';

/** Keeps the way of each deal. It only inserts, so no command waits for a row. */
@Projection({ name: 'crm.deal-steps', version: 1, entities: [DealStepRow] })
export class DealStepsProjection {
  @On(DealOpened, DealMoved, DealReopened, DealWon, DealLost)
  stepped(
    { dealId, stageId }: { dealId: string; stageId?: string },
    { rows, event }: ProjectionContext,
  ): void {
    rows.insert(DealStepRow, {
      dealId,
      version: event.version,
      stageId: stageId ?? null,
      takenAt: event.recordedAt,
    });
  }
}
