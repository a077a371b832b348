import { Injectable } from '@nestjs/common';
import { v7 as uuid } from 'uuid';
import { invalidField, UsageError } from '../annals-error.js';
import { Clock } from '../clock.js';
import type { DomainCommand } from '../commands/domain-command.js';
import { currentScope } from '../scope.js';
import { Transactor } from '../unit-of-work/transactor.js';
import type { UnitOfWork } from '../unit-of-work/unit-of-work.js';
import { PendingSchedule } from './pending-schedule.js';
import { assertScheduleKey } from './schedule-key.js';
import { ScheduleRunner } from './schedule-runner.js';
import { ScheduleTable } from './schedule-table.js';
import { ScheduledForm } from './scheduled-form.js';
import { dueTime, type ScheduleOptions } from './schedule-options.js';

/** Schedules and cancels commands: with the current command if there is one, and else at once. */
@Injectable()
export class Scheduler {
  /** @internal */
  constructor(
    private readonly transactor: Transactor,
    private readonly form: ScheduledForm,
    private readonly table: ScheduleTable,
    private readonly runner: ScheduleRunner,
    private readonly clock: Clock,
  ) {}

  /** Validates the command now, and runs it once when it is due. Gives the key that cancels it. */
  async schedule(command: DomainCommand<unknown>, options: ScheduleOptions): Promise<string> {
    if (typeof options !== 'object' || options === null)
      throw invalidField('The schedule', 'options', 'must say when, with at or afterMs');
    const dueAt = dueTime(options, this.clock.now());
    const id = uuid();
    const { key = id } = options;
    assertScheduleKey(key);
    const captured = await this.form.capture(command);

    const outer = currentScope();
    const causationId = outer.command?.id ?? outer.metadata.causationId;
    const metadata = { correlationId: id, ...outer.metadata, ...(causationId && { causationId }) };
    await this.transactor.run((unit) => {
      this.pendingIn(unit).add(key, id, dueAt);
      unit.commands.push({ ...captured, id, type: command.constructor, metadata });
      unit.afterCommit(() => this.runner.expect(dueAt));
    });
    return key;
  }

  /** Once this commits, the command has either run already or never will. An unknown key is no error. */
  async cancel(key: string): Promise<void> {
    assertScheduleKey(key);
    await this.transactor.run((unit) => this.pendingIn(unit).cancel(key));
  }

  private pendingIn(unit: UnitOfWork): PendingSchedule {
    if (!this.runner.supported) {
      throw new UsageError(
        'no-schedule',
        'Scheduled commands need a store that extends PostgresEventStore or InMemoryEventStore.',
      );
    }
    unit.noteChange();
    return (unit.schedule ??= new PendingSchedule(this.table));
  }
}
