import { UsageError } from '../annals-error.js';
import type { DomainCommand } from '../commands/domain-command.js';
import type { EventEnvelope } from '../events/event-envelope.js';
import type { ScheduleOptions } from '../scheduling/schedule-options.js';

/** The second parameter of a process manager's `@On` methods. It is the same on every replay. */
export type ProcessContext = Pick<
  EventEnvelope,
  'id' | 'streamId' | 'streamType' | 'version' | 'recordedAt' | 'erased'
>;

/** What a process asks for. Nothing is done about it until its method has returned. */
export type Decision =
  | {
      readonly kind: 'send';
      readonly command: DomainCommand<unknown>;
      readonly orElse?: readonly DomainCommand<unknown>[];
    }
  | { readonly kind: 'schedule'; readonly command: DomainCommand<unknown>; readonly options: ScheduleOptions }
  | { readonly kind: 'cancel'; readonly key: string }
  | { readonly kind: 'cancel-all' | 'finish' };

const turns = new WeakMap<object, { key: string; decisions: Decision[] }>();

/** Collects what the process decides while `method` runs. */
export function decisionsOf(process: EventSourcedProcess, key: string, method: () => void): Decision[] {
  const decisions: Decision[] = [];
  turns.set(process, { key, decisions });
  try {
    method();
    return decisions;
  } finally {
    turns.delete(process);
  }
}

function turnOf(process: object): { key: string; decisions: Decision[] } {
  const turn = turns.get(process);
  if (turn) return turn;
  throw new UsageError(
    'outside-handler',
    `${process.constructor.name} can act only while one of its @On methods is handling an event.`,
  );
}

/** The base of process managers. `@On` methods change the state and decide; on a replay they only do the first. */
export abstract class EventSourcedProcess {
  /** The value by which events find this instance. */
  protected get correlationKey(): string {
    return turnOf(this).key;
  }

  /** Sends a command. If it is refused, those in `orElse` are sent instead; without that list the event fails. */
  protected send(
    command: DomainCommand<unknown>,
    { orElse }: { orElse?: readonly DomainCommand<unknown>[] } = {},
  ): void {
    turnOf(this).decisions.push({ kind: 'send', command, orElse });
  }

  /** Schedules a command. The key is this instance's own, and `afterMs` counts from the time of the event. */
  protected schedule(command: DomainCommand<unknown>, options: ScheduleOptions): void {
    turnOf(this).decisions.push({ kind: 'schedule', command, options });
  }

  /** Cancels what this instance has scheduled under the key. */
  protected cancel(key: string): void {
    turnOf(this).decisions.push({ kind: 'cancel', key });
  }

  /** Cancels all that this instance has scheduled so far. */
  protected cancelAll(): void {
    turnOf(this).decisions.push({ kind: 'cancel-all' });
  }

  /** Drops the state, so that the next starting event begins anew. What is scheduled stays. */
  protected finish(): void {
    turnOf(this).decisions.push({ kind: 'finish' });
  }
}
