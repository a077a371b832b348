import { build, install } from './prepare.js';

install();
build();
await import('../chaos/main.js');
