import type { AggregateRepository } from '../../event-sourcing/index.js';
import { assertActiveCustomer } from '../customer/active-customer.js';
import { referenced, unknownReference } from '../fields/referenced.js';
import { Portfolio } from '../portfolio/portfolio.js';
import { Stage } from '../stage/stage.js';
import type { Deal } from './deal.js';

// Stages and portfolios follow a deal in the same commit, so they are never behind it.

/** Counts an open deal in its stage, which must be one of its pipeline. */
export async function enterStage(aggregates: AggregateRepository, deal: Deal): Promise<void> {
  const refusal = (): Error => unknownReference('stageId', "a stage of the deal's pipeline");
  const stage = await referenced(aggregates, Stage, deal.stageId, refusal);
  if (!stage.isIn(deal.pipelineId)) throw refusal();
  stage.admit(deal.id);
}

/** Counts a deal that has become open, in its stage and with its customer, who must not be archived. */
export async function countAsOpen(aggregates: AggregateRepository, deal: Deal): Promise<void> {
  await assertActiveCustomer(aggregates, deal.customerId);
  (await aggregates.loadOrCreate(Portfolio, Portfolio.idOf(deal.customerId))).admit(deal.id);
  await enterStage(aggregates, deal);
}

/** Stops counting a deal that has been closed. */
export async function countAsClosed(aggregates: AggregateRepository, deal: Deal): Promise<void> {
  (await aggregates.load(Portfolio, Portfolio.idOf(deal.customerId))).release(deal.id);
  (await aggregates.load(Stage, deal.stageId)).release(deal.id);
}
