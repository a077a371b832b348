import { Query, QueryBus, QueryHandler } from '@nestjs/cqrs';
import { ApiProperty } from '@nestjs/swagger';
import { DataSource } from 'typeorm';
import { listDeals } from '../deal/list-deals.js';
import { DealView } from '../deal/deal.view.js';
import { GetPipeline } from '../pipeline/get-pipeline.js';
import { Named } from '../pipeline/pipeline.view.js';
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

/** The open deals of a pipeline, up to `limit` in each stage. */
export class GetBoard extends Query<Board> {
  constructor(
    readonly pipelineId: string,
    readonly limit: number,
  ) {
    super();
  }
}

/** Handles `GetBoard`. */
@QueryHandler(GetBoard)
export class GetBoardHandler {
  constructor(
    private readonly dataSource: DataSource,
    private readonly queries: QueryBus,
  ) {}

  async execute({ pipelineId: id, limit }: GetBoard): Promise<Board> {
    const { name, stages } = await this.queries.execute(new GetPipeline(id));
    // From one snapshot, so that a deal on the move shows in exactly one stage.
    return this.dataSource.transaction('REPEATABLE READ', async (manager) => {
      const columns: BoardStage[] = [];
      for (const stage of stages) {
        const totals = await totalsOf(manager, id, 'open', stage.id);
        const { items, next } = await listDeals(manager, { stageId: stage.id, status: 'open' }, { limit });
        columns.push({ ...stage, count: countOf(totals), totals, deals: items, next });
      }
      return { id, name, stages: columns };
    });
  }
}
