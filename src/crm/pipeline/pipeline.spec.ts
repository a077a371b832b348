import { it } from '@jest/globals';
import { eventLike, scenario } from '../../event-sourcing/testing/index.js';
import { StageOpened } from '../stage/stage.events.js';
import { Stage } from '../stage/stage.js';
import { AddStage, AddStageHandler } from './add-stage.js';
import { ChangePipeline, ChangePipelineHandler } from './change-pipeline.js';
import { CreatePipeline, CreatePipelineHandler } from './create-pipeline.js';
import { PipelineCreated, StageAdded, StageRenamed } from './pipeline.events.js';
import { MAX_STAGES, Pipeline } from './pipeline.js';
import { RemoveStage, RemoveStageHandler } from './remove-stage.js';
import { RenameStage, RenameStageHandler } from './rename-stage.js';

const [pipelineId, lead, other] = [1, 2, 3].map((n) => `0193e8a0-0000-7000-8000-00000000000${n}`);
const create = (stages) => CreatePipeline.of({ pipelineId, name: 'Sales', stages });
const add = (name, position?) => AddStage.of({ pipelineId, stageId: other, name, position });

const blank = scenario(
  CreatePipelineHandler,
  ChangePipelineHandler,
  AddStageHandler,
  RenameStageHandler,
  RemoveStageHandler,
);
const sales = blank
  .given(
    Pipeline,
    pipelineId,
    new PipelineCreated(pipelineId, 'Sales'),
    new StageAdded(pipelineId, lead, 'Lead', 0),
  )
  .given(Stage, lead, new StageOpened(lead, pipelineId));

it('is made with its stages in order', () =>
  blank
    .when(create(['Lead', ' Offer ']))
    .expectEventsOn(
      pipelineId,
      new PipelineCreated(pipelineId, 'Sales'),
      eventLike(StageAdded, { name: 'Lead', position: 0 }),
      eventLike(StageAdded, { name: 'Offer', position: 1 }),
    ));

it('needs a stage', () => blank.when(create([])).expectError('invalid'));

it('keeps its last stage', () =>
  sales.when(RemoveStage.of({ pipelineId, stageId: lead })).expectError('last-stage'));

it('has a limit of stages', () =>
  blank
    .givenCommand(create(Array.from({ length: MAX_STAGES }, (_, n) => `Stage ${n}`)))
    .when(add('More'))
    .expectError('too-many-stages'));

it('puts a stage whose position is past the end at the end', () =>
  sales
    .when(add('Offer', 9))
    .expectEvents(new StageAdded(pipelineId, other, 'Offer', 1), new StageOpened(other, pipelineId)));

it('gives no name to two stages', () => sales.when(add('LEAD')).expectError('stage-name-taken'));

it('lets a stage change the case of its name', () =>
  sales
    .when(RenameStage.of({ pipelineId, stageId: lead, name: 'LEAD' }))
    .expectEvents(new StageRenamed(pipelineId, lead, 'LEAD')));

it('refuses an order that is not of its stages', () =>
  sales
    .when(ChangePipeline.of({ pipelineId, stageOrder: [other] }))
    .expectError(/each stage of the pipeline once/));
