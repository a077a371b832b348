import { expect, it } from '@jest/globals';
import type { INestApplication } from '@nestjs/common';
import { EventLog, EventNames, type EventSourcingOptions } from 'nestjs-annals';
import { DataSource } from 'typeorm';
import { runApp } from '../run-app.js';
import { gzip } from './gzip.js';
import { Money, money } from './money.js';
import { PluginEvents } from './plugin-events.js';

// #region options
const options: EventSourcingOptions = {
  valueTypes: [money],
  serializerSteps: [gzip],
  eventNames: new PluginEvents(),
};
// #endregion

let app: INestApplication;
runApp({}, options, (started) => (app = started));

class StatementIssued {
  constructor(
    readonly balance: Money,
    readonly text: string,
  ) {}
}

it('stores an event with a name, a value type and a step of its own, and reads it back', async () => {
  app.get<PluginEvents>(EventNames).register(StatementIssued);
  const events = ['short', 'long'.repeat(5000)].map(
    (text) => new StatementIssued(new Money(5n, 'EUR'), text),
  );
  for (const event of events) await app.get(EventLog).append({ type: 'bank.Statements', id: 's' }, event);

  expect(await app.get(DataSource).query('SELECT type, data FROM annals.events ORDER BY position')).toEqual([
    { type: 'plugin.StatementIssued', data: { balance: { cents: '5', currency: 'EUR' }, text: 'short' } },
    { type: 'plugin.StatementIssued', data: { gzip: expect.any(String) } },
  ]);
  const { items } = await app.get(EventLog).read({ streamId: 's' });
  expect(items.map(({ data }) => data)).toStrictEqual(events);
});
