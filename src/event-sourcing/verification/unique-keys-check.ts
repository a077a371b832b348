import { Injectable } from '@nestjs/common';
import { aggregateTypeNamed } from '../aggregates/aggregate.decorator.js';
import { describeReplayFailure } from '../aggregates/describe-replay-failure.js';
import { EventSourcedAggregate } from '../aggregates/event-sourced-aggregate.js';
import { replayRows } from '../aggregates/replay-rows.js';
import { claimsOf, toUniqueKey } from '../aggregates/unique-keys.js';
import { AnnalsError } from '../annals-error.js';
import { inBatches } from '../database/cursor.js';
import type { Transaction } from '../database/transaction.js';
import { EventCodec } from '../events/event-codec.js';
import { EventStore } from '../store/event-store.js';
import type { StreamEvent, UniqueKey } from '../store/stored-records.js';
import type { Check, Mismatch } from './check.js';

/** Most streams are short, so the start of many is read at once, and only a long one goes on by itself. */
const FIRST_PAGE = 20;
const PAGE = 1000;

const STREAMS_WITH_KEYS = `
  SELECT stream_id, stream_type, coalesce(keys, '[]')
  FROM (SELECT DISTINCT ON (stream_id) stream_id, stream_type FROM annals.events ORDER BY stream_id, version) AS stream
  FULL JOIN (SELECT stream_id, json_agg(json_build_object('name', name, 'hash', hash)) AS keys
             FROM annals.unique_keys GROUP BY stream_id) AS held USING (stream_id)`;

/** The stored unique keys are just those that the aggregates claim after a replay. */
@Injectable()
export class UniqueKeysCheck implements Check {
  readonly name = 'unique-keys';

  constructor(
    private readonly store: EventStore,
    private readonly codec: EventCodec,
  ) {}

  async *run(view: Transaction, signal?: AbortSignal): AsyncGenerator<Mismatch> {
    for await (const rows of inBatches(view, STREAMS_WITH_KEYS)) {
      signal?.throwIfAborted();
      const streams = rows
        .map(([streamId, streamType, keys]) => ({
          streamId,
          type: aggregateTypeNamed(streamType)?.type,
          held: JSON.parse(keys) as UniqueKey[],
        }))
        .filter(({ type, held }) => held.length > 0 || (type && claimsKeys(type)));
      const requests = streams.map(({ streamId }) => ({ streamId, afterVersion: 0 }));
      const starts = await this.store.load(requests, FIRST_PAGE);

      for (const [index, { streamId, type, held }] of streams.entries()) {
        let messages: string[];
        try {
          messages = compare(type ? await this.claimed(new type(streamId), starts[index]) : [], held);
        } catch (error) {
          if (error instanceof AnnalsError && error.kind === 'unavailable') throw error;
          const reason = await describeReplayFailure(error, streamId, this.store, this.codec);
          messages = [`Its keys cannot be checked, since it does not replay. ${reason}`];
        }
        for (const message of messages) yield { streamId, message };
      }
    }
  }

  private async claimed(aggregate: EventSourcedAggregate, start: StreamEvent[]): Promise<UniqueKey[]> {
    for (let rows = start, limit = FIRST_PAGE; rows.length > 0; limit = PAGE) {
      await replayRows(aggregate, rows, this.codec);
      if (rows.length < limit) break;
      const afterVersion = rows[rows.length - 1].version;
      [rows] = await this.store.load([{ streamId: aggregate.id, afterVersion }], PAGE);
    }
    return claimsOf(aggregate).map(toUniqueKey);
  }
}

function claimsKeys(type: { prototype: unknown }): boolean {
  return (type.prototype as EventSourcedAggregate).uniqueKeys !== EventSourcedAggregate.prototype.uniqueKeys;
}

function compare(claimed: UniqueKey[], held: UniqueKey[]): string[] {
  const onlyIn = (keys: UniqueKey[], others: UniqueKey[]): UniqueKey[] => {
    const known = new Set(others.map(({ name, hash }) => `${hash} ${name}`));
    return keys.filter(({ name, hash }) => !known.has(`${hash} ${name}`));
  };
  return [
    ...onlyIn(claimed, held).map(
      ({ name, hash }) => `It claims a ${name} (${hash}) that is not stored for it.`,
    ),
    ...onlyIn(held, claimed).map(
      ({ name, hash }) => `A ${name} (${hash}) is stored for it, which it does not claim.`,
    ),
  ];
}
