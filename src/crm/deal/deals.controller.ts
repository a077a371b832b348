import { Body, Get, Patch, Post, Query } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { v7 as uuid } from 'uuid';
import { Commands, type Page, type TransactionOptions } from '../../event-sourcing/index.js';
import { Paging, valid, Write, type PageRequest } from '../../platform/api/index.js';
import { Answers, Lists, Resource } from '../../platform/http/operation.js';
import { IdOf } from '../http/route-id.js';
import { ChangeDeal } from './change-deal.js';
import { DealView } from './deal.view.js';
import { GetDeal } from './get-deal.js';
import { DealFilter, ListDeals } from './list-deals.js';
import { LoseDeal } from './lose-deal.js';
import { MoveDeal } from './move-deal.js';
import { OpenDeal } from './open-deal.js';
import { ReopenDeal } from './reopen-deal.js';
import { WinDeal } from './win-deal.js';

/** Deals are the team's own: no client reads them. */
@Resource('deals')
export class DealsController {
  constructor(
    private readonly commands: Commands,
    private readonly queries: QueryBus,
  ) {}

  @Get()
  @Lists('List and search deals', DealView)
  list(
    @Query(valid(DealFilter, 'ignore')) filter: DealFilter,
    @Paging() page: PageRequest,
  ): Promise<Page<DealView>> {
    return this.queries.execute(new ListDeals(filter, page));
  }

  @Get(':id')
  @Answers('Read a deal', DealView)
  get(@IdOf('deal') dealId: string): Promise<DealView> {
    return this.queries.execute(new GetDeal(dealId));
  }

  @Post()
  @Answers('Open a deal', DealView, 201)
  open(@Body() body: OpenDeal, @Write() write: TransactionOptions): Promise<DealView> {
    return this.commands.execute(OpenDeal.of({ ...body, dealId: uuid() }), write);
  }

  @Patch(':id')
  @Answers('Change an open deal', DealView)
  change(
    @IdOf('deal') dealId: string,
    @Body() body: ChangeDeal,
    @Write() write: TransactionOptions,
  ): Promise<DealView> {
    return this.commands.execute(ChangeDeal.of({ ...body, dealId }), write);
  }

  @Post(':id/move')
  @Answers('Move a deal to another stage', DealView)
  move(
    @IdOf('deal') dealId: string,
    @Body() body: MoveDeal,
    @Write() write: TransactionOptions,
  ): Promise<DealView> {
    return this.commands.execute(MoveDeal.of({ ...body, dealId }), write);
  }

  @Post(':id/win')
  @Answers('Close a deal as won', DealView)
  win(@IdOf('deal') dealId: string, @Write() write: TransactionOptions): Promise<DealView> {
    return this.commands.execute(WinDeal.of({ dealId }), write);
  }

  @Post(':id/lose')
  @Answers('Close a deal as lost', DealView)
  lose(
    @IdOf('deal') dealId: string,
    @Body() body: LoseDeal,
    @Write() write: TransactionOptions,
  ): Promise<DealView> {
    return this.commands.execute(LoseDeal.of({ ...body, dealId }), write);
  }

  @Post(':id/reopen')
  @Answers('Open a closed deal again', DealView)
  reopen(
    @IdOf('deal') dealId: string,
    @Body() body: ReopenDeal,
    @Write() write: TransactionOptions,
  ): Promise<DealView> {
    return this.commands.execute(ReopenDeal.of({ ...body, dealId }), write);
  }
}
