import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { GetDealHandler } from './get-deal.js';
import { ListDealsHandler } from './list-deals.js';
import { DealListProjection } from './deal-list.projection.js';
import { DealRow } from './deal.row.js';
import { GetBoardHandler } from '../deal-reports/get-board.js';
import { DealReportsController } from '../deal-reports/deal-reports.controller.js';
import { DealStepRow } from '../deal-reports/deal-step.row.js';
import { DealStepsProjection } from '../deal-reports/deal-steps.projection.js';
import { GetPipelineReportHandler } from '../deal-reports/get-pipeline-report.js';
import { ChangeDealHandler } from './change-deal.js';
import { DealsController } from './deals.controller.js';
import { LoseDealHandler } from './lose-deal.js';
import { MoveDealHandler } from './move-deal.js';
import { OpenDealHandler } from './open-deal.js';
import { ReopenDealHandler } from './reopen-deal.js';
import { WinDealHandler } from './win-deal.js';

/** Deals, their list, the board and the report. */
@Module({
  imports: [TypeOrmModule.forFeature([DealRow, DealStepRow])],
  controllers: [DealsController, DealReportsController],
  providers: [
    OpenDealHandler,
    ChangeDealHandler,
    MoveDealHandler,
    WinDealHandler,
    LoseDealHandler,
    ReopenDealHandler,
    DealListProjection,
    ListDealsHandler,
    GetDealHandler,
    GetBoardHandler,
    DealStepsProjection,
    GetPipelineReportHandler,
  ],
})
export class DealsModule {}
