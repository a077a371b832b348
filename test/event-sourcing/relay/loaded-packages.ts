import { createRequire } from 'node:module';
import { JetStreamTarget } from '../../../src/event-sourcing/index.js';

const loaded = () =>
  Object.keys(createRequire(import.meta.url).cache).some((file) => file.includes('@nats-io'));

const before = loaded();
await new JetStreamTarget({ url: 'nats://127.0.0.1', stream: 'S' }).prepare();
console.log(JSON.stringify({ before, after: loaded() }));
