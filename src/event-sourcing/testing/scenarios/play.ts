import { CommandHandlerNotFoundException, UnhandledExceptionBus } from '@nestjs/cqrs';
import type { CommandMiddleware } from '../../commands/command-pipeline.js';
import type { DomainCommand } from '../../commands/domain-command.js';
import type { EventEnvelope } from '../../events/event-envelope.js';
import { ProcessAdvanced } from '../../process-managers/process-record.js';
import { EventLog } from '../../store/event-log.js';
import { EventStore } from '../../store/event-store.js';
import { showError } from '../matching/error-pattern.js';
import { waitingCommands, type WaitingCommand } from './pass-time.js';
import { settleReactions } from './reactions.js';
import { onStage, type Setting, type Step } from './stage.js';

/** What a scenario's command came to. */
export interface ScenarioOutcome<Result> {
  /** What the handler returned; undefined if it threw. */
  readonly result: Result;
  /** Present only if the command failed. */
  readonly error?: unknown;
  /** What was stored after the given events, by the command and by those that it set off. */
  readonly events: readonly EventEnvelope[];
  /** The further commands that were carried out. */
  readonly commands: readonly DomainCommand<unknown>[];
  /** The scheduled commands that wait in the end, earliest first. */
  readonly scheduled: readonly WaitingCommand[];
}

/** Runs the action, and waits for the handlers and sagas that it sets off. */
export function play<Result>(setting: Setting, action: Step<Result>): Promise<ScenarioOutcome<Result>> {
  const sent: { command: DomainCommand<unknown>; done: boolean }[] = [];
  const note: CommandMiddleware = async (command, next) => {
    const entry = { command, done: false };
    if (command !== action.own?.command) sent.push(entry);
    const result = await next();
    entry.done = true;
    return result;
  };
  const options = { ...setting.options, middleware: [note, ...(setting.options.middleware ?? [])] };
  return onStage({ ...setting, options }, async (app, clock) => {
    sent.length = 0;
    const { head } = await app.get(EventStore).frontier();
    const failures: unknown[] = [];
    app.get(UnhandledExceptionBus).subscribe(({ exception }) => failures.push(exception));

    let ending: Pick<ScenarioOutcome<Result>, 'result' | 'error'>;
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
    failures.push(...(await settleReactions(app)));
    if (failures.length > 0)
      throw action.site(
        `A handler or a saga failed after ${action.name}: ${showError(failures[0])}`,
        failures[0],
      );

    const events = [];
    const afterPosition = head + (action.own?.events ?? 0);
    for await (const event of app.get(EventLog).iterateWithSecrets({ afterPosition }))
      if (!(event.data instanceof ProcessAdvanced)) events.push(event);
    const commands = sent.filter(({ done }) => done).map(({ command }) => command);
    return { ...ending, events, commands, scheduled: await waitingCommands(app) };
  });
}
