// Rebuilds when it is told to, and answers with the time at which each step began.
import { once } from 'node:events';
import { Projections } from '../../../dist/event-sourcing/index.js';
import { startBank } from '../../bank.js';
import { now } from './clock.js';

process.on('disconnect', () => process.exit());
const { app } = await startBank({ url: process.argv[2], poolSize: 4 });
process.send('ready');
await once(process, 'message');

const began = {};
await app.get(Projections).rebuild(['bank.balances'], { onProgress: ({ step }) => (began[step] ??= now()) });
process.send({ ...began, done: now() });
