export type Attributes = Record<string, string | number>;

export interface SpanContext {
  traceId: string;
  spanId: string;
  traceFlags: number;
  isRemote?: boolean;
}

export interface Span {
  setAttributes(attributes: Attributes): unknown;
  setStatus(status: { code: number }): unknown;
  end(): void;
}

export type BatchObserver = (result: {
  observe(gauge: object, value: number, attributes: Attributes): void;
}) => Promise<void>;

export interface Meter {
  createObservableGauge(name: string, options: { unit: string; description: string }): object;
  addBatchObservableCallback(callback: BatchObserver, gauges: object[]): void;
  removeBatchObservableCallback(callback: BatchObserver, gauges: object[]): void;
  createHistogram(
    name: string,
    options: { unit: string; description: string; advice: { explicitBucketBoundaries: number[] } },
  ): { record(value: number, attributes: Attributes): void };
  createCounter(
    name: string,
    options: { unit: string; description: string },
  ): { add(value: number, attributes: Attributes): void };
}

/** The part of `@opentelemetry/api` that is used, spelt out so that a host without that package still compiles. */
export interface OpenTelemetryApi {
  readonly context: {
    active(): object;
    with<T>(context: object, work: () => T): T;
  };
  readonly trace: {
    getTracer(name: string): {
      startSpan(name: string, options: { kind: number; attributes: Attributes }, parent?: object): Span;
    };
    getSpanContext(context: object): SpanContext | undefined;
    setSpanContext(context: object, span: SpanContext): object;
    setSpan(context: object, span: Span): object;
    isSpanContextValid(span: SpanContext): boolean;
  };
  readonly metrics: { getMeter(name: string): Meter };
}
