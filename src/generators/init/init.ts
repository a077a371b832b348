import { posix } from 'node:path';
import type { Files } from '../project/files.js';
import type { ProjectOptions } from '../project/layout.js';
import { Project, type Plan } from '../project/project.js';
import { ts } from '../syntax/compiler.js';
import { addImport, insertAfter } from '../syntax/edits.js';
import { register } from '../syntax/nest-module.js';
import { callsOf } from '../syntax/nodes.js';
import { extendDatabase, hasMigrations } from './existing-database.js';
import { addDatabase } from './new-database.js';
import { addPeers, packageManagerOf } from './peers.js';
import { findConnection } from './typeorm-options.js';

/** Plans the wiring of the library into a project. A wired project gets no changes. */
export async function planInit(files: Files, options: ProjectOptions = {}): Promise<Plan> {
  const project = new Project(files, options);
  const imported = importsLibrary(project);
  const { types, next } =
    imported && hasMigrations(project) ? { types: [], next: [] } : wire(project, imported);
  if (!enableShutdownHooks(project) && next.length > 0)
    next.unshift(
      'Call app.enableShutdownHooks() where the application starts, so that a signal lets commands end.',
    );
  const added = addPeers(project, types);
  if (added.length > 0) next.unshift(`Install ${added.join(', ')}: ${packageManagerOf(project)} install`);
  return project.plan(next);
}

/** Whether the application imports `EventSourcingModule`. */
export function importsLibrary(project: Project): boolean {
  return project
    .application()
    .some((file) => callsOf(file, /^EventSourcingModule\.forRoot(Async)?$/).length > 0);
}

function wire(project: Project, imported: boolean): { types: string[]; next: string[] } {
  const { draft, rootModule } = project;
  const connection = findConnection(project);
  if (!connection && imported)
    throw new Error(
      'EventSourcingModule is imported without TypeOrmModule, so nothing was changed. If its store is in ' +
        "PostgreSQL, import { annalsMigrations } from 'nestjs-annals' and add them to the data source's migrations.",
    );
  const types = connection ? [] : addDatabase(project);
  const { migrate, next } = connection
    ? extendDatabase(project, connection)
    : {
        migrate: true,
        next: [
          'Set DATABASE_URL in the environment or in .env: postgres://user:password@localhost/name. ' +
            `Or, to use the embedded PostgreSQL: npx annals with-postgres ${packageManagerOf(project)} run start`,
        ],
      };

  if (!imported) {
    register(
      draft,
      rootModule,
      'imports',
      `EventSourcingModule.forRoot(${migrate ? '{ migrate: true }' : ''})`,
    );
    addImport(draft, rootModule.path, 'EventSourcingModule', project.library(rootModule.path));
  }
  if (imported || !migrate) next.push(howToMigrate(project));
  return { types, next: [...next, 'Make a first aggregate: npx annals generate aggregate bank/account'] };
}

function howToMigrate(project: Project): string {
  const { layout, rootModule } = project;
  const usual = 'Run the new migrations as you run your own';
  const outside = project.application().some(({ fileName }) => !fileName.startsWith(`${layout.sourceRoot}/`));
  if (layout.bundled || outside || layout.sourceRoot.includes('/'))
    return `${usual}, or pass { migrate: true } to EventSourcingModule.`;
  const module = posix.relative(layout.sourceRoot, rootModule.path).replace(/\.ts$/, '.js');
  const output = posix.basename(project.compilerOptions.outDir ?? 'dist');
  return `${usual}, or: ${packageManagerOf(project)} run build && npx annals migrate --app ${output}/${module}`;
}

function enableShutdownHooks(project: Project): boolean {
  const call = project.bootstraps().at(0);
  if (!call) return false;
  if (callsOf(call.getSourceFile(), /\.enableShutdownHooks$/).length > 0) return true;
  // A host that handles signals itself would close twice.
  if (/SIGTERM/.test(call.getSourceFile().text)) return true;
  const variable = ts.isAwaitExpression(call.parent) ? call.parent.parent : call;
  if (!ts.isVariableDeclaration(variable) || !ts.isIdentifier(variable.name)) return false;
  const statement = variable.parent.parent;
  const semicolon = statement.getText().endsWith(';') ? ';' : '';
  insertAfter(project.draft, statement, `${variable.name.text}.enableShutdownHooks()${semicolon}`);
  return true;
}
