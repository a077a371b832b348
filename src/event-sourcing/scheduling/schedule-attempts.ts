import { Inject, Injectable, Logger } from '@nestjs/common';
import { AnnalsError, InvalidInputError } from '../annals-error.js';
import { Clock } from '../clock.js';
import { Commands } from '../commands/commands.js';
import { validateCommand } from '../commands/validate-command.js';
import { prepared } from '../database/statement.js';
import { OPTIONS, type EventSourcingOptions } from '../options.js';
import { isPassing } from '../outages/passing-error.js';
import { ErasureGuard } from '../privacy/erasure-guard.js';
import { valueAt } from '../privacy/field-cipher.js';
import { scrubbedMessage } from '../privacy/scrub-failure.js';
import { metadataScrubber } from '../privacy/scrub-metadata.js';
import { SubjectKeys } from '../privacy/subject-keys.js';
import { inScope } from '../scope.js';
import { deepFreeze, type Json } from '../serialization/payload.js';
import { WriteConflictError } from '../store/store-errors.js';
import { Transactor } from '../unit-of-work/transactor.js';
import type { UnitOfWork } from '../unit-of-work/unit-of-work.js';
import { PendingSchedule } from './pending-schedule.js';
import { protectedFieldsOf } from './protected-fields.js';
import { ScheduleTable, type ScheduleRow } from './schedule-table.js';
import { ScheduledForm } from './scheduled-form.js';
import { tuningOf, type Tuning } from './scheduling-settings.js';

const MAX_BACKOFF_MS = 60 * 60 * 1000;
/** A node that freezes in an open transaction loses its locks after this many leases. */
const IDLE_LEASES = 5;
const LIMIT_IDLE = `SELECT set_config('idle_in_transaction_session_timeout', $1, true)`;

/** What an attempt has seen, and the message of its error must not keep. */
interface Seen {
  readonly about: string[];
  readonly values: Json[];
  /** The count of erasures that it knew of. */
  erasures: number;
}

/** Makes one attempt at a claimed command, and records its failure. */
@Injectable()
export class ScheduleAttempts {
  private readonly logger = new Logger('Annals');
  private readonly tuning: Tuning;

  constructor(
    private readonly transactor: Transactor,
    private readonly commands: Commands,
    private readonly table: ScheduleTable,
    private readonly form: ScheduledForm,
    private readonly keys: SubjectKeys,
    private readonly guard: ErasureGuard,
    private readonly clock: Clock,
    @Inject(OPTIONS) options: EventSourcingOptions,
  ) {
    this.tuning = tuningOf(options);
  }

  /** Gives the error, if it failed while it was still this node's to run. `settling` precedes its record. */
  async make(row: ScheduleRow, settling: () => Promise<void>): Promise<{ error: unknown } | undefined> {
    const seen: Seen = { about: [], values: [], erasures: this.guard.count };
    try {
      if (row.attempts > this.tuning.retries + 1) throw abandoned();
      const scope = { metadata: deepFreeze(row.metadata) };
      await inScope(scope, () => this.transactor.run((unit) => this.carryOut(row, unit, seen)));
      return undefined;
    } catch (error) {
      await settling();
      return (await this.record(row, error, seen)) ? { error } : undefined;
    }
  }

  private async carryOut(row: ScheduleRow, unit: UnitOfWork, seen: Seen): Promise<void> {
    seen.erasures = unit.erasures;
    unit.schedule = new PendingSchedule(this.table);
    unit.schedule.taken = row;
    unit.prelude.push(prepared(LIMIT_IDLE, String(this.tuning.leaseMs * IDLE_LEASES)));
    // Decrypted inside the unit of work, which cannot commit after an erasure that it has missed.
    const [clear] = await this.keys.open([row]);
    const command = this.form.revive(clear);
    for (const { path, subject } of protectedFieldsOf(command)) {
      seen.about.push(subject);
      seen.values.push(valueAt(clear.data, path) ?? null);
    }
    if (clear.erased) {
      await validateCommand(command, row.name).catch((error: unknown) => {
        if (!(error instanceof InvalidInputError)) throw error;
        const problem = `${row.name} cannot run without what has been erased: ${clear.erased?.join(', ')}.`;
        throw new AnnalsError('conflict', 'subject-erased', problem);
      });
    }
    await this.commands.execute(command).finally(() => seen.about.push(...unit.streamIds()));
  }

  private async record(row: ScheduleRow, cause: unknown, seen: Seen): Promise<boolean> {
    const { retries, backoffMs } = this.tuning;
    const pause = Math.min(backoffMs * 2 ** (row.attempts - 1), MAX_BACKOFF_MS);
    const counted = isPassing(cause) ? row.attempts - 1 : row.attempts;
    const final = isRefusal(cause) || counted > retries;
    const retryAt = final ? null : new Date(this.clock.now().getTime() + pause);
    const text = (cause as { message?: unknown } | undefined)?.message ?? cause;
    const { message } = metadataScrubber(seen.values)({ message: String(text) });
    const error = {
      code: cause instanceof AnnalsError ? cause.code : 'internal-error',
      message: scrubbedMessage(message, seen.values),
    };
    if (
      !(await this.table.fail(row, { error, retryAt, counted, about: seen.about, erasures: seen.erasures }))
    )
      return false;
    const next = retryAt ? `is tried again at ${retryAt.toISOString()}` : 'is kept as failed';
    this.logger[final ? 'error' : 'warn'](
      `The scheduled ${row.name} ${JSON.stringify(row.key)} failed with ${error.code}, and ${next}.`,
    );
    return true;
  }
}

/** The same command would get the same answer again. */
function isRefusal(error: unknown): boolean {
  if (!(error instanceof AnnalsError) || error instanceof WriteConflictError) return false;
  return error.kind !== 'internal' && error.kind !== 'unavailable';
}

function abandoned(): AnnalsError {
  const problem = 'Its last attempt never ended: the process that ran it died, froze or lost the database.';
  return new AnnalsError('internal', 'attempts-used-up', problem);
}
