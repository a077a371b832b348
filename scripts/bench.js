import { join } from 'node:path';
import { build, install, root } from './prepare.js';

install();
install(join(root, 'bench'));
build();
await import('../bench/run.js');
