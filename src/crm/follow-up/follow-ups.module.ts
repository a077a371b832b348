import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { CancelFollowUpHandler } from './cancel-follow-up.js';
import { ChangeFollowUpHandler } from './change-follow-up.js';
import { CompleteFollowUpHandler } from './complete-follow-up.js';
import { FlagOverdueHandler } from './flag-overdue.js';
import { GetFollowUpHandler } from './get-follow-up.js';
import { ListFollowUpsHandler } from './list-follow-ups.js';
import { FollowUpListProjection } from './follow-up-list.projection.js';
import { FollowUpWatch } from './follow-up-watch.js';
import { FollowUpRow } from './follow-up.row.js';
import { FollowUpsController } from './follow-ups.controller.js';
import { PlanFollowUpHandler } from './plan-follow-up.js';

/** Follow-ups on deals. */
@Module({
  imports: [TypeOrmModule.forFeature([FollowUpRow])],
  controllers: [FollowUpsController],
  providers: [
    PlanFollowUpHandler,
    ChangeFollowUpHandler,
    CompleteFollowUpHandler,
    CancelFollowUpHandler,
    FlagOverdueHandler,
    FollowUpWatch,
    FollowUpListProjection,
    ListFollowUpsHandler,
    GetFollowUpHandler,
  ],
})
export class FollowUpsModule {}
