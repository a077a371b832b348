import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { AddStageHandler } from './add-stage.js';
import { ChangePipelineHandler } from './change-pipeline.js';
import { CreatePipelineHandler } from './create-pipeline.js';
import { GetPipelineHandler } from './get-pipeline.js';
import { ListPipelinesHandler } from './list-pipelines.js';
import { PipelineListProjection } from './pipeline-list.projection.js';
import { PipelineRow } from './pipeline.row.js';
import { PipelinesController } from './pipelines.controller.js';
import { RemoveStageHandler } from './remove-stage.js';
import { RenameStageHandler } from './rename-stage.js';

/** Pipelines and their stages. */
@Module({
  imports: [TypeOrmModule.forFeature([PipelineRow])],
  controllers: [PipelinesController],
  providers: [
    CreatePipelineHandler,
    ChangePipelineHandler,
    AddStageHandler,
    RenameStageHandler,
    RemoveStageHandler,
    PipelineListProjection,
    ListPipelinesHandler,
    GetPipelineHandler,
  ],
})
export class PipelinesModule {}
