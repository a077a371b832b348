import { Injectable } from '@nestjs/common';
import { AnnalsError } from '../annals-error.js';
import { EventCodec } from '../events/event-codec.js';
import type { EventEnvelope } from '../events/event-envelope.js';
import { EventStore } from '../store/event-store.js';
import { correlationKeyOf } from './correlation.js';
import type { ProcessType } from './process-manager.decorator.js';
import type { ProcessAdvanced } from './process-record.js';

const STEPS_PER_QUERY = 1000;

/** Reads the events that a process has handled as they read today: upcast, and without what has been erased. */
@Injectable()
export class ProcessHistory {
  constructor(
    private readonly store: EventStore,
    private readonly codec: EventCodec,
  ) {}

  async *before(
    next: EventEnvelope,
    steps: readonly ProcessAdvanced[],
    process: ProcessType,
    key: string,
  ): AsyncGenerator<EventEnvelope> {
    const partsOfRow = new Map<number, number>();
    for (const { position } of [...steps, next])
      partsOfRow.set(position, (partsOfRow.get(position) ?? 0) + 1);
    const isOwn = (event: EventEnvelope): boolean =>
      process.events.some((type) => event.data.constructor === type) &&
      correlationKeyOf(process, event) === key;

    for (let from = 0; from < steps.length; from += STEPS_PER_QUERY) {
      const page = steps.slice(from, from + STEPS_PER_QUERY);
      const requests = page.map(({ streamId, streamVersion }) => ({
        streamId,
        afterVersion: streamVersion - 1,
      }));
      const rows = await this.codec.open((await this.store.load(requests, 1)).flat());
      if (rows.length < page.length)
        throw new AnnalsError(
          'internal',
          'event-missing',
          `An event that ${process.name} has handled is gone.`,
        );
      for (const [index, row] of rows.entries()) {
        const { eventId, position } = page[index];
        // A row that was handled whole may have been split since, and then counts with all its parts.
        const whole = eventId === row.id && partsOfRow.get(position) === 1;
        const events = this.codec.envelopes({ ...row, commandId: null, metadata: {} });
        yield* events.filter((event) => event.id === eventId || (whole && isOwn(event)));
      }
    }
  }
}
