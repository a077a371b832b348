import { Injectable } from '@nestjs/common';
import { aggregateTypeNamed } from '../../event-sourcing/aggregates/aggregate.decorator.js';
import { AnnalsError } from '../../event-sourcing/annals-error.js';
import { EventStore } from '../../event-sourcing/store/event-store.js';
import type { SearchPage, StreamView } from '../api-types.js';
import type { Parameters } from '../http/parameters.js';
import { allOf, Queries } from '../search/queries.js';
import { scan, type Walk } from '../search/scan.js';

const MAX_NAMES = 2000;

/** Finds streams, and the names that the log holds. */
@Injectable()
export class StreamSearch {
  constructor(
    private readonly queries: Queries,
    private readonly store: EventStore,
  ) {}

  async page(query: Parameters): Promise<SearchPage<StreamView>> {
    const [part, prefix, type] = [query.text('q'), query.text('prefix'), query.text('type')];
    const walk: Walk = {
      descending: false,
      stretch: (bind, after, size) => `
        SELECT stream_id AS key, 0 AS rank,
               ${part ? `strpos(lower(stream_id COLLATE "default"), lower(${bind(part)})) > 0` : 'true'} AS hit
        FROM annals.events
        WHERE ${allOf([
          'version = 1',
          type && `stream_type = ANY (${bind([type])})`,
          prefix && `stream_id LIKE ${bind(`${prefix.replace(/[\\%_]/g, '\\$&')}%`)}`,
          after && `stream_id > ${bind(after)}`,
        ])}
        ORDER BY ${type ? 'stream_type, ' : ''}stream_id LIMIT ${bind(size)}`,
    };
    const { keys, next, timedOut } = await scan(this.queries, walk, query.limit, query.text('cursor'));
    return { items: await this.views(keys), next, timedOut, searched: null };
  }

  async one(id: string): Promise<StreamView> {
    const [stream] = await this.views([id]);
    if (stream) return stream;
    throw new AnnalsError('not-found', 'stream-not-found', `There is no stream ${JSON.stringify(id)}.`);
  }

  /** Hops from each name in the column's index to the next, so the number of events does not matter. */
  async names(column: 'type' | 'stream_type'): Promise<string[]> {
    const rows = await this.queries.rows(
      () => `
        WITH RECURSIVE names AS (
          SELECT min(${column}) AS name FROM annals.events
          UNION ALL
          SELECT (SELECT min(${column}) FROM annals.events WHERE ${column} > name) FROM names WHERE name IS NOT NULL)
        SELECT name FROM names WHERE name IS NOT NULL LIMIT ${MAX_NAMES}`,
    );
    return rows.flat();
  }

  private async views(ids: readonly string[]): Promise<StreamView[]> {
    const heads = (await this.store.heads(ids)).filter((head) => head !== undefined);
    return heads.map(({ streamId, streamType, version, position, recordedAt }) => ({
      ...{ streamId, streamType, version, position },
      recordedAt: recordedAt.toJSON(),
      aggregate: aggregateTypeNamed(streamType) !== undefined,
    }));
  }
}
