// Writes the reports in api/ and the reference pages from the build. With --check it only compares, and fails on a difference.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { dirname } from 'node:path';
import { parseArgs } from 'node:util';
import prettier from 'prettier';
import { build, root } from '../prepare.js';
import { commandLinePage, commandLineReport, loadProgram } from './command-line.js';
import { consoleRoutesReport, openApiReport } from './http-routes.js';
import { referencePage } from './reference.js';
import { settingsReport } from './settings.js';
import { errorCodesReport, jsonOutputs, loadSources } from './sources.js';
import { loadDeclarations, typesReport } from './types.js';

const { check } = parseArgs({ options: { check: { type: 'boolean' } } }).values;
process.chdir(root);
build();

const declarations = loadDeclarations();
const sources = loadSources();
const program = await loadProgram();
const files = {
  'api/types.md': typesReport(declarations),
  'api/error-codes.md': errorCodesReport(sources),
  'api/command-line.md': commandLineReport(program, jsonOutputs(sources)),
  'api/settings.md': await settingsReport(),
  'api/openapi.json': await openApiReport(),
  'api/console-routes.md': await consoleRoutesReport(),
  'docs/api.md': await referencePage(declarations),
  'docs/cli.md': commandLinePage(program),
};

for (const [filepath, draft] of Object.entries(files)) {
  const text = await prettier.format(draft, { ...(await prettier.resolveConfig(filepath)), filepath });
  if (fs.existsSync(filepath) && fs.readFileSync(filepath, 'utf8') === text) continue;
  if (check) {
    console.error(`${filepath} differs from the code. If the change is meant, run: npm run api`);
    spawnSync('diff', ['-uN', filepath, '-'], { input: text, stdio: ['pipe', 2, 2] });
    process.exitCode = 1;
  } else {
    fs.mkdirSync(dirname(filepath), { recursive: true });
    fs.writeFileSync(filepath, text);
    console.error(`Wrote ${filepath}`);
  }
}
