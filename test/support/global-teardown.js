import { once } from 'node:events';

export default async function tearDown() {
  const keeper = globalThis.clusterKeeper;
  if (!keeper?.connected) return;
  delete process.env.TEST_DATABASE_URL;
  keeper.disconnect();
  await once(keeper, 'exit');
}
