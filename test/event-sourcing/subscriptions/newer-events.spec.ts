import { eventually } from '../../support/eventually.js';
import { ledger, openBooks } from './ledger.js';

it('waits for newer code at an event of a newer schema version, without using up its retries', async () => {
  const books = await openBooks();
  try {
    const host = await books.start([ledger({ retries: 0, onFailure: 'park' })]);
    await books.sql(
      `INSERT INTO annals.events (id, recorded_at, stream_id, stream_type, version, type, schema_version, data, metadata)
       VALUES (gen_random_uuid(), now(), 'a', 'till', 1, 'bank.MoneyDeposited', 99, '{}', '{}')`,
    );
    const status = await eventually(async () => {
      const found = await host.subscriptions.statusOf('ledger');
      expect(found.state === 'retrying' || found.deadLetters > 0).toBe(true);
      return found;
    });
    expect(status).toMatchObject({
      deadLetters: 0,
      partitions: [{ failure: { attempts: 0, error: expect.stringContaining('schema version 99') } }],
    });
  } finally {
    await books.close();
  }
});
