import { DomainError } from '../../event-sourcing/index.js';

/** A pipeline's only stage was to be removed. */
export class LastStageError extends DomainError {
  constructor() {
    super('last-stage', 'A pipeline needs a stage. Add another before removing this one.');
  }
}

/** A full pipeline was to get another stage. */
export class TooManyStagesError extends DomainError {
  constructor(max: number) {
    super('too-many-stages', `A pipeline has at most ${max} stages. Remove one first.`);
  }
}

/** Two stages of a pipeline were to have one name. */
export class StageNameTakenError extends DomainError {
  constructor(name: string) {
    super('stage-name-taken', `The pipeline has a stage named "${name}" already. Choose another name.`);
  }
}
