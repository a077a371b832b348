import type { Type } from '@nestjs/common';
import { UsageError } from '../annals-error.js';
import { eventsHandledBy } from '../events/on.js';
import { assertStoredName } from '../events/stored-name.js';
import type { SubscriberOptions } from '../subscriptions/subscriber.js';
import { EventSourcedProcess, type ProcessContext } from './event-sourced-process.js';

export const PROCESS_MANAGER = Symbol('annals.processManager');

/** How events find their process, and how it follows the log. Unlike a subscriber, it parks by default. */
export interface ProcessManagerOptions extends Omit<SubscriberOptions, 'name' | 'outsideEffects'> {
  /** The field with the correlation key, or a function. Null skips the event. Default: the event's stream id. */
  readonly by?: string | ((event: never, context: ProcessContext) => string | number | null | undefined);
  /** Only these events begin a process, and others reach only one that has begun. Default: all. */
  readonly startedBy?: readonly Type<object>[];
}

export interface ProcessType extends ProcessManagerOptions {
  readonly name: string;
  readonly type: new () => EventSourcedProcess;
  readonly events: readonly Type<object>[];
}

/** Declares a process manager under a name that must never change. List the class among a module's providers. */
export function ProcessManager(
  name: string,
  options: ProcessManagerOptions = {},
): (type: new () => EventSourcedProcess) => void {
  return (type) => {
    const refuse = (problem: string): never => {
      throw new UsageError('invalid-process-manager', `${type.name} ${problem}.`);
    };
    assertStoredName(name, type.name);
    if (name.includes('/')) refuse('needs a name without a slash');
    if (!(type.prototype instanceof EventSourcedProcess)) refuse('must extend EventSourcedProcess');
    if (type.length > 0)
      refuse('cannot have anything injected, since it is replayed. Leave that to command handlers');
    const events = eventsHandledBy(type.prototype as object);
    if (events.length === 0) refuse('has no @On method');
    if (options.startedBy?.length === 0) refuse('would never start, since startedBy is empty');
    if (options.startedBy && options.by !== undefined && (options.partitions ?? 1) > 1)
      refuse(
        'cannot have partitions with both by and startedBy: an event could overtake its start, and be ignored',
      );
    for (const start of options.startedBy ?? [])
      if (!events.includes(start)) refuse(`is started by ${start?.name}, but has no @On method for it`);
    Reflect.defineMetadata(PROCESS_MANAGER, { ...options, name, type, events } satisfies ProcessType, type);
  };
}
