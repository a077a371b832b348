import { CommandHandlerNotFoundException, UnhandledExceptionBus } from '@nestjs/cqrs';
import type { EventEnvelope } from '../../events/event-envelope.js';
import { EventLog } from '../../store/event-log.js';
import { EventStore } from '../../store/event-store.js';
import { Activity } from '../../unit-of-work/activity.js';
import { showError } from '../matching/error-pattern.js';
import { onStage, type Setting, type Step } from './stage.js';

const PATIENCE_MS = 60_000;

/** What a scenario's command came to. */
export interface ScenarioOutcome<Result> {
  /** What the handler returned; undefined if it threw. */
  readonly result: Result;
  /** Present only if the command failed. */
  readonly error?: unknown;
  /** What was stored after the given events, by the command and by those that it set off. */
  readonly events: readonly EventEnvelope[];
}

/** Runs the action, and waits for the handlers and sagas that it sets off. */
export function play<Result>(setting: Setting, action: Step<Result>): Promise<ScenarioOutcome<Result>> {
  return onStage(setting, async (app, clock) => {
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
    for await (const event of app.get(EventLog).iterateWithSecrets({ afterPosition: head }))
      events.push(event);
    return { ...ending, events };
  });
}
