import { AnnalsError, UsageError } from '../annals-error.js';
import { listed } from '../store/store-errors.js';

/** One or more aggregates that were to be loaded do not exist. */
export class AggregateNotFoundError extends AnnalsError {
  constructor(
    type: string,
    readonly ids: readonly string[],
  ) {
    super('not-found', 'not-found', `There is no ${type} with the id ${listed(ids)}.`);
  }
}

/** An aggregate was to be created under an id that is in use. */
export class AggregateExistsError extends AnnalsError {
  constructor(readonly id: string) {
    super(
      'conflict',
      'already-exists',
      `The id ${listed([id])} is in use. Load it, or create under another id.`,
    );
  }
}

/** An id belongs to a stream of another type. To the caller's user, that is an id which was not found. */
export class WrongAggregateTypeError extends AnnalsError {
  constructor(id: string, wanted: string, actual: string) {
    super(
      'not-found',
      'wrong-aggregate-type',
      `The id ${listed([id])} belongs to a ${actual}, not to a ${wanted}.`,
    );
  }
}

/** An aggregate is not at the version that the sender of the command saw. */
export class StaleVersionError extends AnnalsError {
  constructor(
    id: string,
    expected: number,
    readonly actual: number,
  ) {
    super(
      'stale',
      'stale-version',
      `${listed([id])} is at version ${actual}, not ${expected}. Read it again.`,
    );
  }
}

export function historyDiverged(id: string): AnnalsError {
  return new AnnalsError(
    'conflict',
    'history-diverged',
    `The events that ${listed([id])} was loaded from are no longer in the store. Load it again.`,
  );
}

export function duplicateInstance(id: string): UsageError {
  return new UsageError(
    'duplicate-aggregate',
    `This command already has an aggregate with the id ${listed([id])}. Load that one instead of creating another.`,
  );
}
