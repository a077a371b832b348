import { join } from 'node:path';
import { root, runCli } from '../support/process.js';

/** Runs the command line on the application in the fixtures. */
export function annals(url: string, line: string, env: Record<string, string> = {}) {
  const app = join(root, 'test/rebuilds/fixtures/app.module.ts');
  return runCli([...line.split(' '), '--app', app], { HOST_DATABASE: url, ...env });
}
