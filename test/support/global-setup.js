import { fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export default async function setUp() {
  if (process.env.TEST_DATABASE_URL) return;
  // A process of its own, which outlives a Jest that is killed and can still clean up after it.
  const keeper = fork(fileURLToPath(new URL('cluster-keeper.ts', import.meta.url)), {
    execArgv: ['--import', new URL('typescript.js', import.meta.url).href],
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    detached: true,
  });
  process.env.TEST_DATABASE_URL = await new Promise((resolve, reject) => {
    keeper.once('message', resolve);
    keeper.once('exit', () => reject(new Error('PostgreSQL did not start for the tests; see above.')));
  });
  globalThis.clusterKeeper = keeper;
}
