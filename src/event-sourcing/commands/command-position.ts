import type { DomainCommand } from './domain-command.js';

/** Filled in when the outermost unit of work has committed, which a nested command returns before. */
export interface Receipt {
  position?: number;
}

export const receipts = new WeakMap<object, Receipt>();

/** The position that covers a command's events, once it has committed, in whichever way it was sent. */
export function positionOf(command: DomainCommand<unknown>): number | undefined {
  return receipts.get(command)?.position;
}
