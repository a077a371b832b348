import { expect } from '@jest/globals';
import pg from 'pg';
import { Column, Entity, Index, PrimaryColumn } from 'typeorm';
import {
  DomainEvent,
  EventLog,
  On,
  Projection,
  Projections,
  type EventSourcingOptions,
  type ProjectionContext,
  type ProjectionOptions,
} from '../../../src/event-sourcing/index.js';
import { openStore } from '../transfer/stores.js';

@DomainEvent('shop.Sold')
export class Sold {
  constructor(readonly amount: number) {}
}

@Entity({ schema: 'shop', name: 'tallies' })
export class Tally {
  @PrimaryColumn('text') id!: string;
  @Index('by_total') @Column('integer', { default: 0 }) total!: number;
}

@Entity({ schema: 'shop', name: 'tallies' })
export class CountedTally {
  @PrimaryColumn('text') id!: string;
  @Index('by_total') @Column('integer', { default: 0 }) total!: number;
  @Index('by_sales') @Column('integer', { default: 0 }) sales!: number;
}

export const NAME = 'shop.tallies';

interface Variant extends Partial<ProjectionOptions> {
  entity?: any;
  before?: (event: Sold, context: ProjectionContext) => unknown;
  options?: EventSourcingOptions;
  typeorm?: object;
  providers?: any[];
}

/** A node with a version of the projection. Each version adds each amount that many times, so a mix-up shows. */
export async function node(version: number, url?: string, variant: Variant = {}) {
  const {
    entity = version === 1 ? Tally : CountedTally,
    before,
    options,
    typeorm,
    providers = [],
    entities = [],
    ...rest
  } = variant;

  @Projection({ name: NAME, version, entities: [entity], ...rest })
  class Tallies {
    @On(Sold)
    async sold(sold: Sold, context: ProjectionContext) {
      await before?.(sold, context);
      const key = { id: context.event.streamId };
      context.rows.increment<any>(entity, key, 'total', sold.amount * version);
      if (entity === CountedTally) context.rows.increment(CountedTally, key, 'sales');
    }
  }

  const store = await openStore(
    { providers: [Tallies, ...providers], entities: [entity, ...entities], options, typeorm },
    url,
  );
  const projections = store.host.get(Projections);
  const sell = (id: string, ...amounts: number[]) =>
    store.host.get(EventLog).append({ type: 'till', id }, ...amounts.map((amount) => new Sold(amount)));
  return {
    ...store,
    projections,
    sell,
    status: () => projections.statusOf(NAME),
    totals: () => store.sql('SELECT id, total FROM shop.tallies ORDER BY id'),
    schemas: async () =>
      (
        await store.sql(
          `SELECT split_part(nspname, '_', 2) AS slot FROM pg_namespace WHERE nspname LIKE 'annals\\_%' ORDER BY 1`,
        )
      ).map(({ slot }) => slot),

    async sellMany(streams: number, each: number) {
      for (let stream = 0; stream < streams; stream++)
        await sell(`till-${stream}`, ...Array.from({ length: each }, (_, n) => n + 1));
    },

    /** Fails unless the live table is what this version makes of the whole log. */
    async expectRight(asVersion = version) {
      const [{ expected, actual }] = await store.sql(
        `SELECT (SELECT json_object_agg(id, total) FROM shop.tallies) AS actual, json_object_agg(stream_id, total) AS expected
         FROM (SELECT stream_id, sum((data ->> 'amount')::int * $1) AS total FROM annals.events WHERE type = 'shop.Sold' GROUP BY 1) AS sums`,
        [asVersion],
      );
      expect(actual).toEqual(expected);
    },

    /** Sells until it is stopped, which gives the number of sales or the first failure. */
    keepSelling(prefix: string) {
      let [going, count] = [true, 0];
      const loops = Promise.all(
        [0, 1, 2].map(async (loop) => {
          while (going) await sell(`${prefix}-${loop}`, ++count);
        }),
      );
      loops.catch(() => undefined);
      return {
        count: () => count,
        async stop() {
          going = false;
          await loops;
          return count;
        },
      };
    },
  };
}

export const UNBUILT = { options: { projections: { buildAtStart: false } } };

/** A transaction that stays open after these statements until the test ends it. */
export async function openTransaction(url: string, sql: string) {
  const client = new pg.Client(url);
  await client.connect();
  await client.query(`BEGIN; ${sql}`);
  return () => client.end();
}
