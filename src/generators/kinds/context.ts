import { posix } from 'node:path';
import type { Project } from '../project/project.js';
import { addImport } from '../syntax/edits.js';
import { register, type NestModule } from '../syntax/nest-module.js';
import { classesWith } from '../syntax/nodes.js';
import { Name } from './name.js';
import { createSource, createSpec } from './source-file.js';

/** A folder with a Nest module, whose name starts its stored names and is its schema. */
export interface Context {
  readonly name: Name;
  readonly folder: string;
  readonly module: NestModule;
}

/** The project's contexts: the outermost folders below its source root that have a module. */
export function contextsOf(project: Project): Context[] {
  const { draft, layout } = project;
  const modules = draft.sources(layout.sourceRoot).filter((path) => path.endsWith('.module.ts'));
  const folders = [...new Set(modules.map(posix.dirname))].filter(
    (folder) => folder !== layout.sourceRoot && folder !== layout.base,
  );
  return folders
    .filter((folder) => !folders.some((outer) => folder.startsWith(`${outer}/`)))
    .flatMap((folder) => {
      const module = moduleIn(project, folder);
      return module ? [{ name: new Name(posix.basename(folder)), folder, module }] : [];
    });
}

/** The module of a folder: the one that is named after it, or else the first. */
export function moduleIn({ draft }: Project, folder: string): NestModule | undefined {
  const paths = draft
    .sources(folder)
    .filter((each) => posix.dirname(each) === folder && each.endsWith('.module.ts'));
  const path = paths.find((each) => each.endsWith(`/${posix.basename(folder)}.module.ts`)) ?? paths.at(0);
  const found = path ? classesWith(draft.parse(path), 'Module').at(-1) : undefined;
  return path && found ? { path, name: found.name } : undefined;
}

/** The context of this name, if there is one. */
export function findContext(project: Project, name: Name): Context | undefined {
  return contextsOf(project).find((context) => context.name.kebab === name.kebab);
}

/** Makes a context, and has the root module import it. */
export function createContext(project: Project, name: Name): Context {
  const { draft, rootModule } = project;
  const existing = findContext(project, name);
  if (existing) throw new Error(`The context ${name.kebab} already exists: ${existing.module.path}.`);
  if (/^(annals|information_schema|pg_.*)$/.test(name.snake))
    throw new Error(
      `A context is also a schema, and the schema ${name.snake} is reserved. Choose another name.`,
    );

  const folder = posix.join(project.layout.base, name.kebab);
  const module = { path: `${folder}/${name.kebab}.module.ts`, name: `${name.pascal}Module` };
  const index = `${folder}/index.ts`;
  createSource(
    project,
    module.path,
    [['@nestjs/common', 'Module']],
    `/** The ${name.prose} context. */
@Module({
  imports: [],
  providers: [],
})
export class ${module.name} {}`,
  );
  createSource(
    project,
    index,
    [],
    `export { ${module.name} } from '${project.specifier(index, module.path)}';`,
  );
  if (project.has('@nestjs/testing')) createContextSpec(project, module);
  register(draft, rootModule, 'imports', module.name);
  addImport(
    draft,
    rootModule.path,
    module.name,
    project.specifier(rootModule.path, index).replace(/\/index$/, ''),
  );
  return { name, folder, module };
}

function createContextSpec(project: Project, { name, path }: NestModule): void {
  createSpec(
    project,
    path,
    [
      ['@nestjs/testing', 'Test'],
      ['annals', 'EventSourcingModule', 'InMemoryEventStore'],
      ['typeorm', 'DataSource'],
      [path, name],
    ],
    `// Enough for Nest to make the repositories of read models.
const noDatabase = {
  options: {},
  entityMetadatas: [],
  getRepository: () => ({}),
};

describe('${name}', () => {
  it('starts without any other context', async () => {
    const store = new InMemoryEventStore();
    const app = await Test.createTestingModule({
      imports: [EventSourcingModule.forRoot({ store }), ${name}],
    })
      .useMocker((token) => (token === DataSource ? noDatabase : undefined))
      .compile();

    await expect(app.init()).resolves.toBe(app);
    await app.close();
  });
});`,
  );
}
