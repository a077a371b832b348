// Keeps the shared test cluster for exactly as long as the parent process is there.
import { once } from 'node:events';
import { startCluster } from './database.js';

const cluster = await startCluster({ max_connections: '500', shared_buffers: '256MB' });
if (process.connected) {
  process.send!(cluster.url);
  await once(process, 'disconnect');
}
await cluster.destroy();
