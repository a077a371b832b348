import { Get } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { Paging, type PageRequest } from '../../platform/api/index.js';
import { Answers, Resource } from '../../platform/http/operation.js';
import { IdOf } from '../http/route-id.js';
import { Board, GetBoard } from './get-board.js';
import { GetPipelineReport, PipelineReport } from './get-pipeline-report.js';

/** Shows the deals of a pipeline as a whole. */
@Resource('pipelines')
export class DealReportsController {
  constructor(private readonly queries: QueryBus) {}

  @Get(':id/board')
  @Answers('Read the open deals by stage, up to `limit` in each, with totals by currency', Board)
  board(@IdOf('pipeline') pipelineId: string, @Paging() { limit }: PageRequest): Promise<Board> {
    return this.queries.execute(new GetBoard(pipelineId, limit));
  }

  @Get(':id/report')
  @Answers('Read the funnel, the time in each stage and the win rate', PipelineReport)
  report(@IdOf('pipeline') pipelineId: string): Promise<PipelineReport> {
    return this.queries.execute(new GetPipelineReport(pipelineId));
  }
}
