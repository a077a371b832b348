import { Injectable } from '@nestjs/common';
import { EventCatalog } from '../../event-sourcing/events/event-catalog.js';
import { assertFilterable } from '../../event-sourcing/privacy/marked-fields.js';
import { refuse, type Parameters } from '../http/parameters.js';
import { allOf, type Bind, type Sql } from '../search/queries.js';
import { Secrets } from './secrets.js';

const MAX_TYPES = 50;
const FIELD_AND_VALUE = /^([\p{L}\p{N}_$-]+(?:\.[\p{L}\p{N}_$-]+){0,15})\s*=\s*(.+)$/su;
const SCALAR = /^(true|false|null|-?(0|[1-9]\d{0,30})(\.\d{1,30})?)$/;

/** The columns that conditions compare, each with an index, and the most selective first. */
export const COLUMNS = {
  commandId: 'command_id',
  correlationId: `(metadata ->> 'correlationId') COLLATE "C"`,
  streamId: 'stream_id',
  userId: `(metadata ->> 'userId') COLLATE "C"`,
  type: 'type',
  streamType: 'stream_type',
};

export const EVENT_QUERY = [...Object.keys(COLUMNS), 'from', 'to', 'payload'];

/** A column and the values that it may have. */
export interface Match {
  readonly name: keyof typeof COLUMNS;
  readonly values: readonly string[];
}

/** Which events are asked for. */
export interface Conditions {
  readonly matches: readonly Match[];
  readonly from?: Date;
  readonly to?: Date;
  /** All of the conditions. */
  readonly sql: Sql;
}

/** Turns a query into conditions on stored rows. */
@Injectable()
export class EventConditions {
  constructor(
    private readonly catalog: EventCatalog,
    private readonly secrets: Secrets,
  ) {}

  of(query: Parameters): Conditions {
    const matches = (Object.keys(COLUMNS) as Match['name'][]).flatMap((name) => {
      const value = name === 'commandId' ? query.uuid(name) : query.text(name);
      return value === undefined ? [] : { name, values: name === 'type' ? this.storedNames(value) : [value] };
    });
    const [from, to, payload] = [query.time('from'), query.time('to'), query.text('payload')];
    const contains = payload && this.contains(payload, matches.find(({ name }) => name === 'type')?.values);
    const sql: Sql = (bind) =>
      allOf([
        ...matches.map(({ name, values }) => `${COLUMNS[name]} = ANY (${bind(values)})`),
        inRange(bind, { from, to }),
        contains && contains(bind),
      ]);
    return { matches, from, to, sql };
  }

  private storedNames(list: string): string[] {
    const names = list.split(',').map((name) => name.trim());
    if (names.length > MAX_TYPES) refuse('type', `must name at most ${MAX_TYPES} types`);
    return [...new Set([...names, ...this.catalog.storedNames(names)])];
  }

  /** Never looks where a secret may be, or a match would confirm a guess. */
  private contains(payload: string, types?: readonly string[]): Sql {
    const [, field, text = payload] = FIELD_AND_VALUE.exec(payload) ?? [];
    const steps = field?.split('.');
    if (steps) assertFilterable({ [steps[0]]: true }, types);
    const place = steps
      ? `$${steps.map((step) => (/^\d{1,6}$/.test(step) ? `[${+step}]` : `."${step}"`)).join('')}`
      : 'strict $.**';
    const literals = [JSON.stringify(text), ...(SCALAR.test(text) ? [text] : [])];
    const path = `${place} ? (${literals.map((literal) => `@ == ${literal}`).join(' || ')})`;
    // The empty name is that of no class, and so stands for every secret field there is.
    const hidden = (types ?? ['']).flatMap((type) => this.secrets.fieldsOf(type));
    return (bind) => {
      const [found, plainFrom] = [
        `${bind(path)}::jsonpath`,
        `${bind(JSON.stringify(this.secrets.plainFrom()))}::jsonb`,
      ];
      return `CASE WHEN data @? ${found} AND jsonb_typeof(data) = 'object' THEN
        (data - ${bind(hidden)}::text[]) @? ${found} AND (NOT ${plainFrom} ? type OR
          schema_version >= (${plainFrom} ->> type)::int AND (encoding @? '$[*][1] ? (@ starts with "step:")') IS NOT TRUE) END`;
    };
  }
}

export function inRange(bind: Bind, { from, to }: Pick<Conditions, 'from' | 'to'>): string {
  return allOf([from && `recorded_at >= ${bind(from.toJSON())}`, to && `recorded_at < ${bind(to.toJSON())}`]);
}
