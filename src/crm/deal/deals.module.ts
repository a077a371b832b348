import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { DealList } from './deal-list.js';
import { DealListProjection } from './deal-list.projection.js';
import { DealRow } from './deal.row.js';
import { Boards } from '../deal-reports/boards.js';
import { DealReportsController } from '../deal-reports/deal-reports.controller.js';
import { DealStepRow } from '../deal-reports/deal-step.row.js';
import { DealStepsProjection } from '../deal-reports/deal-steps.projection.js';
import { PipelineReports } from '../deal-reports/pipeline-reports.js';
import { PipelinesModule } from '../pipeline/pipelines.module.js';
import { ChangeDealHandler } from './change-deal.js';
import { DealsController } from './deals.controller.js';
import { LoseDealHandler } from './lose-deal.js';
import { MoveDealHandler } from './move-deal.js';
import { OpenDealHandler } from './open-deal.js';
import { ReopenDealHandler } from './reopen-deal.js';
import { WinDealHandler } from './win-deal.js';

/** Deals, their list, the board and the report. */
@Module({
  imports: [TypeOrmModule.forFeature([DealRow, DealStepRow]), PipelinesModule],
  controllers: [DealsController, DealReportsController],
  providers: [
    ...[
      OpenDealHandler,
      ChangeDealHandler,
      MoveDealHandler,
      WinDealHandler,
      LoseDealHandler,
      ReopenDealHandler,
    ],
    ...[DealListProjection, DealList, Boards, DealStepsProjection, PipelineReports],
  ],
})
export class DealsModule {}
