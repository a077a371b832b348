import { Inject, Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import { AnnalsError } from '../../event-sourcing/annals-error.js';
import { withMetadata } from '../../event-sourcing/metadata/metadata.js';
import { EventLog } from '../../event-sourcing/store/event-log.js';
import { Refusal } from '../http/same-site.guard.js';
import { CONSOLE_OPTIONS, type ConsoleOptions } from '../options.js';
import { ConsoleActionFailed, ConsoleActionTaken } from './console.events.js';

const STREAM = { type: 'annals.Console', id: 'annals.console' };

/** The one way to take an action. */
@Injectable()
export class ActionLog {
  constructor(
    @Inject(CONSOLE_OPTIONS) private readonly options: ConsoleOptions,
    private readonly log: EventLog,
  ) {}

  /** Records first: an action commits by itself, and a crash must not leave one that nobody did. */
  async take(taken: ConsoleActionTaken, work: () => Promise<unknown>): Promise<void> {
    if (this.options.readOnly) throw new Refusal(403, 'read-only', 'This console is read-only.');
    const correlationId = randomUUID();
    const record = (event: object): Promise<void> =>
      withMetadata({ correlationId }, () => this.log.append(STREAM, event));
    await record(taken);
    try {
      await work();
    } catch (error) {
      const code = error instanceof AnnalsError ? error.code : 'internal-error';
      await record(new ConsoleActionFailed(taken.action, taken.target, code));
      throw error;
    }
  }
}
