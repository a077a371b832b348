import type { INestApplicationContext, Provider } from '@nestjs/common';
import { CommandHandlerNotFoundException, UnhandledExceptionBus } from '@nestjs/cqrs';
import { EventDelivery } from '../../delivery/event-delivery.js';
import type { EventEnvelope } from '../../events/event-envelope.js';
import type { EventSourcingOptions } from '../../options.js';
import { EventLog } from '../../store/event-log.js';
import { EventStore } from '../../store/event-store.js';
import { Activity } from '../../unit-of-work/activity.js';
import type { CallSite } from '../call-site.js';
import { showError } from '../matching/error-pattern.js';
import { inTestApplication } from '../test-application.js';
import { TestClock } from '../test-clock.js';

const PATIENCE_MS = 60_000;

/** Something that happens in a scenario. */
export interface Step<Result = unknown> {
  readonly name: string;
  readonly site: CallSite;
  run(app: INestApplicationContext, clock: TestClock): Result | Promise<Result>;
}

/** All that comes before a scenario's `when`. */
export interface Setting {
  readonly providers: readonly Provider[];
  readonly options: EventSourcingOptions;
  readonly history: readonly Step[];
}

/** What a scenario's command came to. */
export interface ScenarioOutcome<Result> {
  /** What the handler returned; undefined if it threw. */
  readonly result: Result;
  /** Present only if the command failed. */
  readonly error?: unknown;
  /** What was stored after the given events, by the command and by those that it set off. */
  readonly events: readonly EventEnvelope[];
}

/** Runs a scenario in an application of its own. */
export function play<Result>(setting: Setting, action: Step<Result>): Promise<ScenarioOutcome<Result>> {
  const clock = new TestClock();
  return inTestApplication(setting.providers, { ...setting.options, clock }, async (app) => {
    await storeHistory(setting.history, app, clock);
    const { head } = await app.get(EventStore).frontier();
    const failures: unknown[] = [];
    app.get(UnhandledExceptionBus).subscribe(({ exception }) => failures.push(exception));

    let ending: Omit<ScenarioOutcome<Result>, 'events'>;
    try {
      ending = { result: await action.run(app, clock) };
    } catch (error) {
      if (error instanceof CommandHandlerNotFoundException)
        throw action.site(
          `No provider of this scenario handles ${action.name}, or a command that it sends.`,
          error,
        );
      ending = { result: undefined as Result, error };
    }
    await app.get(Activity).idle(PATIENCE_MS);
    if (failures.length > 0)
      throw action.site(
        `A handler or a saga failed after ${action.name}: ${showError(failures[0])}`,
        failures[0],
      );

    const events = [];
    for await (const event of app.get(EventLog).iterate({ afterPosition: head })) events.push(event);
    return { ...ending, events };
  });
}

/** Handlers and sagas do not hear of the given events: what they did about them is past as well. */
async function storeHistory(
  history: readonly Step[],
  app: INestApplicationContext,
  clock: TestClock,
): Promise<void> {
  const delivery = app.get(EventDelivery);
  const deliver = delivery.deliver.bind(delivery);
  delivery.deliver = () => undefined;
  for (const step of history) {
    try {
      await step.run(app, clock);
    } catch (error) {
      throw step.site(`${step.name} cannot be set up: ${showError(error)}`, error);
    }
  }
  delivery.deliver = deliver;
}
