import { Get } from '@nestjs/common';
import { Paging, type PageRequest } from '../../platform/api/index.js';
import { Answers, Resource } from '../http/operation.js';
import { IdOf } from '../http/route-id.js';
import { PipelineList } from '../pipeline/pipeline-list.js';
import { Board, Boards } from './boards.js';
import { PipelineReport, PipelineReports } from './pipeline-reports.js';

/** Shows the deals of a pipeline as a whole. */
@Resource('pipelines')
export class DealReportsController {
  constructor(
    private readonly pipelines: PipelineList,
    private readonly boards: Boards,
    private readonly reports: PipelineReports,
  ) {}

  @Get(':id/board')
  @Answers('Read the open deals by stage, up to `limit` in each, with totals by currency', Board)
  async board(@IdOf('pipeline') pipelineId: string, @Paging() { limit }: PageRequest): Promise<Board> {
    return this.boards.of(await this.pipelines.get(pipelineId), limit);
  }

  @Get(':id/report')
  @Answers('Read the funnel, the time in each stage and the win rate', PipelineReport)
  async report(@IdOf('pipeline') pipelineId: string): Promise<PipelineReport> {
    return this.reports.of(await this.pipelines.get(pipelineId));
  }
}
