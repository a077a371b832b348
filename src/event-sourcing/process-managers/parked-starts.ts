import { Injectable, Optional } from '@nestjs/common';
import { AnnalsError } from '../annals-error.js';
import { Database } from '../database/database.js';
import { prepared } from '../database/statement.js';
import { EventCodec } from '../events/event-codec.js';
import type { EventEnvelope } from '../events/event-envelope.js';
import { toEvent } from '../store/postgres/read-rows.js';
import { STORED_EVENT } from '../store/postgres/read-statements.js';
import { correlationKeyOf } from './correlation.js';
import type { ProcessType } from './process-manager.decorator.js';

const PAGE = 500;
const PARKED = `
  SELECT ${STORED_EVENT} FROM annals.events
   WHERE position = ANY (ARRAY(
     SELECT position FROM annals.dead_letters WHERE name = $1 AND position > $2 AND position < $3
      ORDER BY position LIMIT ${PAGE}))
   ORDER BY position`;

/** A dead letter holds back only its own stream, while a process hears from many. */
@Injectable()
export class ParkedStarts {
  constructor(
    private readonly codec: EventCodec,
    @Optional() private readonly database?: Database,
  ) {}

  /** Fails an event that would be ignored for good only because the start of its process is parked. */
  async assertNone(process: ProcessType, key: string, { position }: EventEnvelope): Promise<void> {
    if (!this.database || process.by === undefined || process.onFailure === 'stop') return;
    for (let after = 0; ;) {
      const [found] = await this.database.send([prepared(PARKED, process.name, `${after}`, `${position}`)]);
      const rows = found.map(toEvent);
      const parked = (await this.codec.inspect(rows)).flatMap(({ events }) => events);
      const start = parked.find((event) => begins(process, key, event));
      if (start) {
        const problem = `The event that begins this process is parked at position ${start.position}. Retry both.`;
        throw new AnnalsError('conflict', 'process-start-parked', problem);
      }
      if (rows.length < PAGE) return;
      after = rows[PAGE - 1].position;
    }
  }
}

function begins(process: ProcessType, key: string, event: EventEnvelope): boolean {
  if (!process.startedBy?.some((type) => event.data.constructor === type)) return false;
  try {
    return correlationKeyOf(process, event) === key;
  } catch {
    // It was parked for having no key, and must not take the events of other processes with it.
    return false;
  }
}
