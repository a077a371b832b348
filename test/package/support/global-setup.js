import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import startPostgres from '../../support/global-setup.js';

export default async function setUp({ rootDir }) {
  const workspace = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'annals-package-')));
  // Under root, the embedded PostgreSQL runs as another user.
  fs.chmodSync(workspace, 0o755);
  execFileSync('npm', ['pack', '--loglevel=error', '--pack-destination', workspace], {
    cwd: rootDir,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  fs.renameSync(join(workspace, fs.readdirSync(workspace)[0]), join(workspace, 'nestjs-annals.tgz'));
  process.env.PACKAGE_TEST_WORKSPACE = workspace;
  await startPostgres();
}
