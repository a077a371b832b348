import type { Attributes, Meter } from './open-telemetry-api.js';
import type { Operation } from './operations.js';

const SECONDS = [0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10];

/** The instruments of one meter. */
export class OperationMetrics {
  private readonly durations: Record<Operation['kind'], ReturnType<Meter['createHistogram']>>;
  private readonly appended: ReturnType<Meter['createCounter']>;

  constructor(readonly meter: Meter) {
    const duration = (kind: Operation['kind']): ReturnType<Meter['createHistogram']> =>
      meter.createHistogram(`annals.${kind}.duration`, {
        unit: 's',
        description: `The time that each ${kind} took`,
        advice: { explicitBucketBoundaries: SECONDS },
      });
    this.durations = {
      command: duration('command'),
      load: duration('load'),
      append: duration('append'),
      handler: duration('handler'),
    };
    this.appended = meter.createCounter('annals.events.appended', {
      unit: '{event}',
      description: 'The events that were appended',
    });
  }

  record(operation: Operation, seconds: number, failure?: Attributes): void {
    this.durations[operation.kind].record(seconds, { ...labelsOf(operation), ...failure });
    if (operation.kind === 'append' && !failure) this.appended.add(operation.events, {});
  }
}

/** The attributes that have few values, as those of metrics must. */
export function labelsOf(operation: Operation): Attributes {
  if (operation.kind === 'command') return { 'annals.command.name': operation.name };
  if (operation.kind !== 'handler') return { 'annals.stream.type': operation.name };
  return { 'annals.handler.name': operation.name, 'annals.event.type': operation.eventType };
}
