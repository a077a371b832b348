import { Inject, Injectable, Logger } from '@nestjs/common';
import type { Statement } from '../database/statement.js';
import { OPTIONS, type EventSourcingOptions } from '../options.js';
import type { Candidate } from './assignment.js';
import { ControlConnection } from './control-connection.js';
import { CHANNEL } from './log-signal.js';
import { NODE_LOCK_SPACE, ThisNode } from './this-node.js';

const DEFAULT_LEASE_MS = 5000;

/** A partition that is neither paused nor stopped. */
export interface Slot {
  readonly name: string;
  readonly partition: number;
  readonly owner: string | null;
  readonly lease: string | null;
  readonly revision: number;
}

/** A partition as it was when this node took it. */
export interface Lease {
  readonly name: string;
  readonly partition: number;
  readonly partitions: number;
  readonly earlier: number[][];
  readonly lease: string;
  readonly position: number;
  readonly failedPosition: number | null;
  readonly attempts: number;
  readonly retryInMs: number | null;
}

const RUNNABLE = 'NOT paused AND (failed_position IS NULL OR retry_at IS NOT NULL)';

const RENEW = `
  INSERT INTO annals.nodes (id, key, subscribers, expires_at) VALUES ($1, $2, $3, now() + $4 * interval '1 ms')
  ON CONFLICT (id) DO UPDATE SET subscribers = excluded.subscribers, expires_at = excluded.expires_at`;

const SURVEY = `
  SELECT (SELECT json_agg(nodes ORDER BY id) FROM annals.nodes WHERE expires_at > now()),
         (SELECT json_agg(slot ORDER BY name, partition) FROM (
            SELECT name, partition, owner, lease, revision
            FROM annals.checkpoints JOIN annals.subscriptions USING (name) WHERE ${RUNNABLE}) AS slot),
         EXISTS (SELECT FROM annals.nodes WHERE expires_at <= now())`;

/** A frozen node keeps its connections, and with them the locks that its successor needs. */
const EVICT = `
  WITH silent AS MATERIALIZED (
    SELECT DISTINCT pid FROM pg_locks JOIN annals.nodes ON objid::bigint = key AND expires_at <= now()
    WHERE locktype = 'advisory' AND objsubid = 2 AND classid = ${NODE_LOCK_SPACE}
      AND database = (SELECT oid FROM pg_database WHERE datname = current_database())
  )
  SELECT pg_terminate_backend(pid) FROM silent`;

const FORGET = `DELETE FROM annals.nodes WHERE expires_at < now() - interval '1 minute'`;

const CLAIM = `
  WITH free AS (
    SELECT name, partition, partitions, earlier
    FROM annals.checkpoints JOIN annals.subscriptions USING (name)
    JOIN json_to_recordset($2) AS wanted (name text, partition int) USING (name, partition)
    WHERE ${RUNNABLE} AND NOT EXISTS (SELECT FROM annals.nodes WHERE id = owner AND id <> $1 AND expires_at > now())
    FOR SHARE OF subscriptions SKIP LOCKED FOR UPDATE OF checkpoints SKIP LOCKED
  ), taken AS (
    UPDATE annals.checkpoints AS held SET owner = $1, lease = gen_random_uuid() FROM free
    WHERE (held.name, held.partition) = (free.name, free.partition)
    RETURNING free.*, lease, position, failed_position AS "failedPosition", attempts,
      date_part('epoch', retry_at - now()) * 1000 AS "retryInMs"
  )
  SELECT json_agg(taken) FROM taken`;

const RELEASE = `
  WITH released AS (
    UPDATE annals.checkpoints SET owner = NULL, lease = NULL
    WHERE lease IN (SELECT json_array_elements_text($1)::uuid)
  ) SELECT pg_notify('${CHANNEL}', 'control ' || $2)`;

/** This node's sign of life, and the partitions that it holds by it. All times are the database's. */
@Injectable()
export class Leases {
  readonly durationMs: number;
  private readonly logger = new Logger('Annals');
  private validUntil = 0;
  private advertised?: string;
  private warned = false;

  constructor(
    private readonly node: ThisNode,
    private readonly control: ControlConnection,
    @Inject(OPTIONS) options: EventSourcingOptions,
  ) {
    this.durationMs = options.subscriptions?.leaseMs ?? DEFAULT_LEASE_MS;
  }

  /** False when another node may have taken over. Only the fence is certain. */
  get valid(): boolean {
    return performance.now() < this.validUntil;
  }

  /** Renews all leases of this node, and gives the live nodes and the partitions to be run. */
  async renew(subscribers: string[]): Promise<{ nodes: Candidate[]; slots: Slot[] }> {
    const started = performance.now();
    const names = JSON.stringify(subscribers);
    const values = [this.node.id, String(this.node.key), names, String(this.durationMs)];
    const [, [[nodes, slots, anySilent]]] = await this.control.send([
      { text: RENEW, values },
      { text: SURVEY },
      ...(names === this.advertised ? [] : [this.notice()]),
    ]);
    this.advertised = names;
    this.validUntil = started + this.durationMs;
    if (anySilent === 't') await this.evict();
    return { nodes: listOf(nodes), slots: listOf(slots) };
  }

  /** Takes those that no other live node holds. */
  async claim(slots: readonly Slot[]): Promise<Lease[]> {
    const [[[taken]]] = await this.control.send([
      { text: CLAIM, values: [this.node.id, JSON.stringify(slots)] },
    ]);
    return listOf(taken);
  }

  async release(slots: readonly Pick<Slot, 'lease'>[]): Promise<void> {
    const leases = JSON.stringify(slots.map(({ lease }) => lease));
    await this.control.send([{ text: RELEASE, values: [leases, this.node.id] }]);
  }

  /** Gives up every lease at once. Should that fail, they run out. */
  async leave(): Promise<void> {
    this.validUntil = 0;
    const leave = { text: 'DELETE FROM annals.nodes WHERE id = $1', values: [this.node.id] };
    if (this.advertised) await this.control.send([leave, this.notice()]).catch(() => undefined);
    await this.control.close();
  }

  private notice(): Statement {
    return { text: `SELECT pg_notify('${CHANNEL}', 'control ' || $1)`, values: [this.node.id] };
  }

  private async evict(): Promise<void> {
    try {
      const [ended] = await this.control.send([{ text: EVICT }, { text: FORGET }]);
      if (ended.length > 0) this.logger.warn(`Ended ${ended.length} transactions of nodes that fell silent.`);
    } catch (error) {
      if (!this.warned) this.logger.warn(`Cannot end the transactions of a silent node: ${String(error)}`);
      this.warned = true;
    }
  }
}

function listOf<Item>(json: string | null): Item[] {
  return JSON.parse(json ?? '[]') as Item[];
}
