import { Injectable } from '@nestjs/common';
import type { Transaction } from '../database/transaction.js';
import { EventCodec } from '../events/event-codec.js';
import { isPlainObject } from '../serialization/payload.js';
import { EventStore } from '../store/event-store.js';
import type { StoredEvent } from '../store/stored-records.js';
import type { Check, Mismatch } from './check.js';

const PAGE = 500;

/** Every stored event can be read by the application's code. */
@Injectable()
export class EventsCheck implements Check {
  readonly name = 'events';

  constructor(
    private readonly store: EventStore,
    private readonly codec: EventCodec,
  ) {}

  async *run(_view: Transaction, signal?: AbortSignal): AsyncGenerator<Mismatch> {
    for (let afterPosition = 0; ;) {
      signal?.throwIfAborted();
      const rows = await this.store.read({ afterPosition, limit: PAGE });
      if (rows.length === 0) return;
      for (const row of rows)
        if (!hasObjects(row)) yield undecodable(row, 'Its data or metadata is no object.');
      for (const { stored, error } of await this.codec.inspect(rows.filter(hasObjects)))
        if (error) yield undecodable(stored, error.message);
      afterPosition = rows[rows.length - 1].position;
    }
  }
}

function hasObjects({ data, metadata }: StoredEvent): boolean {
  return isPlainObject(data) && isPlainObject(metadata);
}

function undecodable({ streamId, version, position, type }: StoredEvent, reason: string): Mismatch {
  return {
    streamId,
    message: `Version ${version} (${type}, position ${position}) does not decode. ${reason}`,
  };
}
