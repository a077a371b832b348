// Runs the sources without a build: `node --import ./test/support/typescript.js src/main.ts`.
import { register } from 'node:module';

register('./typescript-hooks.js', import.meta.url);
process.setSourceMapsEnabled(true);
