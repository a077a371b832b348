import { AnnalsError, UsageError } from '../annals-error.js';
import type { Metadata } from '../metadata/metadata.js';
import { currentScope, inScope } from '../scope.js';
import { observeLag, onLagSource } from './lag-gauges.js';
import type { Attributes, OpenTelemetryApi, SpanContext } from './open-telemetry-api.js';
import { labelsOf, OperationMetrics } from './operation-metrics.js';
import { useTracer, type Operation, type Tracer } from './operations.js';
import { fromTraceparent, toTraceparent } from './traceparent.js';

const SCOPE = 'nestjs-annals';
/** OpenTelemetry's span kinds: internal, producer and consumer. */
const SPAN_KINDS = { command: 0, load: 0, append: 3, handler: 4 };
const STATUS_ERROR = 2;

/** Makes this process report spans and metrics. Pass `import * as api from '@opentelemetry/api'`. Returns the way to stop. */
export function enableOpenTelemetry(api: OpenTelemetryApi): () => void {
  if (api?.trace && api.context && api.metrics) return new OpenTelemetryTracer(api).start();
  throw new UsageError('invalid-option', "enableOpenTelemetry() takes the module '@opentelemetry/api'.");
}

class OpenTelemetryTracer implements Tracer {
  private instruments?: OperationMetrics;
  private stopGauges?: () => void;
  private stopped = false;

  constructor(private readonly api: OpenTelemetryApi) {}

  /** The gauges cannot wait for an operation: a node whose subscribers are stuck may never have one. */
  start(): () => void {
    const stops = [useTracer(this), onLagSource(() => this.metrics()), () => this.stopGauges?.()];
    this.metrics();
    return () => {
      this.stopped = true;
      for (const stop of stops) stop();
    };
  }

  async trace<T>(operation: Operation, work: () => Promise<T>, origin?: Metadata): Promise<T> {
    const { context, trace } = this.api;
    const parent = this.parentOf(origin);
    const options = { kind: SPAN_KINDS[operation.kind], attributes: attributesOf(operation) };
    const span = trace.getTracer(SCOPE).startSpan(`${operation.kind} ${operation.name}`, options, parent);
    const start = performance.now();
    let failure: Attributes | undefined;
    try {
      return await context.with(trace.setSpan(parent, span), work);
    } catch (error) {
      // Never the message or the stack: they can quote a user's input.
      failure = { 'error.type': errorTypeOf(error) };
      span.setAttributes(failure);
      if (isFault(error)) span.setStatus({ code: STATUS_ERROR });
      throw error;
    } finally {
      span.end();
      this.metrics().record(operation, (performance.now() - start) / 1000, failure);
    }
  }

  stamp<T>(work: () => T): T {
    const span = this.activeSpan();
    if (!span) return work();
    const scope = currentScope();
    const metadata = Object.freeze({ ...scope.metadata, traceparent: toTraceparent(span) });
    return inScope({ ...scope, metadata }, work);
  }

  /** A handler continues its event's trace. Other work continues the active one, or else that of its metadata. */
  private parentOf(origin?: Metadata): object {
    const active = this.api.context.active();
    const metadata = origin ?? (this.activeSpan() ? undefined : currentScope().metadata);
    const stored = fromTraceparent(metadata?.traceparent);
    return stored ? this.api.trace.setSpanContext(active, stored) : active;
  }

  private activeSpan(): SpanContext | undefined {
    const span = this.api.trace.getSpanContext(this.api.context.active());
    return span && this.api.trace.isSpanContextValid(span) ? span : undefined;
  }

  /** Asked each time: unlike a tracer, a meter that was taken before the SDK started stays silent for good. */
  private metrics(): OperationMetrics {
    const meter = this.api.metrics.getMeter(SCOPE);
    if (this.instruments?.meter !== meter) {
      this.instruments = new OperationMetrics(meter);
      this.stopGauges?.();
      this.stopGauges = this.stopped ? undefined : observeLag(meter);
    }
    return this.instruments;
  }
}

function attributesOf(operation: Operation): Attributes {
  const attributes = labelsOf(operation);
  if (operation.kind === 'load') attributes['annals.aggregate.count'] = operation.aggregates;
  if (operation.kind === 'append') attributes['annals.event.count'] = operation.events;
  if (operation.kind === 'handler') {
    attributes['annals.event.id'] = operation.eventId;
    if (operation.position !== undefined) attributes['annals.event.position'] = operation.position;
  }
  return attributes;
}

function errorTypeOf(error: unknown): string {
  if (error instanceof AnnalsError) return error.code;
  return (typeof error === 'object' && error?.constructor?.name) || '_OTHER';
}

/** A refusal is the system at work, as a 4xx answer is. */
function isFault(error: unknown): boolean {
  return !(error instanceof AnnalsError) || error.kind === 'internal' || error.kind === 'unavailable';
}
