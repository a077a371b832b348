import { createRequire } from 'node:module';
import type { Manifest, Project } from '../project/project.js';

const LOCKFILES = { 'pnpm-lock.yaml': 'pnpm', 'yarn.lock': 'yarn', 'bun.lock': 'bun' };

/** The package manager whose lockfile the project has. */
export function packageManagerOf({ draft }: Project): string {
  return Object.entries(LOCKFILES).find(([file]) => draft.read(file) !== undefined)?.[1] ?? 'npm';
}

/** Adds the library's peers, and the types that new code needs, where package.json lacks them. Gives their names. */
export function addPeers(project: Project, types: string[]): string[] {
  const own = createRequire(import.meta.url)('../../../package.json') as Required<Manifest>;
  const peers = Object.entries(own.peerDependencies).filter(
    ([name]) => !own.peerDependenciesMeta[name]?.optional,
  );
  const wanted = {
    dependencies: peers,
    devDependencies: Object.entries({ ...own.dependencies, ...own.devDependencies }).filter(([name]) =>
      types.includes(name),
    ),
  };

  const manifest = { ...project.manifest };
  const added: string[] = [];
  for (const section of ['dependencies', 'devDependencies'] as const) {
    const missing = wanted[section].filter(([name]) => !project.has(name));
    if (missing.length === 0) continue;
    const all = [...Object.entries(manifest[section] ?? {}), ...missing];
    manifest[section] = Object.fromEntries(all.sort(([a], [b]) => a.localeCompare(b, 'en')));
    added.push(...missing.map(([name]) => name));
  }
  if (added.length === 0) return added;

  const text = project.draft.read('package.json')!;
  const indent = /^[ \t]+/m.exec(text)?.[0] ?? 2;
  project.draft.splice('package.json', 0, text.trimEnd().length, JSON.stringify(manifest, null, indent));
  return added;
}
