import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

type Ranges = Record<string, string>;

const require = createRequire(import.meta.url);

/** What to install, if an error says that one of the packages which only the app needs was left out. */
export function adviceOnMissingPackages(message: string): string | undefined {
  const { optionalDependencies: optional } = require('../../package.json') as {
    optionalDependencies: Ranges;
  };
  const name = /^Cannot find package '([^']+)'/.exec(message)?.[1];
  if (!name || !Object.hasOwn(optional, name)) return undefined;

  const missing = Object.entries(optional).filter(([other]) => !isInstalled(other));
  return (
    `This command needs ${name}, an optional dependency that is not installed. ` +
    'To work on an application of your own, name it with --app. To run the one of Annals, install:\n' +
    `  npm install ${missing.map(([other, range]) => `"${other}@${range}"`).join(' ')}`
  );
}

function isInstalled(name: string): boolean {
  return (require.resolve.paths(name) ?? []).some((folder) => existsSync(join(folder, name, 'package.json')));
}
