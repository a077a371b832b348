import { afterAll, beforeAll, expect, it, jest } from '@jest/globals';
import { DataSource } from 'typeorm';
import { Sessions } from '../../src/authentication/session/sessions.js';
import { createDatabase, type TestDatabase } from '../support/database.js';
import { startNode, type Node } from './node.js';

let database: TestDatabase;
let node: Node;

beforeAll(async () => {
  database = await createDatabase();
  node = await startNode(database.url);
});

afterAll(async () => {
  await node.close();
  await database.drop();
});

it('gives each of the requests that share a query its own session, or none', async () => {
  const accounts = [
    await node.account('staff'),
    await node.account('admin'),
    { id: undefined, token: 'unknown' },
  ];
  const callers = Array.from({ length: 40 }, (_, n) => accounts[n % 3]);
  const queries = jest.spyOn(node.app.get(DataSource), 'query');
  const found = await Promise.all(callers.map(({ token }) => node.app.get(Sessions).resume(token)));
  expect(found.map((principal) => principal?.id)).toEqual(callers.map(({ id }) => id));
  expect(queries.mock.calls.length).toBeLessThan(callers.length);
  queries.mockRestore();
});

it('fails the requests of a query that fails, and no later one', async () => {
  const { id, token } = await node.account();
  const resume = () => node.app.get(Sessions).resume(token);
  const queries = jest.spyOn(node.app.get(DataSource), 'query').mockRejectedValueOnce(new Error('away'));
  expect(await Promise.allSettled([resume(), resume()])).toMatchObject([
    { status: 'rejected' },
    { status: 'rejected' },
  ]);
  expect(await resume()).toMatchObject({ id });
  queries.mockRestore();
});
