import { createRequire } from 'node:module';
import { join } from 'node:path';
import type TS from 'typescript';

/** The project's own TypeScript, once `loadCompiler` has run. The package brings none. */
export let ts: typeof TS;

/** Loads the compiler that the project in this folder is built with. */
export function loadCompiler(folder: string): void {
  const require = createRequire(join(folder, 'package.json'));
  let found: Partial<typeof TS>;
  try {
    found = require('typescript') as typeof TS;
  } catch (cause) {
    throw new Error("TypeScript is not installed here. Install the project's dependencies first.", { cause });
  }
  if (!found.createSourceFile)
    throw new Error(`TypeScript ${found.version} has no API to read sources with. Use version 5 or 6.`);
  ts = found as typeof TS;
}
