import {
  InvalidInputError,
  WrongAggregateTypeError,
  type AggregateClass,
  type AggregateRepository,
  type EventSourcedAggregate,
} from '../../event-sourcing/index.js';

/** The refusal of a field that names a record which is not there. */
export function unknownReference(name: string, expected: string): InvalidInputError {
  return new InvalidInputError('The request', { [name]: [`${name} must name ${expected}`] });
}

/** Loads what a command's field names. Its absence is the field's fault, not a missing resource. */
export async function referenced<A extends EventSourcedAggregate>(
  aggregates: AggregateRepository,
  type: AggregateClass<A>,
  id: string,
  refusal: () => Error,
): Promise<A> {
  const aggregate = await aggregates.find(type, id).catch((error: unknown) => {
    if (!(error instanceof WrongAggregateTypeError)) throw error;
  });
  if (aggregate) return aggregate;
  throw refusal();
}
