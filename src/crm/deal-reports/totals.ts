import { ApiProperty } from '@nestjs/swagger';
import type { EntityManager } from 'typeorm';
import type { DealStatus } from '../deal/deal.js';

/** The sum of some deals in one currency. Currencies are never converted. */
export class Total {
  @ApiProperty({ example: 'EUR' }) readonly currency!: string;
  @ApiProperty({ description: 'Minor units, in digits: a sum can be too large for a JSON number.' })
  readonly value!: string;
  @ApiProperty({ type: 'integer' }) readonly count!: number;
}

// The sum of bigints is a numeric, which neither overflows nor rounds.
const TOTALS = `
  SELECT currency, sum(value)::text AS value, count(*)::integer AS count
  FROM crm.deals
  WHERE pipeline_id = $1 AND status = $2 AND ($3::uuid IS NULL OR stage_id = $3)
  GROUP BY currency ORDER BY currency`;

/** Added up when asked: a running total would be one row that every deal of the stage has to lock. */
export function totalsOf(
  manager: EntityManager,
  pipelineId: string,
  status: DealStatus,
  stageId?: string,
): Promise<Total[]> {
  return manager.query(TOTALS, [pipelineId, status, stageId ?? null]);
}

/** How many deals the totals cover. */
export function countOf(totals: Total[]): number {
  return totals.reduce((sum, { count }) => sum + count, 0);
}
