import { Body, Delete, Get, Patch, Post } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { v7 as uuid } from 'uuid';
import { Commands, type Page, type TransactionOptions } from '../../event-sourcing/index.js';
import { Paging, Write, type PageRequest } from '../../platform/api/index.js';
import { Answers, Lists, Resource } from '../../platform/http/operation.js';
import { IdOf } from '../http/route-id.js';
import { AddStage } from './add-stage.js';
import { ChangePipeline } from './change-pipeline.js';
import { CreatePipeline } from './create-pipeline.js';
import { GetPipeline } from './get-pipeline.js';
import { ListPipelines } from './list-pipelines.js';
import { PipelineView } from './pipeline.view.js';
import { RemoveStage } from './remove-stage.js';
import { RenameStage } from './rename-stage.js';

/** A change to a stage is a change to its pipeline: it takes that ETag, and answers with the pipeline. */
@Resource('pipelines')
export class PipelinesController {
  constructor(
    private readonly commands: Commands,
    private readonly queries: QueryBus,
  ) {}

  @Get()
  @Lists('List pipelines, by name', PipelineView)
  list(@Paging() page: PageRequest): Promise<Page<PipelineView>> {
    return this.queries.execute(new ListPipelines(page));
  }

  @Get(':id')
  @Answers('Read a pipeline', PipelineView)
  get(@IdOf('pipeline') pipelineId: string): Promise<PipelineView> {
    return this.queries.execute(new GetPipeline(pipelineId));
  }

  @Post()
  @Answers('Make a pipeline with its stages', PipelineView, 201)
  create(@Body() body: CreatePipeline, @Write() write: TransactionOptions): Promise<PipelineView> {
    return this.commands.execute(CreatePipeline.of({ ...body, pipelineId: uuid() }), write);
  }

  @Patch(':id')
  @Answers('Rename a pipeline or reorder its stages', PipelineView)
  change(
    @IdOf('pipeline') pipelineId: string,
    @Body() body: ChangePipeline,
    @Write() write: TransactionOptions,
  ): Promise<PipelineView> {
    return this.commands.execute(ChangePipeline.of({ ...body, pipelineId }), write);
  }

  @Post(':id/stages')
  @Answers('Add a stage', PipelineView)
  addStage(
    @IdOf('pipeline') pipelineId: string,
    @Body() body: AddStage,
    @Write() write: TransactionOptions,
  ): Promise<PipelineView> {
    return this.commands.execute(AddStage.of({ ...body, pipelineId, stageId: uuid() }), write);
  }

  @Patch(':id/stages/:stageId')
  @Answers('Rename a stage', PipelineView)
  renameStage(
    @IdOf('pipeline') pipelineId: string,
    @IdOf('stage', 'stageId') stageId: string,
    @Body() body: RenameStage,
    @Write() write: TransactionOptions,
  ): Promise<PipelineView> {
    return this.commands.execute(RenameStage.of({ ...body, pipelineId, stageId }), write);
  }

  @Delete(':id/stages/:stageId')
  @Answers('Remove a stage that holds no open deal', PipelineView)
  removeStage(
    @IdOf('pipeline') pipelineId: string,
    @IdOf('stage', 'stageId') stageId: string,
    @Write() write: TransactionOptions,
  ): Promise<PipelineView> {
    return this.commands.execute(RemoveStage.of({ pipelineId, stageId }), write);
  }
}
