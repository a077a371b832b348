// Builds each folder of web/ that has an index.html into <target>/<folder>; the target is dist/web unless given.
import fs from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'vite';
import { root } from './prepare.js';

// Under any other value React's development build would be bundled.
process.env.NODE_ENV = 'production';

const FONT = '@fontsource-variable/inter';
const web = join(root, 'web');
const target = resolve(process.argv[2] ?? join(root, 'dist/web'));
for (const app of fs.readdirSync(web).filter((name) => fs.existsSync(join(web, name, 'index.html')))) {
  await build({
    root: join(web, app),
    configFile: join(web, 'vite.config.js'),
    configLoader: 'native',
    logLevel: 'warn',
    build: { outDir: join(target, app) },
  });
  // Vite lists the licences of bundled scripts only, and the font comes in through a style sheet.
  const font = fs.readFileSync(join(root, 'node_modules', FONT, 'LICENSE'), 'utf8');
  fs.appendFileSync(join(target, app, 'licenses.md'), `\n## ${FONT} (OFL-1.1)\n\n${font}`);
}
