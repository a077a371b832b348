import { Body, Get, Patch, Post, Query } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { v7 as uuid } from 'uuid';
import { Commands, type Page, type TransactionOptions } from '../../event-sourcing/index.js';
import { Paging, valid, Write, type PageRequest } from '../../platform/api/index.js';
import { Answers, Lists, Resource } from '../../platform/http/operation.js';
import { IdOf } from '../http/route-id.js';
import { CancelFollowUp } from './cancel-follow-up.js';
import { ChangeFollowUp } from './change-follow-up.js';
import { CompleteFollowUp } from './complete-follow-up.js';
import { FollowUpView } from './follow-up.view.js';
import { GetFollowUp } from './get-follow-up.js';
import { FollowUpFilter, ListFollowUps } from './list-follow-ups.js';
import { PlanFollowUp } from './plan-follow-up.js';

/** Follow-ups are the team's own: no client reads them. */
@Resource('follow-ups')
export class FollowUpsController {
  constructor(
    private readonly commands: Commands,
    private readonly queries: QueryBus,
  ) {}

  @Get()
  @Lists('List follow-ups, the earliest due first', FollowUpView)
  list(
    @Query(valid(FollowUpFilter, 'ignore')) filter: FollowUpFilter,
    @Paging() page: PageRequest,
  ): Promise<Page<FollowUpView>> {
    return this.queries.execute(new ListFollowUps(filter, page));
  }

  @Get(':id')
  @Answers('Read a follow-up', FollowUpView)
  get(@IdOf('follow-up') followUpId: string): Promise<FollowUpView> {
    return this.queries.execute(new GetFollowUp(followUpId));
  }

  @Post()
  @Answers('Plan a follow-up on an open deal', FollowUpView, 201)
  plan(@Body() body: PlanFollowUp, @Write() write: TransactionOptions): Promise<FollowUpView> {
    return this.commands.execute(PlanFollowUp.of({ ...body, followUpId: uuid() }), write);
  }

  @Patch(':id')
  @Answers('Change the text or the time of a follow-up', FollowUpView)
  change(
    @IdOf('follow-up') followUpId: string,
    @Body() body: ChangeFollowUp,
    @Write() write: TransactionOptions,
  ): Promise<FollowUpView> {
    return this.commands.execute(ChangeFollowUp.of({ ...body, followUpId }), write);
  }

  @Post(':id/complete')
  @Answers('Mark a follow-up as done', FollowUpView)
  complete(@IdOf('follow-up') followUpId: string, @Write() write: TransactionOptions): Promise<FollowUpView> {
    return this.commands.execute(CompleteFollowUp.of({ followUpId }), write);
  }

  @Post(':id/cancel')
  @Answers('Call a follow-up off', FollowUpView)
  cancel(@IdOf('follow-up') followUpId: string, @Write() write: TransactionOptions): Promise<FollowUpView> {
    return this.commands.execute(CancelFollowUp.of({ followUpId }), write);
  }
}
