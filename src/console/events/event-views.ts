import { Injectable } from '@nestjs/common';
import { AnnalsError } from '../../event-sourcing/annals-error.js';
import { EventCatalog } from '../../event-sourcing/events/event-catalog.js';
import { EventCodec, type InspectedEvent } from '../../event-sourcing/events/event-codec.js';
import { showable } from '../../event-sourcing/privacy/showable.js';
import { PayloadCodec } from '../../event-sourcing/serialization/payload-codec.js';
import { UUID } from '../../event-sourcing/store/event-filter.js';
import { toEvent } from '../../event-sourcing/store/postgres/read-rows.js';
import type { EventDetail, EventView, JsonObject } from '../api-types.js';
import { Queries, type Sql } from '../search/queries.js';
import { Secrets } from './secrets.js';

/** The most data that a row of a list carries. */
export const LISTED_BYTES = 32 * 1024;

/** How values are turned into JSON to show. */
export const SHOWN = { subject: 'The data', maxBytes: Infinity, flattenInstances: true };

/** Reads stored events as the console shows them. No row's fault touches another. */
@Injectable()
export class EventViews {
  constructor(
    private readonly queries: Queries,
    private readonly codec: EventCodec,
    private readonly catalog: EventCatalog,
    private readonly payloads: PayloadCodec,
    private readonly secrets: Secrets,
  ) {}

  /** By its id or its position. */
  async one(id: string): Promise<EventView> {
    const column = /^\d{1,15}$/.test(id) ? 'position' : UUID[1](id.toLowerCase()) && 'id';
    const [event] = column ? await this.where((bind) => `${column} = ${bind(id)}`, false) : [];
    if (event) return event;
    throw new AnnalsError('not-found', 'event-not-found', 'No stored event has this id or position.');
  }

  async neighboursOf({ streamId, version }: EventView): Promise<Pick<EventDetail, 'previous' | 'next'>> {
    const [neighbours] = await this.queries.records<Pick<EventDetail, 'previous' | 'next'>>((bind) => {
      const at = (step: number): string =>
        `(SELECT position FROM annals.events WHERE stream_id = ${bind(streamId)} AND version = ${bind(version + step)})`;
      return `SELECT json_build_object('previous', ${at(-1)}, 'next', ${at(1)})`;
    });
    return neighbours;
  }

  /** In the order given. */
  async at(positions: readonly (string | number)[]): Promise<EventView[]> {
    if (positions.length === 0) return [];
    const events = await this.where((bind) => `position = ANY (${bind(positions)}::bigint[])`);
    const byPosition = new Map(events.map((event) => [event.position, event]));
    return positions.flatMap((position) => byPosition.get(Number(position)) ?? []);
  }

  private async where(condition: Sql, abridge = true): Promise<EventView[]> {
    const rows = await this.queries.rows(
      (bind) => `
        SELECT stream_id, stream_type, version, id, position, date_part('epoch', recorded_at), type, schema_version,
               CASE WHEN large THEN '{}' ELSE data END, CASE WHEN NOT large THEN encoding END,
               command_id, metadata, large
        FROM annals.events,
             LATERAL (SELECT ${bind(String(abridge))} AND octet_length(data::text) > ${LISTED_BYTES} AS large OFFSET 0) AS size
        WHERE ${condition(bind)} ORDER BY position`,
    );
    const [large, whole] = ['t', 'f'].map((flag) => rows.filter((row) => row[12] === flag).map(toEvent));
    return [
      ...(await this.codec.inspect(whole)).map((inspected) => this.show(inspected)),
      ...large.map((stored) => ({ ...this.show({ stored, events: [] }), abridged: true })),
    ].sort((a, b) => a.position - b.position);
  }

  private show({ stored, events, error }: InspectedEvent): EventView {
    const { position, id, type, schemaVersion, streamId, streamType, version, commandId } = stored;
    let shown: EventView['events'] = [];
    try {
      shown = events.map(showable).map(({ id, type, data }) => ({ id, type, data: this.toJson(data) }));
    } catch (cause) {
      error = new Error((cause as Error).message);
    }
    const known = this.catalog.named(type);
    return {
      ...{ position, id, type, schemaVersion, streamId, streamType, version, commandId },
      recordedAt: stored.recordedAt.toJSON(),
      metadata: stored.metadata as JsonObject,
      stored: this.secrets.storedData(
        stored,
        shown.map(({ data }) => data),
      ),
      events: shown,
      upcast:
        !error && !!known && ('into' in known || known.name !== type || known.version !== schemaVersion),
      erased: [...(events[0]?.erased ?? [])],
      error: error ? this.secrets.reasonFor(error, stored) : null,
      abridged: false,
    };
  }

  private toJson(event: object): JsonObject {
    return this.payloads.encode(event, SHOWN).data;
  }
}
