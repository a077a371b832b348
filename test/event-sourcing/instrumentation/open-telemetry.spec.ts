import { afterEach, beforeEach, expect, it } from '@jest/globals';
import * as api from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import {
  AggregationTemporality,
  InMemoryMetricExporter,
  MeterProvider,
  PeriodicExportingMetricReader,
} from '@opentelemetry/sdk-metrics';
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-base';
import { enableOpenTelemetry, traceHandler, withMetadata } from '../../../src/event-sourcing/index.js';
import { OpenAccount, TransferMoney } from '../../support/bank.js';
import { eventually } from '../../support/eventually.js';
import { twoNodes } from '../store/nodes.js';
import { Noted } from '../store/notes.js';
import { Crash, observedBank } from './observed.js';

const nodes = twoNodes(observedBank);
const exporter = new InMemorySpanExporter();
api.context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
api.trace.setGlobalTracerProvider(
  new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }),
);

let stop: () => void;
beforeEach(() => {
  exporter.reset();
  stop = enableOpenTelemetry(api);
});
afterEach(() => stop());

const spans = () => exporter.getFinishedSpans();
const named = (name: string) => spans().find((span) => span.name === name)!;
const inRequest = (work: () => Promise<unknown>) =>
  api.trace.getTracer('test').startActiveSpan('request', (span) => work().finally(() => span.end()));

async function open(accountId: string) {
  await nodes.commands().execute(OpenAccount.of({ accountId, name: `${accountId} by name` }));
  await eventually(() => expect(named('handler WelcomeGift')).toBeDefined());
}

it('makes one trace of a command and all that follows from it', async () => {
  await inRequest(() => open('traced'));
  const nameOf = (id?: string) => spans().find((span) => span.spanContext().spanId === id)?.name;
  expect(
    spans()
      .map((span) => `${nameOf(span.parentSpanContext?.spanId)} > ${span.name}`)
      .sort(),
  ).toEqual([
    'command DepositMoney > append bank.Account',
    'command DepositMoney > handler bank.balances',
    'command DepositMoney > load bank.Account',
    'command OpenAccount > append bank.Account',
    'command OpenAccount > handler WelcomeGift',
    'command OpenAccount > handler bank.balances',
    'handler WelcomeGift > command DepositMoney',
    'request > command OpenAccount',
    'undefined > request',
  ]);
});

it('continues the trace from stored metadata alone', async () => {
  await inRequest(() => nodes.append('later', new Noted(1)));
  const [event] = await nodes.all({ streamId: 'later' });
  const { traceId, spanId } = named('request').spanContext();
  expect(event.metadata).toEqual({ traceparent: `00-${traceId}-${spanId}-01` });
  expect(await traceHandler('mailer', event, () => 'sent')).toBe('sent');
  expect(named('handler mailer').parentSpanContext).toMatchObject({ traceId, spanId });
  expect(named('handler mailer').attributes).toMatchObject({ 'annals.event.position': event.position });
});

it.each(['garbage', 7, `00-${'0'.repeat(32)}-${'1'.repeat(16)}-01`])(
  'starts a new trace after the traceparent %p',
  async (traceparent) => {
    await traceHandler('mailer', { id: 'e', type: 't', metadata: { traceparent } }, () => undefined);
    expect(named('handler mailer').parentSpanContext).toBeUndefined();
  },
);

it('tells faults from refusals, and shows no input, stream id, metadata or message', async () => {
  await withMetadata({ userId: 'private-user' }, async () => {
    await open('private-account');
    await expect(nodes.commands().execute(Crash.of({ text: 'private-text' }))).rejects.toThrow(
      'private-text',
    );
    const transfer = TransferMoney.of({ from: 'private-account', to: 'private-other', amount: 9 });
    await expect(nodes.commands().execute(transfer)).rejects.toMatchObject({ code: 'insufficient-funds' });
  });
  const outcome = (name: string) => [named(name).status.code, named(name).attributes['error.type']];
  expect(outcome('command Crash')).toEqual([api.SpanStatusCode.ERROR, 'RangeError']);
  expect(outcome('command TransferMoney')).toEqual([api.SpanStatusCode.UNSET, 'insufficient-funds']);
  const shown = spans().map(({ name, attributes, events, status }) => ({ name, attributes, events, status }));
  expect(JSON.stringify(shown)).not.toContain('private');
});

it('records metrics, also when their SDK starts late', async () => {
  await nodes.append('early', new Noted(1));
  const metrics = new InMemoryMetricExporter(AggregationTemporality.CUMULATIVE);
  const provider = new MeterProvider({ readers: [new PeriodicExportingMetricReader({ exporter: metrics })] });
  api.metrics.setGlobalMeterProvider(provider);
  await open('measured');
  await provider.shutdown();
  const totals = metrics
    .getMetrics()[0]
    .scopeMetrics[0].metrics.map(({ descriptor, dataPoints }) => [
      descriptor.name,
      (dataPoints as any[]).reduce((sum, { value }) => sum + (value.count ?? value), 0),
    ]);
  expect(Object.fromEntries(totals)).toEqual({
    'annals.command.duration': 2,
    'annals.load.duration': 1,
    'annals.append.duration': 2,
    'annals.handler.duration': 3,
    'annals.events.appended': 2,
  });
});

it('leaves no span and no metadata once it is stopped', async () => {
  stop();
  await inRequest(() => nodes.append('quiet', new Noted(1)));
  expect(spans().map(({ name }) => name)).toEqual(['request']);
  expect((await nodes.all({ streamId: 'quiet' }))[0].metadata).toEqual({});
});
