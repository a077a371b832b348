// `command` on a server that waits 2 ms before each flush of its log, as with a slow disk.
import assert from 'node:assert/strict';
import { query } from '../query.js';
import * as command from './command/index.js';

export { sides, unit } from './command/index.js';

export async function measure(name, context) {
  const database = new URL(context.url).pathname.slice(1);
  await query(
    context.url,
    `ALTER DATABASE ${database} SET commit_delay = 2000; ALTER DATABASE ${database} SET commit_siblings = 0`,
  );
  assert.deepEqual(await query(context.url, 'SHOW commit_delay'), [{ commit_delay: '2000' }]);
  return command.measure(name, context);
}
