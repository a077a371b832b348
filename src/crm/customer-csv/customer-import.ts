import { Injectable } from '@nestjs/common';
import { setImmediate as breathe } from 'node:timers/promises';
import { v7 as uuid } from 'uuid';
import { Commands, UniqueKeyTakenError, type TransactionOptions } from '../../event-sourcing/index.js';
import { ArchiveCustomer } from '../customer/archive-customer.js';
import { PromoteCustomer } from '../customer/promote-customer.js';
import { RegisterCustomer } from '../customer/register-customer.js';
import type { CustomerFile, CustomerLine, SkippedLine } from './customer-file.js';
import type { ImportReport } from './import-report.js';
import { countKnown, identityOf } from './known-customers.js';

/** Rows to a commit. A commit holds up other requests for a time that grows with it. */
const BATCH = 100;
const EMAIL_TAKEN = 'A customer has this email address already.';
const NAME_TAKEN = 'A customer with this name and no email address exists already.';

/** A row makes a customer only if fewer than `nth` have its identity. So namesakes import, but only once. */
type Row = CustomerLine & { readonly nth: number };

/** Registers the customers of a file that are not there yet, through the ordinary commands. */
@Injectable()
export class CustomerImport {
  constructor(private readonly commands: Commands) {}

  /** Stops early once `stop` is aborted. What was committed stays, and another run adds the rest. */
  async run(file: CustomerFile, options: TransactionOptions, stop: AbortSignal): Promise<ImportReport> {
    const skipped: SkippedLine[] = [];
    const namesakes = new Map<string, number>();
    const batch: Row[] = [];
    let [created, commits] = [0, 0];
    const flush = async (): Promise<void> => {
      const refused = await this.commit(batch, part(options, commits++));
      created += batch.splice(0).length - refused.length;
      skipped.push(...refused);
    };

    for await (const row of file.lines()) {
      if (stop.aborted) break;
      if ('reason' in row) skipped.push(row);
      else if (row.email !== null) batch.push({ ...row, nth: 1 });
      else {
        const nth = (namesakes.get(identityOf(row)) ?? 0) + 1;
        namesakes.set(identityOf(row), nth);
        batch.push({ ...row, nth });
      }
      if (batch.length === BATCH) await flush();
    }
    if (batch.length > 0) await flush();
    skipped.sort((a, b) => a.line - b.line);
    return { created, skipped, encoding: file.encoding, ignoredColumns: file.ignoredColumns };
  }

  private async commit(rows: readonly Row[], options: TransactionOptions): Promise<SkippedLine[]> {
    try {
      return await this.commands.transaction(() => this.register(rows), options);
    } catch (error) {
      // Someone took an address since it was looked up, and the error does not say which.
      if (!(error instanceof UniqueKeyTakenError)) throw error;
      if (rows.length === 1) return [{ line: rows[0].line, reason: EMAIL_TAKEN }];
      const skipped = [];
      for (const row of rows) skipped.push(...(await this.commit([row], part(options, row.line))));
      return skipped;
    }
  }

  private async register(rows: readonly Row[]): Promise<SkippedLine[]> {
    const known = await countKnown(await this.commands.entityManager(), rows);
    const skipped: SkippedLine[] = [];
    for (const row of rows) {
      const count = known.get(identityOf(row)) ?? 0;
      const reason = count < row.nth ? await this.add(row) : row.email === null ? NAME_TAKEN : EMAIL_TAKEN;
      if (reason) skipped.push({ line: row.line, reason });
      else known.set(identityOf(row), count + 1);
    }
    return skipped;
  }

  /** Gives the reason if the row is refused. */
  private async add({ name, email, vip, archived }: Row): Promise<string | undefined> {
    await breathe();
    const customerId = uuid();
    const outcome = await this.commands.tryExecute(RegisterCustomer.of({ customerId, name, email }));
    if (!outcome.ok) return `The ${Object.values(outcome.errors).flat().join(', and the ')}.`;
    if (vip) await this.commands.execute(PromoteCustomer.of({ customerId }));
    if (archived) await this.commands.execute(ArchiveCustomer.of({ customerId }));
    return undefined;
  }
}

/** Each commit has a key of its own, so a repeat puts the first report together again. */
function part({ idempotencyKey, request }: TransactionOptions, n: number): TransactionOptions {
  return idempotencyKey === undefined
    ? {}
    : { idempotencyKey: n === 0 ? idempotencyKey : `${idempotencyKey} ${n}`, request };
}
