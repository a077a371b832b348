import { prepared, type Statement } from '../database/statement.js';
import type { Queryable } from '../database/transaction.js';
import type { Lease } from './leases.js';
import { inPartition } from './partition.js';

const FIRST_OF_EACH = `
  SELECT DISTINCT ON (stream_id) stream_id, error IS NULL, position FROM annals.dead_letters
  WHERE name = $1 AND ${inPartition('stream_id', '$2::int', '$3::int')} ORDER BY stream_id, position`;

const FIRST = `
  SELECT position, attempts, error IS NULL FROM annals.dead_letters
  WHERE name = $1 AND stream_id = $2 ORDER BY position LIMIT 1`;

const PARK = `
  INSERT INTO annals.dead_letters (name, position, stream_id, error, attempts) VALUES ($1, $2, $3, $4, $5)
  ON CONFLICT (name, position) DO UPDATE SET error = $4, attempts = $5, parked_at = now()`;

/** The streams of one partition that have a dead letter, so that their later events must wait. */
export class ParkedStreams {
  private streams = new Set<string>();

  constructor(
    private readonly lease: Lease,
    private readonly database: Queryable,
  ) {}

  has(streamId: string): boolean {
    return this.streams.has(streamId);
  }

  add(streamId: string): void {
    this.streams.add(streamId);
  }

  /** Reads them anew, and gives those that an operator has let go on, the oldest first. */
  async load(): Promise<string[]> {
    const { name, partition, partitions } = this.lease;
    const [rows] = await this.database.send([prepared(FIRST_OF_EACH, name, `${partition}`, `${partitions}`)]);
    this.streams = new Set(rows.map(([streamId]) => streamId));
    return rows
      .filter(([, due]) => due === 't')
      .sort((a, b) => Number(a[2]) - Number(b[2]))
      .map(([streamId]) => streamId);
  }

  /** The stream's first waiting event, unless that is a dead letter. With none left, the stream is free. */
  async nextDue(streamId: string): Promise<{ position: number; attempts: number } | undefined> {
    const [[first]] = await this.database.send([prepared(FIRST, this.lease.name, streamId)]);
    if (!first) this.streams.delete(streamId);
    return first?.[2] === 't' ? { position: Number(first[0]), attempts: Number(first[1]) } : undefined;
  }

  /** Without an error, the event is only held back. */
  park(event: { position: number; streamId: string }, error: string | null = null, attempts = 0): Statement {
    return prepared(PARK, this.lease.name, `${event.position}`, event.streamId, error, `${attempts}`);
  }

  unpark(position: number): Statement {
    const text = 'DELETE FROM annals.dead_letters WHERE name = $1 AND position = $2';
    return prepared(text, this.lease.name, `${position}`);
  }
}
