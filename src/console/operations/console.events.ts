import { DomainEvent } from '../../event-sourcing/events/domain-event.js';

/** Somebody took an action in the console, such as `subscriptions/pause`. Its metadata says who. */
@DomainEvent('annals.ConsoleActionTaken')
export class ConsoleActionTaken {
  constructor(
    readonly action: string,
    readonly target: string,
    readonly position?: number,
  ) {}
}

/** The action that the same request had recorded was refused, or failed. */
@DomainEvent('annals.ConsoleActionFailed')
export class ConsoleActionFailed {
  constructor(
    readonly action: string,
    readonly target: string,
    readonly code: string,
  ) {}
}
