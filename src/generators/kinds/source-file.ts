import type { Project } from '../project/project.js';
import { addImport } from '../syntax/edits.js';
import { register, type NestModule } from '../syntax/nest-module.js';
import { classesWith, stringOf } from '../syntax/nodes.js';

/** Names to import, by where they come from: a package, `annals`, `annals/testing`, or the path of a source. */
export type Imports = [from: string, ...names: string[]][];

/** Makes a source file, with its imports written as the project writes them. */
export function createSource(project: Project, path: string, imports: Imports, body: string): void {
  const names = new Map<string, string[]>();
  for (const [from, ...more] of imports) {
    const specifier = specifierOf(project, path, from);
    names.set(specifier, [...(names.get(specifier) ?? []), ...more]);
  }
  const isLocal = (specifier: string): number => Number(specifier.startsWith('.'));
  const lines = [...names]
    .sort(([a], [b]) => isLocal(a) - isLocal(b) || (a < b ? -1 : 1))
    .map(([specifier, list]) => `import { ${list.join(', ')} } from '${specifier}';\n`);
  project.draft.create(path, `${lines.join('')}${lines.length > 0 ? '\n' : ''}${body}\n`);
}

/** Makes the spec of a file for the project's test runner, if it has one. */
export function createSpec(project: Project, subject: string, imports: Imports, body: string): void {
  const { specSuffix } = project.layout;
  const runner = ['vitest', 'jest'].find((name) => project.has(name));
  if (!runner || !specSuffix) return;
  const used = ['describe', 'expect', 'it'].filter((name) => new RegExp(`\\b${name}\\(`).test(body));
  const globals = runner === 'jest' && project.has('@types/jest') && !project.has('@jest/globals');
  const own: Imports = globals ? [] : [[runner === 'jest' ? '@jest/globals' : runner, ...used]];
  createSource(project, subject.replace(/ts$/, `${specSuffix}.ts`), [...own, ...imports], body);
}

/** Lists a class among the providers of a module. */
export function provide(project: Project, module: NestModule, name: string, path: string): void {
  register(project.draft, module, 'providers', name);
  addImport(project.draft, module.path, name, project.specifier(module.path, path));
}

/** Refuses a stored name that a class with one of these decorators has, as the library would at start. */
export function assertUnclaimed(project: Project, storedName: string, decorators: string[]): void {
  const { draft, layout } = project;
  for (const path of draft
    .sources(layout.sourceRoot)
    .filter((each) => draft.read(each)?.includes(storedName))) {
    const holder = decorators
      .flatMap((decorator) => classesWith(draft.parse(path), decorator))
      .find(
        ({
          call: {
            arguments: [first],
          },
        }) =>
          stringOf(first) === storedName ||
          first?.getText().match(/\bname: ['"](.*?)['"]/)?.[1] === storedName,
      );
    if (holder) throw new Error(`${holder.name} in ${path} already has the stored name ${storedName}.`);
  }
}

function specifierOf(project: Project, path: string, from: string): string {
  if (from === 'annals') return project.library(path);
  if (from === 'annals/testing') return project.library(path, '/testing');
  return from.endsWith('.ts') ? project.specifier(path, from) : from;
}
