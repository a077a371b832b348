import { Column, Entity, PrimaryColumn } from 'typeorm';
import { On, Projection } from '../../dist/event-sourcing/index.js';
import { EVENTS } from './account.js';
import { decorate } from './decorate.js';

/** Sums show an event that is missing or applied twice, and the last version shows one that is out of order. */
function totals(name, options) {
  class Row {}
  const number = () => Column('integer', { default: 0 });
  decorate(Row, {
    account: PrimaryColumn('text'),
    total: number(),
    events: number(),
    version: number(),
    position: number(),
  });
  Entity({ schema: 'bank', name })(Row);

  class Totals {
    booked({ account, change }, { rows, event }) {
      rows.upsert(Row, {
        account,
        version: event.version,
        position: options.background ? event.position : 0,
      });
      rows.increment(Row, { account }, 'total', change);
      rows.increment(Row, { account }, 'events');
    }
  }
  decorate(Totals, { booked: EVENTS.map((type) => On(type)) });
  Projection({ name: `bank.${name}`, version: 1, entities: [Row], ...options })(Totals);
  return { entity: Row, projection: Totals };
}

export const readModels = [
  totals('balances', { parallel: true }),
  totals('statements', { background: true }),
];
