import { DomainEvent } from '../../event-sourcing/index.js';

/** A stage takes deals. */
@DomainEvent('crm.StageOpened')
export class StageOpened {
  constructor(
    readonly stageId: string,
    readonly pipelineId: string,
  ) {}
}

/** A stage holds one more open deal. */
@DomainEvent('crm.StageEntered')
export class StageEntered {
  constructor(
    readonly stageId: string,
    readonly dealId: string,
  ) {}
}

/** A stage holds one open deal less. */
@DomainEvent('crm.StageLeft')
export class StageLeft {
  constructor(
    readonly stageId: string,
    readonly dealId: string,
  ) {}
}

/** A stage takes no more deals. */
@DomainEvent('crm.StageClosed')
export class StageClosed {
  constructor(readonly stageId: string) {}
}
