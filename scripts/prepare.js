// Installs and builds whatever is missing or stale. It runs before any install, so it uses only Node.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

const BUILD_SCRIPTS = ['scripts/prepare.js', 'scripts/build-web.js'];

export function install(folder = root) {
  const installed = packagesIn(join(folder, 'node_modules/.package-lock.json'));
  const current = Object.entries(packagesIn(join(folder, 'package-lock.json'))).every(
    ([path, { version, optional }]) =>
      path === '' || (installed[path] ? installed[path].version === version : optional),
  );
  if (current) return;

  console.error(`Installing the dependencies of ${folder}`);
  // `ci` would empty a folder that a running process may be using.
  const verb = Object.keys(installed).length === 0 ? ['ci'] : ['install', '--no-save'];
  run('npm', [...verb, '--include=dev', '--no-audit', '--no-fund'], {
    cwd: folder,
    shell: process.platform === 'win32',
  });
}

export function build({ force = false } = {}) {
  const dist = join(root, 'dist');
  const sources = fingerprint();
  if (!force && read(join(dist, '.sources')) === sources) return;

  console.error('Building');
  // Built aside, so that a failed build leaves the last one whole and a deleted source leaves nothing behind.
  const draft = join(root, `.dist-${process.pid}`);
  process.once('exit', () => fs.rmSync(draft, { recursive: true, force: true }));
  // The package has no src/, so its source maps carry the sources.
  run(process.execPath, ['node_modules/typescript/bin/tsc', '--inlineSources', '--outDir', draft], {
    cwd: root,
  });
  run(process.execPath, ['scripts/build-web.js', join(draft, 'web')], { cwd: root });
  fs.chmodSync(join(draft, 'cli/main.js'), 0o755);
  fs.writeFileSync(join(draft, '.sources'), sources);
  fs.rmSync(dist, { recursive: true, force: true });
  fs.renameSync(draft, dist);
}

function fingerprint() {
  const sources = [...filesIn('src').filter((file) => /(?<!\.spec)\.ts$/.test(file)), ...filesIn('web')];
  const hash = createHash('sha256');
  for (const file of ['package-lock.json', 'tsconfig.json', ...BUILD_SCRIPTS, ...sources.sort()]) {
    hash.update(`${file}\0${read(join(root, file))}\0`);
  }
  return hash.digest('hex');
}

function filesIn(folder) {
  return fs
    .readdirSync(join(root, folder), { recursive: true })
    .map((file) => join(folder, file))
    .filter((file) => !file.includes('node_modules') && fs.statSync(join(root, file)).isFile());
}

function packagesIn(lockfile) {
  return JSON.parse(read(lockfile) ?? '{}').packages ?? {};
}

function read(file) {
  return fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : undefined;
}

function run(command, args, options) {
  // Standard output is kept for whatever runs next.
  const { status, error } = spawnSync(command, args, { stdio: ['ignore', 2, 2], ...options });
  if (error) console.error(`Cannot run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}
