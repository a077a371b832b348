import { build, install } from './prepare.js';

install();
build({ force: !process.argv.includes('--if-stale') });
