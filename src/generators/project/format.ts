import { createRequire } from 'node:module';
import { join } from 'node:path';
import type * as Prettier from 'prettier';
import type { Change } from './files.js';

/** Formats sources with the project's Prettier. A file that did not follow it before is not made to. */
export async function formatted(folder: string, changes: Change[]): Promise<Change[]> {
  const prettier = prettierOf(folder);
  if (!prettier) return changes;
  return Promise.all(
    changes.map(async (change) => {
      if (!change.path.endsWith('.ts')) return change;
      const filepath = join(folder, change.path);
      const options = { ...(await prettier.resolveConfig(filepath, { editorconfig: true })), filepath };
      if (change.before !== undefined && !(await prettier.check(change.before, options))) return change;
      return { ...change, text: await prettier.format(change.text, options) };
    }),
  );
}

function prettierOf(folder: string): typeof Prettier | undefined {
  try {
    return createRequire(join(folder, 'package.json'))('prettier') as typeof Prettier;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'MODULE_NOT_FOUND') return undefined;
    throw error;
  }
}
