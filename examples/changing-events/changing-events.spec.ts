import { expect, it } from '@jest/globals';
import type { INestApplication } from '@nestjs/common';
import { EventLog } from 'nestjs-annals';
import { DataSource } from 'typeorm';
import { runApp } from '../run-app.js';
import { PayeeAdded, PayeeListStarted } from './payees.events.js';

let app: INestApplication;
runApp({}, {}, (started) => (app = started));

it('reads the rows of an earlier release as the events of today', async () => {
  const rows = [
    ['bank.PayeesImported', { ibans: ['A', 'B'] }],
    ['bank.PayeesViewed', {}],
    ['RecipientAdded', { account: 'C' }],
  ];
  for (const [index, [type, data]] of rows.entries()) {
    await app.get(DataSource).query(
      `INSERT INTO annals.events (id, stream_type, stream_id, version, type, schema_version, data, metadata, recorded_at)
       VALUES (gen_random_uuid(), 'bank.Payees', 'list', $1, $2, 1, $3, '{}', now())`,
      [index + 1, type, data],
    );
  }

  const { items } = await app.get(EventLog).read({ streamId: 'list' });

  expect(items.map(({ version, data }) => [version, data])).toStrictEqual([
    [1, new PayeeListStarted('list')],
    [1, new PayeeAdded('A', 'EUR')],
    [1, new PayeeAdded('B', 'EUR')],
    [3, new PayeeAdded('C', 'EUR')],
  ]);
});
