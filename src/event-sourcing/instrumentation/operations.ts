import { tracingChannel } from 'node:diagnostics_channel';
import type { Metadata } from '../metadata/metadata.js';

/** What is traced. Only names from code, counts and generated ids: a stream's id can be personal. */
export type Operation =
  | { readonly kind: 'command'; readonly name: string }
  | { readonly kind: 'load'; readonly name: string; readonly aggregates: number }
  | { readonly kind: 'append'; readonly name: string; readonly events: number }
  | {
      readonly kind: 'handler';
      readonly name: string;
      readonly eventType: string;
      readonly eventId: string;
      readonly position?: number;
    };

/** Runs around operations. Unlike a channel's subscriber, it can change the context that they run in. */
export interface Tracer {
  /** `origin` is the metadata of the event that is being handled. */
  trace<T>(operation: Operation, work: () => Promise<T>, origin?: Metadata): Promise<T>;
  /** Runs `work` with the active trace context in its metadata. */
  stamp<T>(work: () => T): T;
}

const channels = {
  command: tracingChannel('annals.command'),
  load: tracingChannel('annals.load'),
  append: tracingChannel('annals.append'),
  handler: tracingChannel('annals.handler'),
};

let tracer: Tracer | undefined;

/** Replaces the tracer of this process. Returns the way to remove it. */
export function useTracer(next: Tracer): () => void {
  tracer = next;
  return () => {
    if (tracer === next) tracer = undefined;
  };
}

export function traceCommand<T>(name: string, work: () => Promise<T>): Promise<T> {
  return observed('command') ? observe({ kind: 'command', name }, () => withTraceContext(work)) : work();
}

export function traceLoad<T>(streamType: string, aggregates: number, work: () => Promise<T>): Promise<T> {
  return observed('load') ? observe({ kind: 'load', name: streamType, aggregates }, work) : work();
}

/** Named after the stream type of its first event. A write without events is no append. */
export function traceAppend<T>(
  events: readonly { streamType: string }[],
  work: () => Promise<T>,
): Promise<T> {
  if (!observed('append') || events.length === 0) return work();
  return observe({ kind: 'append', name: events[0].streamType, events: events.length }, work);
}

/** Runs a handler as part of the trace that stored its event, however much later and in whichever process. */
export function traceHandler<T>(
  name: string,
  event: {
    readonly id: string;
    readonly type: string;
    readonly position?: number;
    readonly metadata: Metadata;
  },
  work: () => T | Promise<T>,
): T | Promise<T> {
  if (!observed('handler')) return work();
  const { id: eventId, type: eventType, position, metadata } = event;
  return observe({ kind: 'handler', name, eventType, eventId, position }, async () => work(), metadata);
}

export function withTraceContext<T>(work: () => T): T {
  return tracer ? tracer.stamp(work) : work();
}

function observed(kind: Operation['kind']): boolean {
  return tracer !== undefined || hasSubscribers(kind);
}

function hasSubscribers(kind: Operation['kind']): boolean {
  return (channels[kind] as { hasSubscribers?: boolean }).hasSubscribers === true;
}

function observe<T>(operation: Operation, work: () => Promise<T>, origin?: Metadata): Promise<T> {
  const published = hasSubscribers(operation.kind) ? () => publish(operation, work) : work;
  return tracer ? tracer.trace(operation, published, origin) : published();
}

/** The result stays off the channel: it can hold a token or personal data. */
async function publish<T>(operation: Operation, work: () => Promise<T>): Promise<T> {
  let result: T | undefined;
  const keep = async (): Promise<void> => void (result = await work());
  await Promise.resolve(channels[operation.kind].tracePromise(keep, { ...operation }));
  return result as T;
}
