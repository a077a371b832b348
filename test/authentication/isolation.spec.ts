import { expect, it } from '@jest/globals';
import { DataSource } from 'typeorm';
import { countAttempt } from '../../src/authentication/session/count-attempt.js';
import { createDatabase, query } from '../support/database.js';
import { startNode } from './node.js';

it('counts attempts that come at once, whatever the default isolation level is', async () => {
  const database = await createDatabase();
  const typeorm = { extra: { options: '-c default_transaction_isolation=serializable' } };
  const node = await startNode(database.url, { typeorm });
  try {
    const count = () => countAttempt(node.app.get(DataSource), 'key', { times: 100, minutes: 1 }, new Date());
    await Promise.all(Array.from({ length: 100 }, count));
    expect(await query(database.url, 'SELECT count FROM authentication.attempts')).toEqual([{ count: 100 }]);
  } finally {
    await node.close();
    await database.drop();
  }
});
