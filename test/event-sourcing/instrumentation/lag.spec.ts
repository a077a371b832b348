import { expect, it } from '@jest/globals';
import * as api from '@opentelemetry/api';
import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics';
import {
  enableOpenTelemetry,
  EventLog,
  RelayModule,
  Subscriptions,
} from '../../../src/event-sourcing/index.js';
import { createDatabase } from '../../support/database.js';
import { startHost } from '../../support/host.js';
import { Noted } from '../store/notes.js';

class Reader extends MetricReader {
  async onShutdown() {}
  async onForceFlush() {}
}

it("gauges each subscriber's lag, also when the SDK starts after Annals was enabled", async () => {
  const stop = enableOpenTelemetry(api);
  const reader = new Reader();
  api.metrics.setGlobalMeterProvider(new MeterProvider({ readers: [reader] }));
  const gauge = async (name: string) => {
    const metrics = (await reader.collect()).resourceMetrics.scopeMetrics.flatMap((scope) => scope.metrics);
    return metrics.find(({ descriptor }) => descriptor.name === `annals.subscriber.${name}`)?.dataPoints;
  };
  const database = await createDatabase();
  const relay = { name: 'out', source: '/notes', events: [Noted], target: { publish: async () => {} } };
  const host = await startHost(database.url, { imports: [RelayModule.register(relay)] });
  try {
    const subscriptions = host.get(Subscriptions);
    expect(await gauge('lag')).toMatchObject([{ attributes: { 'annals.subscriber.name': 'out' }, value: 0 }]);
    await subscriptions.pause('out');
    await host.get(EventLog).append({ type: 'note', id: 'n' }, new Noted('a'), new Noted('b'));
    expect(await gauge('lag')).toMatchObject([{ value: 2 }]);
    expect((await gauge('lag_age'))![0].value).toBeGreaterThan(0);
    expect(await gauge('dead_letters')).toMatchObject([{ value: 0 }]);
    await subscriptions.resume('out');
    await subscriptions.waitFor('out', undefined, { timeoutMs: 30_000 });
    expect(await gauge('lag')).toMatchObject([{ value: 0 }]);
  } finally {
    stop();
    await host.close();
    await database.drop();
  }
});
