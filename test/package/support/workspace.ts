import fs from 'node:fs';
import { join } from 'node:path';
import { Folder } from './folder.js';

/** The temporary folder of this run. PACKAGE_TEST_KEEP=1 keeps it. */
export const workspace = process.env.PACKAGE_TEST_WORKSPACE!;

/** Holds installs that have nothing of ours. PACKAGE_TEST_CACHE names a folder that keeps them between runs. */
export const cache = process.env.PACKAGE_TEST_CACHE ?? workspace;

/** What `npm pack` made of this checkout. */
export const tarball = join(workspace, 'nestjs-annals.tgz');

/** A new, empty folder. */
export function emptyFolder(name: string, parent = workspace): Folder {
  fs.mkdirSync(parent, { recursive: true });
  const path = fs.mkdtempSync(join(parent, `${name}-`));
  fs.chmodSync(path, 0o755);
  return new Folder(path);
}

/** The folder of that name, which `fill` prepares for whoever asks first. Change only a copy of it. */
export async function shared(parent: string, name: string, fill: (draft: Folder) => Promise<unknown>) {
  const path = join(parent, name);
  if (!fs.existsSync(path)) {
    const draft = emptyFolder(name, parent);
    await fill(draft);
    if (!fs.existsSync(path)) fs.renameSync(draft.path, path);
  }
  return new Folder(path);
}

/** Copies a project. Its packages are hard links, which npm replaces and never writes through. */
export async function copy(from: Folder, to: Folder): Promise<void> {
  const source = from.path;
  fs.cpSync(source, to.path, { recursive: true, filter: (file) => file !== join(source, 'node_modules') });
  await to.run(`cp -al '${source}/node_modules' . && rm node_modules/.package-lock.json`);
}
