import { Query, QueryBus, QueryHandler } from '@nestjs/cqrs';
import { ApiProperty } from '@nestjs/swagger';
import { DataSource } from 'typeorm';
import { GetPipeline } from '../pipeline/get-pipeline.js';
import { Named } from '../pipeline/pipeline.view.js';
import { countOf, Total, totalsOf } from './totals.js';

/** What the history says about a stage. */
class StageReport extends Named {
  @ApiProperty({ type: 'integer', description: 'The deals that got this far or further, or were won.' })
  readonly reached!: number;
  @ApiProperty({ type: 'integer', description: 'The stays in it that have ended.' }) readonly stays!: number;
  @ApiProperty({ type: Number, nullable: true, description: 'Their mean length.' }) readonly averageSeconds!:
    number | null;
}

/** What the history says about a pipeline. */
export class PipelineReport extends Named {
  @ApiProperty({ type: 'integer' }) readonly deals!: number;
  @ApiProperty({ type: 'integer' }) readonly open!: number;
  @ApiProperty({ type: 'integer' }) readonly won!: number;
  @ApiProperty({ type: 'integer' }) readonly lost!: number;
  @ApiProperty({ type: Number, nullable: true, description: 'won / (won + lost)' }) readonly winRate!:
    number | null;
  @ApiProperty({ type: [Total] }) readonly wonTotals!: Total[];
  @ApiProperty({ type: [StageReport] }) readonly stages!: StageReport[];
}

const STAGES = `
  WITH steps AS (
    SELECT deal_id, step.stage_id, status,
           lead(taken_at) OVER (PARTITION BY deal_id ORDER BY step.version) - taken_at AS stay
    FROM crm.deal_steps AS step JOIN crm.deals ON id = deal_id
    WHERE pipeline_id = $1
  ), furthest AS (
    SELECT status, coalesce(max(array_position($2::uuid[], stage_id)), 1) AS place
    FROM steps GROUP BY deal_id, status
  )
  SELECT (SELECT count(*)::integer FROM furthest WHERE status = 'won' OR place >= stage.place) AS reached,
         count(stay)::integer AS stays,
         -- Clocks of two nodes can disagree by more than a short stay.
         avg(greatest(extract(epoch FROM stay), 0)) FILTER (WHERE stay IS NOT NULL)::float8 AS "averageSeconds"
  FROM unnest($2::uuid[]) WITH ORDINALITY AS stage (id, place)
  LEFT JOIN steps ON stage_id = stage.id
  GROUP BY stage.place ORDER BY stage.place`;

/** The funnel of a pipeline, the time in each stage and the win rate. */
export class GetPipelineReport extends Query<PipelineReport> {
  constructor(readonly pipelineId: string) {
    super();
  }
}

/** Handles `GetPipelineReport`. */
@QueryHandler(GetPipelineReport)
export class GetPipelineReportHandler {
  constructor(
    private readonly dataSource: DataSource,
    private readonly queries: QueryBus,
  ) {}

  async execute({ pipelineId: id }: GetPipelineReport): Promise<PipelineReport> {
    const { name, stages } = await this.queries.execute(new GetPipeline(id));
    return this.dataSource.transaction('REPEATABLE READ', async (manager) => {
      const figures = await manager.query<Omit<StageReport, keyof Named>[]>(STAGES, [
        id,
        stages.map((stage) => stage.id),
      ]);
      const wonTotals = await totalsOf(manager, id, 'won');
      const won = countOf(wonTotals);
      const open = countOf(await totalsOf(manager, id, 'open'));
      const lost = countOf(await totalsOf(manager, id, 'lost'));
      return {
        id,
        name,
        deals: open + won + lost,
        open,
        won,
        lost,
        winRate: won + lost > 0 ? won / (won + lost) : null,
        wonTotals,
        stages: stages.map((stage, place) => ({ ...stage, ...figures[place] })),
      };
    });
  }
}
