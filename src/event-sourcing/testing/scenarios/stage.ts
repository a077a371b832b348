import { Module, type INestApplicationContext, type Provider } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { EventDelivery } from '../../delivery/event-delivery.js';
import { EventSourcingModule } from '../../event-sourcing.module.js';
import { envelop, EventCodec } from '../../events/event-codec.js';
import type { Metadata } from '../../metadata/metadata.js';
import type { EventSourcingOptions } from '../../options.js';
import { ProcessManagers } from '../../process-managers/process-managers.js';
import { InMemoryEventStore } from '../../store/in-memory-event-store.js';
import type { StoredEvent } from '../../store/stored-records.js';
import type { CallSite } from '../call-site.js';
import { showError } from '../matching/error-pattern.js';
import { TestClock } from '../test-clock.js';

/** Something that happens in a scenario. */
export interface Step<Result = unknown> {
  readonly name: string;
  readonly site: CallSite;
  /** The command that it sends, or how many events it stores. Neither counts as an outcome. */
  readonly own?: { readonly command?: object; readonly events?: number };
  run(app: INestApplicationContext, clock: TestClock): Result | Promise<Result>;
}

/** All that is given in a scenario. */
export interface Setting {
  readonly providers: readonly Provider[];
  readonly options: EventSourcingOptions;
  readonly metadata: Metadata;
  readonly history: readonly Step[];
}

@Module({})
class ScenarioModule {}

/** Runs `work` in an application of its own, on a store in memory that holds the given history. */
export async function onStage<T>(
  { providers, options, history }: Setting,
  work: (app: INestApplicationContext, clock: TestClock) => Promise<T>,
): Promise<T> {
  const clock = new TestClock();
  const library = EventSourcingModule.forRoot({
    ...options,
    clock,
    store: new InMemoryEventStore(),
    scheduling: { ...options.scheduling, run: false },
  });
  const app = await NestFactory.createApplicationContext(
    { module: ScenarioModule, imports: [library], providers: [...providers] },
    // Whatever goes wrong is thrown to the test, so a log would only repeat it.
    { abortOnError: false, logger: ['fatal'] },
  );
  try {
    await storeHistory(history, app, clock);
    return await work(app, clock);
  } finally {
    await app.close();
  }
}

/**
 * Handlers and sagas do not hear of the given events: what they did about them is past as well. Process
 * managers do, for their state and for what they schedule, but send nothing.
 */
async function storeHistory(
  history: readonly Step[],
  app: INestApplicationContext,
  clock: TestClock,
): Promise<void> {
  const delivery = app.get(EventDelivery);
  const deliver = delivery.deliver.bind(delivery);
  const stored: StoredEvent[] = [];
  delivery.deliver = (events) => void stored.push(...events);
  for (const step of history) {
    try {
      await step.run(app, clock);
      for (const row of stored.splice(0)) {
        const event = envelop(row, app.get(EventCodec).revive(row));
        await app.get(ProcessManagers).catchUpWith(event);
      }
    } catch (error) {
      throw step.site(`${step.name} cannot be set up: ${showError(error)}`, error);
    }
  }
  delivery.deliver = deliver;
}
