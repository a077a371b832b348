// #region channel
import { subscribe } from 'node:diagnostics_channel';
// #endregion
import { expect, it, jest } from '@jest/globals';
import { CommandBus } from '@nestjs/cqrs';
// #region enable
import * as api from '@opentelemetry/api';
// #endregion
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-base';
import { enableOpenTelemetry, EventLog, traceHandler, type Operation } from 'nestjs-annals';
import { DepositMoney } from '../bank/deposit-money.js';
import { OpenAccount } from '../bank/open-account.js';
import { runApp } from '../run-app.js';

let commandBus: CommandBus, eventLog: EventLog;
runApp({}, {}, (app) => ([commandBus, eventLog] = [app.get(CommandBus), app.get(EventLog)]));

it('continues the trace of a command in a consumer of the log', async () => {
  const exporter = new InMemorySpanExporter();
  api.context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
  api.trace.setGlobalTracerProvider(
    new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }),
  );
  const afterPosition = 0;
  const send = jest.fn(async (_event: object) => {});

  // #region enable
  const stop = enableOpenTelemetry(api);
  // #endregion
  await commandBus.execute(OpenAccount.of({ accountId: 'a', iban: 'NO93' }));
  // #region consumer
  for await (const event of eventLog.iterate({ afterPosition })) {
    await traceHandler('mailer', event, () => send(event));
  }
  // #endregion
  stop();

  const named = (name: string) => exporter.getFinishedSpans().find((span) => span.name === name)!;
  expect(send).toHaveBeenCalledTimes(1);
  expect(named('handler mailer').parentSpanContext?.spanId).toBe(
    named('command OpenAccount').spanContext().spanId,
  );
});

it('reports commands on a diagnostics channel', async () => {
  const logger = { log: jest.fn() };
  // #region channel
  subscribe('tracing:annals.command:asyncEnd', (message) => {
    const { name, error } = message as Operation & { error?: unknown };
    logger.log(`${name} ${error ? 'failed' : 'succeeded'}`);
  });
  // #endregion

  await commandBus.execute(OpenAccount.of({ accountId: 'b', iban: 'NO94' }));
  await expect(commandBus.execute(DepositMoney.of({ accountId: 'nobody', amount: 1 }))).rejects.toThrow();

  expect(logger.log.mock.calls).toEqual([['OpenAccount succeeded'], ['DepositMoney failed']]);
});
