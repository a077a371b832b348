import { Injectable } from '@nestjs/common';
import { EventCatalog } from '../../event-sourcing/events/event-catalog.js';
import { UUID } from '../../event-sourcing/store/event-filter.js';
import { inPartition } from '../../event-sourcing/subscriptions/partition.js';
import type { CauseNode, CauseTree, EventView } from '../api-types.js';
import { Queries } from '../search/queries.js';
import { treeAround } from './cause-tree.js';
import { COLUMNS } from './event-conditions.js';
import { EventViews } from './event-views.js';

const MAX_RELATED = 1000;
const MAX_HOPS = 40;

const EVENT_NODE = `json_build_object(
  'id', id, 'parentId', coalesce(command_id::text, metadata ->> 'causationId'), 'kind', 'event', 'name', type,
  'recordedAt', recorded_at,
  'event', json_build_object('position', position, 'streamId', stream_id, 'streamType', stream_type, 'version', version))`;

const COMMAND_NODE = `json_build_object(
  'id', id, 'parentId', metadata ->> 'causationId', 'kind', 'command', 'name', name, 'recordedAt', recorded_at)`;

/** Finds what led to an event and what came of it, through the ids in the metadata. */
@Injectable()
export class Causes {
  constructor(
    private readonly queries: Queries,
    private readonly catalog: EventCatalog,
    private readonly views: EventViews,
  ) {}

  async of(event: EventView): Promise<CauseTree> {
    const [before, after] = await Promise.all([this.related(event, '<'), this.related(event, '>')]);
    const nodes = [...before, ...after];
    const asked = new Set(nodes.map(({ id }) => id));
    let wanted = [event.id, ...nodes.map(({ parentId }) => parentId)];
    for (let hop = 0; hop < MAX_HOPS; hop++) {
      const ids = [...new Set(wanted)].filter((id): id is string => UUID[1](id) && !asked.has(id as string));
      for (const id of ids) asked.add(id);
      const found = ids.length > 0 ? await this.named(ids) : [];
      nodes.push(...found);
      wanted = found.map(({ parentId }) => parentId);
    }

    const history = treeAround(event.id, inOrder(await this.withStoredParents(nodes)));
    const tree = treeAround(event.id, [...history.nodes, ...(await this.subscribersOf(history.nodes))]);
    const cut = wanted.length > 0 || [before, after].some(({ length }) => length === MAX_RELATED);
    return { nodes: tree.nodes, truncated: cut || history.truncated || tree.truncated };
  }

  /** The nearest events of its correlation. An event that has none starts one for its effects. */
  private related(
    { id, position, metadata: { correlationId } }: EventView,
    side: '<' | '>',
  ): Promise<CauseNode[]> {
    return this.queries.records(
      (bind) => `
        SELECT ${EVENT_NODE} FROM (
          SELECT * FROM annals.events
          WHERE ${COLUMNS.correlationId} = ${bind(typeof correlationId === 'string' ? correlationId : id)}
            AND position + 0 ${side} ${bind(position)}
          ORDER BY position + 0 ${side === '<' ? 'DESC' : 'ASC'} LIMIT ${MAX_RELATED}) AS related`,
    );
  }

  private named(ids: readonly string[]): Promise<CauseNode[]> {
    return this.queries.records(
      (bind) => `
        SELECT ${EVENT_NODE} FROM annals.events WHERE id = ANY (${bind(ids)})
        UNION ALL SELECT ${COMMAND_NODE} FROM annals.commands WHERE id = ANY (${bind(ids)})`,
    );
  }

  /** What reacted to an event that was split from a row names that event, and the tree has the row. */
  private async withStoredParents(nodes: readonly CauseNode[]): Promise<CauseNode[]> {
    const retired = nodes.flatMap(({ name, event }) =>
      event && 'into' in (this.catalog.named(name) ?? {}) ? event.position : [],
    );
    const rows = await this.views.at(retired);
    const stored = new Map(rows.flatMap((row) => row.events.map(({ id }) => [id as string | null, row.id])));
    return nodes.map((node) => ({ ...node, parentId: stored.get(node.parentId) ?? node.parentId }));
  }

  private subscribersOf(nodes: readonly CauseNode[]): Promise<CauseNode[]> {
    return this.queries.records(
      (bind) => `
        SELECT json_build_object(
          'id', e.id || '/' || s.name, 'parentId', e.id, 'kind', 'subscriber', 'name', s.name, 'recordedAt', NULL,
          'state', CASE WHEN d.error IS NOT NULL OR c.failed_position = e.position THEN 'failed'
                        WHEN d.position IS NOT NULL OR c.position < e.position THEN 'waiting' ELSE 'handled' END)
        FROM annals.events AS e
        JOIN annals.subscriptions AS s ON s.types IS NULL OR e.type = ANY (s.types)
        JOIN annals.checkpoints AS c ON c.name = s.name AND ${inPartition('e.stream_id', 'c.partition', 's.partitions')}
        LEFT JOIN annals.dead_letters AS d ON d.name = s.name AND d.position = e.position
        WHERE e.position = ANY (${bind(nodes.flatMap(({ event }) => event?.position ?? []))})
        ORDER BY s.name`,
    );
  }
}

/** Events by position, and then commands by their ids, which begin with the time. */
function inOrder(nodes: readonly CauseNode[]): CauseNode[] {
  const placeOf = ({ event }: CauseNode): number => event?.position ?? Number.MAX_SAFE_INTEGER;
  return nodes
    .map((node) => ({ ...node, recordedAt: new Date(node.recordedAt ?? NaN).toJSON() }))
    .sort((a, b) => placeOf(a) - placeOf(b) || (a.id < b.id ? -1 : 1));
}
