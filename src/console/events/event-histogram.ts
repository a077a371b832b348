import { Injectable } from '@nestjs/common';
import type { Histogram } from '../api-types.js';
import type { Parameters } from '../http/parameters.js';
import { Queries } from '../search/queries.js';
import { EventConditions, inRange, type Conditions } from './event-conditions.js';
import { along, chooseRoute, type Route } from './event-walks.js';

const SAMPLE = 6000;
const TIME = `floor(extract(epoch FROM recorded_at) * 1000)`;
const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
const LENGTHS = [
  ...[1, 10, 100, 250, 500],
  ...[1000, MINUTE].flatMap((unit) => [1, 2, 5, 10, 15, 30].map((count) => count * unit)),
  ...[1, 2, 3, 6, 12].map((count) => count * HOUR),
];

/** The times of some matching events, each of which stands for `weight` of them. */
interface Times {
  readonly times: number[];
  readonly weight: number;
}

/** Counts events over time: all of them if an index leaves few to look at, and else an even sample. */
@Injectable()
export class EventHistogram {
  constructor(
    private readonly queries: Queries,
    private readonly conditions: EventConditions,
  ) {}

  async of(query: Parameters): Promise<Histogram> {
    const conditions = this.conditions.of(query);
    const most = query.whole('buckets', 1, 200) ?? 60;
    const { route, few } = await chooseRoute(this.queries, conditions);
    const { times, weight } = await (few ? this.all(route, conditions) : this.sample(conditions));
    if (times.length === 0) return { bucketMs: 1000, buckets: [], total: 0, estimated: !few };

    const from = conditions.from?.getTime();
    const first = from ?? times.reduce((a, b) => Math.min(a, b));
    const end = conditions.to?.getTime() ?? times.reduce((a, b) => Math.max(a, b)) + 1;
    // Rounding the start down can cost a bucket.
    const rounds = from === undefined && most > 1;
    const least = (end - first) / (rounds ? most - 1 : most);
    const bucketMs = LENGTHS.find((length) => length >= least) ?? Math.ceil(least / DAY) * DAY;
    const start = rounds ? Math.floor(first / bucketMs) * bucketMs : first;
    const counts = new Array<number>(Math.ceil((end - start) / bucketMs)).fill(0);
    for (const time of times) counts[Math.floor((time - start) / bucketMs)] += weight;
    const buckets = counts.map((count, index) => ({
      from: new Date(start + index * bucketMs).toJSON(),
      to: new Date(Math.min(start + (index + 1) * bucketMs, conditions.to ? end : Infinity)).toJSON(),
      count: Math.round(count),
    }));
    return { bucketMs, buckets, total: buckets.reduce((sum, { count }) => sum + count, 0), estimated: !few };
  }

  private async all(route: Route, conditions: Conditions): Promise<Times> {
    // OFFSET keeps the planner to the route that was found to be short.
    const [times] = await this.queries.records<number[]>(
      (bind) => `
        SELECT to_json(ARRAY(
          SELECT ${TIME} FROM (SELECT * FROM annals.events WHERE ${along(route, conditions, bind)} OFFSET 0) AS route
          WHERE ${conditions.sql(bind)}))`,
    );
    return { times, weight: 1 };
  }

  /**
   * One position from each equal part of the range: by a hash, lest a log with a rhythm fool it. Time and position
   * run together but for the clocks' differences, so the range is that of the earliest and the latest events.
   */
  private async sample(conditions: Conditions): Promise<Times> {
    const [found] = await this.queries.records<Times>((bind) => {
      const edge = (direction: string): string => `(
        SELECT position FROM annals.events WHERE ${inRange(bind, conditions)}
        ORDER BY ${conditions.from || conditions.to ? 'recorded_at' : 'position'} ${direction} LIMIT 200)`;
      return `
        WITH range AS (
          SELECT min(position) AS low, max(position) AS high, (max(position) - min(position)) / ${SAMPLE} + 1 AS step
          FROM (${edge('ASC')} UNION ALL ${edge('DESC')}) AS edges)
        SELECT json_build_object('weight', step, 'times', ARRAY(
          SELECT ${TIME} FROM (
            SELECT * FROM annals.events WHERE position = ANY (ARRAY(
              SELECT part + (hashint8(part) & 2147483647) % step FROM generate_series(low, high, step) AS part))
            OFFSET 0) AS sample
          WHERE ${conditions.sql(bind)}))
        FROM range`;
    });
    return found;
  }
}
