import { Injectable } from '@nestjs/common';
import { inBatches } from '../database/cursor.js';
import type { Transaction } from '../database/transaction.js';
import type { Check, Mismatch } from './check.js';

const BREAKS = `
  SELECT stream_id, version, previous, position < previous_position, stream_type <> previous_type
  FROM (SELECT stream_id, version, position, stream_type,
               lag(version, 1, 0) OVER stream AS previous,
               lag(position) OVER stream AS previous_position,
               lag(stream_type) OVER stream AS previous_type
        FROM annals.events WINDOW stream AS (PARTITION BY stream_id ORDER BY version)) AS event
  WHERE version <> previous + 1 OR position < previous_position OR stream_type <> previous_type`;

/** Each stream counts from 1 without holes, in the order of the log, under one stream type. */
@Injectable()
export class VersionsCheck implements Check {
  readonly name = 'versions';

  async *run(view: Transaction): AsyncGenerator<Mismatch> {
    for await (const rows of inBatches(view, BREAKS)) {
      for (const [streamId, version, previous, outOfOrder, otherType] of rows) {
        const [first, last] = [+previous + 1, +version - 1];
        if (first === last) yield { streamId, message: `Version ${first} is missing.` };
        if (first < last) yield { streamId, message: `Versions ${first} to ${last} are missing.` };
        if (+version === +previous) yield { streamId, message: `Version ${version} is there twice.` };
        if (outOfOrder === 't')
          yield { streamId, message: `Version ${version} comes before version ${previous} in the log.` };
        if (otherType === 't')
          yield { streamId, message: `Version ${version} has another stream type than version ${previous}.` };
      }
    }
  }
}
