import { build, install } from './prepare.js';

install();
build();
// In this process rather than a child, so that signals reach the server.
await import('../dist/main.js');
