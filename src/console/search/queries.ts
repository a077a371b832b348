import { Injectable, Optional } from '@nestjs/common';
import { AnnalsError } from '../../event-sourcing/annals-error.js';
import { CANCELLED, sqlStateOf } from '../../event-sourcing/database/database-error.js';
import { Database } from '../../event-sourcing/database/database.js';
import type { TextRow } from '../../event-sourcing/database/statement.js';
import { textArray } from '../../event-sourcing/store/postgres/read-statements.js';

const TIMEOUT_MS = 5000;

/** Compiling or starting workers takes longer than these queries may, and a bitmap scan cannot stop at a limit. */
const SETTINGS = `
  SELECT set_config('statement_timeout', $1, true), set_config('jit', 'off', true),
         set_config('max_parallel_workers_per_gather', '0', true), set_config('enable_bitmapscan', 'off', true)`;

/** Binds a value, and gives its placeholder. */
export type Bind = (value: string | number | readonly (string | number)[]) => string;

/** SQL that binds its values as it is written. */
export type Sql = (bind: Bind) => string;

/** Runs the console's own SQL, none of it without a limit in time. */
@Injectable()
export class Queries {
  constructor(@Optional() private readonly database?: Database) {}

  async rows(sql: Sql): Promise<TextRow[]> {
    const rows = await this.within(TIMEOUT_MS, sql);
    if (!rows) throw tooSlow();
    return rows;
  }

  /** For a query whose only column is JSON. */
  async records<Item>(sql: Sql): Promise<Item[]> {
    return (await this.rows(sql)).map(([json]) => JSON.parse(json) as Item);
  }

  /** Undefined if the time runs out. */
  async within(timeoutMs: number, sql: Sql): Promise<TextRow[] | undefined> {
    if (!this.database)
      throw new AnnalsError(
        'conflict',
        'console-needs-postgres',
        'The console needs the PostgreSQL event store.',
      );
    const values: string[] = [];
    const text = sql(
      (value) => `$${values.push(typeof value === 'object' ? textArray(value.map(String)) : String(value))}`,
    );
    try {
      const settings = { text: SETTINGS, values: [String(timeoutMs)] };
      return (await this.database.send([settings, { text, values }]))[1];
    } catch (error) {
      if (sqlStateOf(error) === CANCELLED) return undefined;
      throw error;
    }
  }
}

export function tooSlow(): AnnalsError {
  return new AnnalsError('unavailable', 'query-timed-out', 'The database did not answer in time.');
}

export function allOf(conditions: readonly (string | false | undefined)[]): string {
  return conditions.filter(Boolean).join(' AND ') || 'true';
}
