import type { INestApplicationContext } from '@nestjs/common';
import { UnhandledExceptionBus } from '@nestjs/cqrs';
import type { DomainCommand } from '../../commands/domain-command.js';
import { SubjectKeys } from '../../privacy/subject-keys.js';
import { ScheduleRunner } from '../../scheduling/schedule-runner.js';
import { ScheduleTable, type ScheduleRow } from '../../scheduling/schedule-table.js';
import { ScheduledForm } from '../../scheduling/scheduled-form.js';
import type { CallSite } from '../call-site.js';
import type { TestClock } from '../test-clock.js';
import { settleReactions } from './reactions.js';

const MAX_RUNS = 2000;

/** A scheduled command that has yet to run. */
export interface WaitingCommand {
  readonly command: DomainCommand<unknown>;
  readonly at: Date;
  readonly key: string;
}

/** Stops at the first scheduled command that fails, with its error. */
export async function passTime(
  app: INestApplicationContext,
  clock: TestClock,
  until: Date | string | number,
  site: CallSite,
): Promise<void> {
  const end = new Date(typeof until === 'number' ? clock.now().getTime() + until : until);
  const report = (exception: unknown): void =>
    app.get(UnhandledExceptionBus).publish({ cause: end, exception });
  if (!(end >= clock.now()))
    throw site(`Time cannot pass from ${clock.now().toISOString()} to ${String(until)}.`);
  for (let runs = 0; runs < MAX_RUNS; runs++) {
    const [next] = await pendingRows(app);
    if (!next?.runAt || next.runAt > end) return clock.set(end);
    if (next.runAt > clock.now()) clock.set(next.runAt);
    const { failure } = (await app.get(ScheduleRunner).runNext()) ?? {};
    if (failure) throw failure.error;
    (await settleReactions(app)).forEach(report);
  }
  throw site(`More than ${MAX_RUNS} scheduled commands came due. Does one schedule itself without a delay?`);
}

/** Earliest first. */
export async function waitingCommands(app: INestApplicationContext): Promise<WaitingCommand[]> {
  const rows = await app.get(SubjectKeys).open(await pendingRows(app));
  return rows.map((row) => ({ command: app.get(ScheduledForm).revive(row), at: row.dueAt, key: row.key }));
}

async function pendingRows(app: INestApplicationContext): Promise<ScheduleRow[]> {
  const rows = await app.get(ScheduleTable).list({ limit: Infinity, failed: false });
  return rows.sort((a, b) => Number(a.runAt) - Number(b.runAt) || (a.id < b.id ? -1 : 1));
}
