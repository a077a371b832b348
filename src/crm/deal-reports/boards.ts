import { Injectable } from '@nestjs/common';
import { ApiProperty } from '@nestjs/swagger';
import { DataSource } from 'typeorm';
import { DealList } from '../deal/deal-list.js';
import { DealView } from '../deal/deal.view.js';
import { Named, type PipelineView } from '../pipeline/pipeline.view.js';
import { countOf, Total, totalsOf } from './totals.js';

/** A stage with its open deals. */
export class BoardStage extends Named {
  @ApiProperty({ type: 'integer' }) readonly count!: number;
  @ApiProperty({ type: [Total] }) readonly totals!: Total[];
  @ApiProperty({ type: [DealView], description: 'The newest.' }) readonly deals!: DealView[];
  @ApiProperty({
    type: String,
    nullable: true,
    description: 'The cursor for /api/deals?stageId=&status=open.',
  })
  readonly next!: string | null;
}

/** A pipeline with its open deals. */
export class Board extends Named {
  @ApiProperty({ type: [BoardStage] }) readonly stages!: BoardStage[];
}

/** Reads boards. */
@Injectable()
export class Boards {
  constructor(
    private readonly dataSource: DataSource,
    private readonly deals: DealList,
  ) {}

  /** From one snapshot, so that a deal on the move shows in exactly one stage. */
  of({ id, name, stages }: PipelineView, limit: number): Promise<Board> {
    return this.dataSource.transaction('REPEATABLE READ', async (manager) => {
      const columns: BoardStage[] = [];
      for (const stage of stages) {
        const totals = await totalsOf(manager, id, 'open', stage.id);
        const { items, next } = await this.deals.page(
          { stageId: stage.id, status: 'open' },
          { limit },
          manager,
        );
        columns.push({ ...stage, count: countOf(totals), totals, deals: items, next });
      }
      return { id, name, stages: columns };
    });
  }
}
