import { Injectable, Optional } from '@nestjs/common';
import { Database } from '../database/database.js';
import { prepared, type Statement, type TextRow } from '../database/statement.js';
import type { Queryable } from '../database/transaction.js';
import { toStreamEvent } from '../store/postgres/read-rows.js';
import { MAX_VERSION, STREAM_EVENT } from '../store/postgres/read-statements.js';
import type { StreamEvent } from '../store/stored-records.js';
import type { StoredSnapshot } from './stored-snapshot.js';

const SNAPSHOT = `json_build_object('streamId', stream_id, 'fingerprint', fingerprint, 'version', version,
  'eventId', event_id, 'keyIds', key_ids, 'checksum', checksum)`;

/** Where a load starts. With a snapshot the first row is the event that it was taken at. */
export interface Start {
  snapshot?: StoredSnapshot;
  readonly rows: StreamEvent[];
}

/** The SQL of snapshots. */
@Injectable()
export class SnapshotTable {
  constructor(@Optional() private readonly database?: Database) {}

  /** False for stores other than PostgreSQL, whose aggregates are always replayed. */
  get available(): boolean {
    return this.database !== undefined;
  }

  /** One statement, so that snapshot and events are of one moment. A snapshot whose event is gone is left out. */
  async starts(
    wanted: readonly { streamId: string; fingerprint: string }[],
    limit: number,
  ): Promise<Start[]> {
    const rows = await this.rows(
      prepared(
        `SELECT event.*, CASE WHEN event.version = base THEN about END,
                CASE WHEN event.version = base THEN state END, request
         FROM ROWS FROM (json_to_recordset($1) AS ("streamId" text, fingerprint text))
           WITH ORDINALITY AS wanted (stream, code, request)
         LEFT JOIN LATERAL (
           SELECT version AS base, ${SNAPSHOT} AS about, state FROM annals.snapshots AS kept
           WHERE stream_id = stream AND fingerprint = code
             AND event_id = (SELECT id FROM annals.events WHERE stream_id = stream AND version = kept.version)
           LIMIT 1) AS snapshot ON true,
         LATERAL (SELECT ${STREAM_EVENT} FROM annals.events
                  WHERE stream_id = stream AND version BETWEEN coalesce(base, 1) AND ${MAX_VERSION}
                  ORDER BY version LIMIT $2) AS event`,
        JSON.stringify(wanted),
        String(limit),
      ),
    );
    const starts = wanted.map((): Start => ({ rows: [] }));
    for (const row of rows) {
      const start = starts[Number(row[row.length - 1]) - 1];
      if (row[row.length - 3] !== null) start.snapshot = toSnapshot(row.slice(-3));
      start.rows.push(toStreamEvent(row));
    }
    return starts;
  }

  /** One recent snapshot of other code stays, so that two releases that run side by side each keep theirs. */
  async save({
    streamId,
    fingerprint,
    version,
    eventId,
    keyIds,
    state,
    checksum,
  }: StoredSnapshot): Promise<void> {
    await this.database?.query(
      `INSERT INTO annals.snapshots (stream_id, fingerprint, version, event_id, key_ids, state, checksum)
       VALUES ($1, $2, $3, $4, $5, $6, $7)
       ON CONFLICT (stream_id, fingerprint) DO UPDATE
       SET version = $3, event_id = $4, key_ids = $5, state = $6, checksum = $7, taken_at = now()`,
      [streamId, fingerprint, version, eventId, keyIds, state, checksum],
    );
    await this.database?.query(
      `DELETE FROM annals.snapshots WHERE stream_id = $1 AND fingerprint <> $2 AND fingerprint NOT IN (
         SELECT fingerprint FROM annals.snapshots
         WHERE stream_id = $1 AND fingerprint <> $2 AND taken_at > now() - interval '1 hour'
         ORDER BY taken_at DESC LIMIT 1)`,
      [streamId, fingerprint],
    );
  }

  async remove(streamIds: readonly string[], target: Queryable): Promise<void> {
    await target.query('DELETE FROM annals.snapshots WHERE stream_id = ANY ($1)', [streamIds]);
  }

  async *all(): AsyncGenerator<StoredSnapshot> {
    for (let last = { streamId: '', fingerprint: '' }; ;) {
      const rows = await this.rows({
        text: `SELECT ${SNAPSHOT}, state FROM annals.snapshots WHERE (stream_id, fingerprint) > ($1, $2)
               ORDER BY stream_id, fingerprint LIMIT 20`,
        values: [last.streamId, last.fingerprint],
      });
      if (rows.length === 0) return;
      for (const row of rows) yield (last = toSnapshot(row));
    }
  }

  private async rows(statement: Statement): Promise<TextRow[]> {
    return this.database ? (await this.database.send([statement]))[0] : [];
  }
}

function toSnapshot([about, state]: TextRow): StoredSnapshot {
  return { ...(JSON.parse(about) as StoredSnapshot), state };
}
