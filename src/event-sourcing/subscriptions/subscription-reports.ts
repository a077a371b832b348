import { Injectable } from '@nestjs/common';
import { prepared } from '../database/statement.js';
import { cursorOf, limitOf, pageOf, type Page, type PageOptions } from '../store/page.js';
import { inPartition } from './partition.js';
import type { DeadLetter, PartitionStatus, SubscriptionStatus } from './subscription-status.js';
import { SubscriptionTable } from './subscription-table.js';

const MAX_LAG = 10_000;

/** The events of the partition of the checkpoint `c` of the subscription `s`. */
const PARTITION = `FROM annals.events AS e WHERE ${inPartition('e.stream_id', 'c.partition', 's.partitions')}`;

/** Those that it has yet to pass. */
const WAITING = `${PARTITION} AND e.position > c.position AND (s.types IS NULL OR e.type = ANY (s.types))`;

/**
 * The first waiting events of each type. Only the index by type can serve the comparison of rows: with
 * plain ones, the planner would follow the positions, and read the whole log for a type that is rare.
 */
const firstWaiting = (limit: number): string => `
  SELECT recorded_at FROM (SELECT DISTINCT unnest(s.types)) AS own (name), LATERAL (
    SELECT recorded_at ${PARTITION} AND (e.type, e.position) > (own.name, c.position) AND e.type <= own.name
    ORDER BY e.type, e.position LIMIT ${limit}) AS typed
  UNION ALL (SELECT recorded_at ${WAITING} AND s.types IS NULL ORDER BY e.position LIMIT ${limit})`;

const STATUS = `
  SELECT json_build_object(
    'name', name, 'paused', paused, 'outsideEffects', outside_effects,
    'deadLetters', letters.dead, 'heldBack', letters.held, 'partitions', (
      SELECT json_agg(json_build_object(
        'partition', partition, 'position', position, 'lag', waiting.count,
        'owner', (SELECT id FROM annals.nodes WHERE id = owner AND expires_at > now()),
        'lagSeconds', greatest(0, date_part('epoch', now() - waiting.oldest)),
        'failure', (SELECT json_build_object('position', position, 'eventType', type, 'error', error,
                                             'attempts', attempts, 'retryAt', retry_at)
                    FROM annals.events WHERE position = failed_position)
      ) ORDER BY partition)
      FROM annals.checkpoints AS c, LATERAL (
        SELECT count(*), (SELECT min(recorded_at) FROM (${firstWaiting(1)}) AS firsts) AS oldest
        FROM (${firstWaiting(MAX_LAG)} LIMIT ${MAX_LAG}) AS page) AS waiting
      WHERE c.name = s.name))
  FROM annals.subscriptions AS s, LATERAL (
    SELECT count(error) AS dead, count(*) - count(error) AS held FROM annals.dead_letters WHERE name = s.name
  ) AS letters
  WHERE $1::text IS NULL OR name = $1 ORDER BY name`;

const DEAD_LETTERS = `
  SELECT json_build_object(
    'position', position, 'eventId', id, 'eventType', type, 'streamId', d.stream_id, 'error', error,
    'attempts', attempts, 'parkedAt', parked_at, 'heldBack', (
      SELECT count(*) FROM annals.dead_letters
      WHERE name = d.name AND stream_id = d.stream_id AND position > d.position))
  FROM annals.dead_letters AS d JOIN annals.events USING (position)
  WHERE name = $1 AND error IS NOT NULL AND position > $2 ORDER BY position LIMIT $3`;

/** A parked event of another command does not count: it would fail every wait until an operator acts. */
const BEHIND = `
  SELECT EXISTS (
    SELECT FROM annals.checkpoints AS c
    WHERE c.name = s.name AND c.position < $2 AND (SELECT 1 ${WAITING} AND e.position <= $2 ORDER BY e.position LIMIT 1) = 1
  ) OR $3 AND EXISTS (
    SELECT FROM annals.dead_letters JOIN annals.events AS parked USING (position), annals.events AS own
    WHERE name = s.name AND own.position = $2 AND parked.position <= $2
      AND (parked.position = $2 OR parked.metadata -> 'correlationId' = own.metadata -> 'correlationId'))
  FROM annals.subscriptions AS s WHERE name = $1`;

/** The planner's guesses about these queries would set off compilation, or a scan that cannot stop at a limit. */
const PLANNING = prepared(`
  SELECT set_config('jit', 'off', true), set_config('enable_bitmapscan', 'off', true),
         set_config('enable_seqscan', 'off', true)`);

interface StatusRow extends Pick<SubscriptionStatus, 'name' | 'outsideEffects' | 'deadLetters' | 'heldBack'> {
  readonly paused: boolean;
  readonly partitions: (PartitionStatus & { lagSeconds: number })[];
}

/** Reads how subscribers are doing from the database, so it is the same on every node. */
@Injectable()
export class SubscriptionReports {
  constructor(private readonly table: SubscriptionTable) {}

  async status(name: string | null): Promise<SubscriptionStatus[]> {
    return (await this.records<StatusRow>(STATUS, name)).map(toStatus);
  }

  async deadLetters(name: string, options: PageOptions): Promise<Page<DeadLetter>> {
    const limit = limitOf(options);
    const after = cursorOf(options, (text) => /^\d{1,15}$/.test(text)) ?? '0';
    const letters = await this.records<DeadLetter>(DEAD_LETTERS, name, after, String(limit + 1));
    return pageOf(letters, limit, ({ position }) => String(position));
  }

  /** Whether an event up to this settled position is still to be handled. Undefined for an unknown name. */
  async behind(name: string, position: number, ofCommand: boolean): Promise<boolean | undefined> {
    const values = [name, String(position), String(ofCommand)];
    const [, [row]] = await this.table.database.send([PLANNING, { text: BEHIND, values }]);
    return row && row[0] === 't';
  }

  private async records<Item>(text: string, ...values: (string | null)[]): Promise<Item[]> {
    const [, rows] = await this.table.database.send([PLANNING, { text, values }]);
    const revive = (key: string, value: unknown): unknown =>
      key.endsWith('At') && typeof value === 'string' ? new Date(value) : value;
    return rows.map(([json]) => JSON.parse(json, revive) as Item);
  }
}

function toStatus(row: StatusRow): SubscriptionStatus {
  const { name, outsideEffects, deadLetters, heldBack, partitions } = row;
  return {
    name,
    state: stateOf(row),
    position: Math.min(...partitions.map(({ position }) => position)),
    lag: partitions.reduce((sum, { lag }) => sum + lag, 0),
    lagSeconds: Math.max(...partitions.map(({ lagSeconds }) => lagSeconds)),
    deadLetters,
    heldBack,
    outsideEffects,
    partitions: partitions.map(({ partition, position, owner, lag, failure }) => ({
      partition,
      position,
      owner,
      lag,
      failure,
    })),
  };
}

function stateOf({ paused, partitions }: StatusRow): SubscriptionStatus['state'] {
  if (paused) return 'paused';
  if (partitions.some(({ failure }) => failure?.retryAt === null)) return 'stopped';
  if (partitions.some(({ failure }) => failure)) return 'retrying';
  return partitions.every(({ owner }) => owner) ? 'running' : 'unowned';
}
