import { Injectable, Optional } from '@nestjs/common';
import { UsageError } from '../annals-error.js';
import { Database } from '../database/database.js';
import { prepared } from '../database/statement.js';
import type { Queryable } from '../database/transaction.js';
import { EventCodec } from '../events/event-codec.js';
import type { Subscriber } from './subscriber.js';

/** Sets a checkpoint's columns so that its failure is forgotten and its owner is fenced off. */
export const START_AFRESH = `
  owner = NULL, lease = NULL, failed_position = NULL, attempts = 0, error = NULL, retry_at = NULL`;

const DECLARE = `
  INSERT INTO annals.subscriptions AS known (name, types, partitions, outside_effects, no_reset)
  VALUES ($1, $2, $3, $4, $5)
  ON CONFLICT (name) DO UPDATE SET types = $2, outside_effects = $4, no_reset = $5 WHERE $6
  RETURNING partitions`;

const START = `
  INSERT INTO annals.checkpoints (name, partition, position)
  SELECT $1, generate_series(0, $2::int - 1), coalesce($3, (SELECT max(position) FROM annals.events), 0)
  WHERE NOT EXISTS (SELECT FROM annals.checkpoints WHERE name = $1)`;

const SPLIT = `
  WITH old AS (DELETE FROM annals.checkpoints WHERE name = $1 RETURNING partition, position)
  UPDATE annals.subscriptions SET partitions = $2,
    earlier = earlier || (SELECT jsonb_build_array(jsonb_agg(position ORDER BY partition)) FROM old)
  WHERE name = $1
  RETURNING (SELECT min(position) FROM old) AS position`;

/** The subscribers that the database knows of, and where they stand. */
@Injectable()
export class SubscriptionTable {
  constructor(
    private readonly codec: EventCodec,
    @Optional() private readonly optionalDatabase?: Database,
  ) {}

  get database(): Database {
    if (this.optionalDatabase) return this.optionalDatabase;
    throw new UsageError('no-database', 'This needs PostgreSQL, but the event store has no database.');
  }

  /** Makes it known, or brings its options up to date. `now` is where a new one starts if from now. */
  async declare(subscriber: Subscriber, transaction?: Queryable, now?: number): Promise<void> {
    if (!transaction) return this.database.transaction((own) => this.declare(subscriber, own, now));
    const { name, types, partitions = 1, outsideEffects = true, noReset } = subscriber;
    const [known] = await transaction.query<{ partitions: number }>(DECLARE, [
      name,
      types ? this.codec.storedNames(types) : null,
      partitions,
      outsideEffects,
      noReset ?? null,
      subscriber.runsHere?.() ?? true,
    ]);
    if (!known) return;
    let start: number | string | undefined = subscriber.from === 'beginning' ? 0 : now;
    if (Number(known.partitions) !== partitions)
      [{ position: start }] = await transaction.query<{ position: string }>(SPLIT, [name, partitions]);
    await transaction.query(START, [name, partitions, start ?? null]);
  }

  /** Has it go on after this position, and forgets its failures from there on. */
  async moveTo(name: string, position: number, target: Queryable = this.database): Promise<void> {
    const values = [name, String(position)];
    await target.send([
      prepared(`UPDATE annals.subscriptions SET earlier = '[]' WHERE name = $1`, name),
      prepared(`UPDATE annals.checkpoints SET position = $2, ${START_AFRESH} WHERE name = $1`, ...values),
      prepared('DELETE FROM annals.dead_letters WHERE name = $1 AND position > $2', ...values),
    ]);
  }

  /** Keeps its checkpoints still until the transaction ends, and gives the lowest. */
  async lock(name: string, transaction: Queryable): Promise<number | undefined> {
    const [, rows] = await transaction.send([
      prepared('SELECT FROM annals.subscriptions WHERE name = $1 FOR NO KEY UPDATE', name),
      prepared('SELECT position FROM annals.checkpoints WHERE name = $1 ORDER BY partition FOR UPDATE', name),
    ]);
    return rows.length > 0 ? Math.min(...rows.map(([position]) => Number(position))) : undefined;
  }

  /** With its checkpoints and dead letters. */
  async remove(name: string, target: Queryable = this.database): Promise<void> {
    await target.send([prepared('DELETE FROM annals.subscriptions WHERE name = $1', name)]);
  }
}
