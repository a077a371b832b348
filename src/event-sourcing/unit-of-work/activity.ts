import { Inject, Injectable } from '@nestjs/common';
import { setTimeout as sleep } from 'node:timers/promises';
import { AnnalsError } from '../annals-error.js';
import { OPTIONS, type EventSourcingOptions } from '../options.js';

const DEFAULT_MAX_COMMANDS = 10_000;

/** Counts the work under way, to bound it and to wait for it at shutdown. */
@Injectable()
export class Activity {
  private readonly maxCommands: number;
  private commands = 0;
  private reactions = 0;
  private stopped = false;

  constructor(@Inject(OPTIONS) options: EventSourcingOptions) {
    this.maxCommands = options.maxConcurrentCommands ?? DEFAULT_MAX_COMMANDS;
  }

  /** Each call that returns must be matched by one of `commandEnded`. */
  commandBegins(): void {
    if (this.stopped) throw new AnnalsError('unavailable', 'shutting-down', 'The application has shut down.');
    if (this.commands >= this.maxCommands) {
      throw new AnnalsError(
        'unavailable',
        'overloaded',
        `${this.commands} commands are under way. Try again later.`,
      );
    }
    this.commands++;
  }

  commandEnded(): void {
    this.commands--;
  }

  /** Work that follows a commit, and that nobody awaits. */
  async reaction(work: () => unknown): Promise<void> {
    this.reactions++;
    try {
      await work();
    } finally {
      this.reactions--;
    }
  }

  /** Resolves when no command is running, and none of the handlers that follow one. */
  async idle(patienceMs: number): Promise<void> {
    const deadline = Date.now() + patienceMs;
    // A pause comes first, since a saga's command is counted only once it has been validated.
    do await sleep(5);
    while (this.commands + this.reactions > 0 && Date.now() < deadline);
  }

  stop(): void {
    this.stopped = true;
  }
}
