import { DomainEvent } from '../../event-sourcing/index.js';

/** There is a new way from a lead to a sale. */
@DomainEvent('crm.PipelineCreated')
export class PipelineCreated {
  constructor(
    readonly pipelineId: string,
    readonly name: string,
  ) {}
}

/** A pipeline goes by another name. */
@DomainEvent('crm.PipelineRenamed')
export class PipelineRenamed {
  constructor(
    readonly pipelineId: string,
    readonly name: string,
  ) {}
}

/** A pipeline has another stage. Positions count from 0. */
@DomainEvent('crm.StageAdded')
export class StageAdded {
  constructor(
    readonly pipelineId: string,
    readonly stageId: string,
    readonly name: string,
    readonly position: number,
  ) {}
}

/** A stage goes by another name. */
@DomainEvent('crm.StageRenamed')
export class StageRenamed {
  constructor(
    readonly pipelineId: string,
    readonly stageId: string,
    readonly name: string,
  ) {}
}

/** A pipeline's stages come in another order. */
@DomainEvent('crm.StagesReordered')
export class StagesReordered {
  constructor(
    readonly pipelineId: string,
    readonly stageIds: readonly string[],
  ) {}
}

/** A stage left its pipeline. */
@DomainEvent('crm.StageRemoved')
export class StageRemoved {
  constructor(
    readonly pipelineId: string,
    readonly stageId: string,
  ) {}
}
