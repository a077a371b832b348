import { UsageError } from '../annals-error.js';
import type { DomainCommand } from '../commands/domain-command.js';
import type { EventEnvelope } from '../events/event-envelope.js';
import { methodFor } from '../events/on.js';
import { assertScheduleKey } from '../scheduling/schedule-key.js';
import type { ScheduleOptions } from '../scheduling/schedule-options.js';
import { contextOf } from './correlation.js';
import { decisionsOf, type Decision, type EventSourcedProcess } from './event-sourced-process.js';
import type { ProcessType } from './process-manager.decorator.js';

/** A decision in which every key is spelt out. */
export type Effect =
  | Extract<Decision, { kind: 'send' | 'cancel' }>
  | {
      readonly kind: 'schedule';
      readonly command: DomainCommand<unknown>;
      readonly options: ScheduleOptions;
      readonly key: string;
    }
  | { readonly kind: 'finish' };

/** One process in memory. It only says what is to be done, so a replay does nothing by ignoring that. */
export class ProcessInstance {
  private readonly process: EventSourcedProcess;
  private readonly scheduled = new Set<string>();

  constructor(
    { type }: ProcessType,
    private readonly key: string,
  ) {
    this.process = new type();
  }

  handle(event: EventEnvelope): Effect[] {
    const decisions = decisionsOf(this.process, this.key, () => {
      const result = methodFor(this.process, event.data)?.call(this.process, event.data, contextOf(event));
      if (!(result instanceof Promise)) return;
      result.catch(() => undefined);
      const method = `The @On method of ${this.process.constructor.name} for ${event.data.constructor.name}`;
      throw new UsageError('async-handler', `${method} must not be async.`);
    });
    return decisions.flatMap((decision, index) => this.effectsOf(decision, `${event.id}#${index}`));
  }

  private effectsOf(decision: Decision, defaultKey: string): Effect[] {
    switch (decision.kind) {
      case 'schedule': {
        const key = decision.options?.key ?? defaultKey;
        this.scheduled.add(key);
        return [{ ...decision, key }];
      }
      case 'cancel':
        this.scheduled.delete(decision.key);
        return [decision];
      case 'cancel-all':
        return [...this.scheduled].flatMap((key) => this.effectsOf({ kind: 'cancel', key }, defaultKey));
      case 'finish':
        return [{ kind: 'finish' }];
      case 'send':
        return [decision];
    }
  }
}

/** The key in the schedule of what the process with this stream has scheduled. */
export function scheduleKeyOf(streamId: string, key: string): string {
  assertScheduleKey(key);
  return `${streamId}/${key}`;
}
