// npm's `prepare`: the only script that it runs when this repository is installed from a git URL.
import fs from 'node:fs';
import { join } from 'node:path';
import { build, root } from './prepare.js';

if (fs.existsSync(join(root, 'node_modules/vite'))) build();
else console.error('Not building, since the development dependencies are not installed.');
