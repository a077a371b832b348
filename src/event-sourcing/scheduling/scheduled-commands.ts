import { Injectable } from '@nestjs/common';
import { AnnalsError } from '../annals-error.js';
import { Clock } from '../clock.js';
import { CommandCatalog } from '../commands/command-catalog.js';
import { loggedFieldsOf } from '../commands/logged-fields.js';
import type { Metadata } from '../metadata/metadata.js';
import { ErasureGuard } from '../privacy/erasure-guard.js';
import { decryptFields, keyIdsOf, type Decrypted } from '../privacy/field-cipher.js';
import { SubjectKeys } from '../privacy/subject-keys.js';
import { checkFilter, TEXT, type Rule } from '../store/event-filter.js';
import { cursorOf, limitOf, pageOf, type Page, type PageOptions } from '../store/page.js';
import { assertScheduleKey } from './schedule-key.js';
import { ScheduleRunner } from './schedule-runner.js';
import { ScheduleTable, type ScheduleRow } from './schedule-table.js';
import { ScheduledForm } from './scheduled-form.js';

const STATUS: Rule = ['pending or failed', (value) => value === 'pending' || value === 'failed'];

/** A command that waits for its time, or has failed. */
export interface ScheduledCommand {
  readonly key: string;
  readonly name: string;
  readonly status: 'pending' | 'failed';
  readonly scheduledAt: Date;
  readonly dueAt: Date;
  /** Null once it has failed. While it runs, the time at which another node would take over. */
  readonly nextAttemptAt: Date | null;
  readonly attempts: number;
  /** That of the latest attempt that failed. */
  readonly error: { readonly code: string; readonly message: string } | null;
  readonly metadata: Metadata;
  /** Its fields, without secrets. */
  readonly data: Record<string, unknown>;
  /** The fields that erasure has made null, if there are any. */
  readonly erased?: readonly string[];
}

/** The operator's view of the schedule. Its changes take effect at once, apart from any command. */
@Injectable()
export class ScheduledCommands {
  /** @internal */
  constructor(
    private readonly table: ScheduleTable,
    private readonly runner: ScheduleRunner,
    private readonly form: ScheduledForm,
    private readonly catalog: CommandCatalog,
    private readonly keys: SubjectKeys,
    private readonly guard: ErasureGuard,
    private readonly clock: Clock,
  ) {}

  /** @internal */
  onModuleInit(): void {
    this.guard.onErase(({ subjects, streamIds }, transaction) =>
      this.table.forgetErrors([...subjects, ...streamIds], transaction),
    );
  }

  /** One page, in the order of the keys. */
  async list(
    filter: { key?: string; keyPrefix?: string; name?: string; status?: ScheduledCommand['status'] } = {},
    options: PageOptions = {},
  ): Promise<Page<ScheduledCommand>> {
    checkFilter(filter, { key: TEXT, keyPrefix: TEXT, name: TEXT, status: STATUS });
    const limit = limitOf(options);
    const rows = await this.table.list({
      ...filter,
      failed: filter.status && filter.status === 'failed',
      afterKey: cursorOf(options, TEXT[1]),
      limit: limit + 1,
    });
    const shown = (await this.keys.open(rows)).map((clear, index) => this.show(clear, rows[index]));
    return pageOf(shown, limit, ({ key }) => key);
  }

  /** Fails with `not-scheduled` if nothing has this key, which may be because it has just run. */
  async cancel(key: string): Promise<void> {
    assertScheduleKey(key);
    if (!(await this.table.remove(key))) throw notScheduled(key);
  }

  /** Makes a command that has failed, or is backing off, due now and with all its attempts. */
  async retry(key: string): Promise<void> {
    assertScheduleKey(key);
    const now = this.clock.now();
    if (await this.table.retry(key, now)) return this.runner.expect(now);
    if ((await this.table.list({ key, limit: 1 })).length === 0) throw notScheduled(key);
    throw new AnnalsError(
      'conflict',
      'not-failed',
      `The scheduled command ${JSON.stringify(key)} has not failed.`,
    );
  }

  /** Tries all that is due by the `Clock` in turn, even on a node that runs none by itself. Counts the attempts. */
  async runDue(): Promise<number> {
    let attempts = 0;
    while (await this.runner.runNext()) attempts++;
    return attempts;
  }

  private show(clear: Decrypted<ScheduleRow>, stored: ScheduleRow): ScheduledCommand {
    const { key, name, recordedAt, dueAt, runAt, attempts, error, metadata, erased } = clear;
    // Without the class there is no telling a secret from other encrypted fields, so none is shown.
    const fields = this.catalog.find(name)
      ? loggedFieldsOf(this.form.revive(clear)).fields
      : this.form.fieldsOf(decryptFields(stored, new Map(keyIdsOf(stored).map((id) => [id, null]))));
    return {
      ...{ key, name, dueAt, attempts, error, metadata },
      status: runAt === null ? 'failed' : 'pending',
      scheduledAt: recordedAt,
      nextAttemptAt: runAt,
      data: Object.fromEntries(Object.entries(fields)),
      ...(erased && { erased }),
    };
  }
}

function notScheduled(key: string): AnnalsError {
  return new AnnalsError('not-found', 'not-scheduled', `No command is scheduled as ${JSON.stringify(key)}.`);
}
