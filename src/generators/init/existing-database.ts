import type TS from 'typescript';
import type { Project } from '../project/project.js';
import { ts } from '../syntax/compiler.js';
import { addImport, append, replace } from '../syntax/edits.js';
import { descendants, placeOf, stringOf, unwrap, valueOf } from '../syntax/nodes.js';
import { origin, propertyOf, settingOf } from '../syntax/values.js';
import { findConnection, type Connection } from './typeorm-options.js';

const SPREAD = '...annalsMigrations';

/** Whether the application's sources use the library's migrations. */
export function hasMigrations(project: Project): boolean {
  return project.application().some(mentionsMigrations);
}

/**
 * Adds the library's migrations to the host's data source, and lets it find read models. Says whether migrating at
 * start is safe, which it is only if the host has no migrations that it may want to run at a time of its own.
 */
export function extendDatabase(
  project: Project,
  connection: Connection,
): { migrate: boolean; next: string[] } {
  const { call, options } = connection;
  for (const each of options) {
    const type = stringOf(settingOf(project, each, 'type'));
    if (type && type !== 'postgres')
      throw new Error(`The data source at ${placeOf(each)} is of type ${type}, and Annals needs PostgreSQL.`);
  }
  const migrate = options.length > 0 && options.every((each) => !propertyOf(project, each, 'migrations'));
  const afresh = (index: number): TS.Node => findConnection(project)!.options[index];

  if (!hasMigrations(project)) {
    const added = options.map((_, index) => addMigrations(project, afresh(index)));
    if (added.length === 0 || added.includes(false))
      throw new Error(
        `Cannot see how the options of TypeORM at ${placeOf(call)} are made, so nothing was changed. Where they are:\n` +
          `  1. Add: import { annalsMigrations } from 'nestjs-annals';\n` +
          `  2. Add ${SPREAD} to their migrations, or else: migrations: [${SPREAD}]\n` +
          `  3. Add: autoLoadEntities: true\n` +
          'Then run annals init again, which does the rest.',
      );
  }
  const loads = options.map((_, index) => loadEntities(project, afresh(index)));
  const hint = `List each read model among the entities of TypeORM (${placeOf(call)}), unless autoLoadEntities is on.`;
  return { migrate, next: loads.length > 0 && loads.every(Boolean) ? [] : [hint] };
}

function mentionsMigrations(root: TS.Node): boolean {
  return descendants(root, ts.isIdentifier).some(
    ({ text, parent }) => text === 'annalsMigrations' && !ts.isImportSpecifier(parent),
  );
}

function addMigrations(project: Project, options: TS.Node): boolean {
  const { draft } = project;
  const property = propertyOf(project, options, 'migrations');
  if (property === 'unknown') return false;
  if (property && mentionsMigrations(property)) return true;

  // Beside `type`, since TypeORM's own command line reads only the file of the data source.
  const type = propertyOf(project, options, 'type');
  const owner =
    (property ?? (typeof type === 'object' ? type : undefined))?.parent ?? origin(project, options);
  if (!ts.isObjectLiteralExpression(owner)) return false;
  if (property) {
    const value = unwrap(valueOf(property));
    const source = origin(project, value);
    if (ts.isArrayLiteralExpression(value)) append(draft, value, SPREAD);
    else if (ts.isArrayLiteralExpression(source))
      replace(draft, property, `migrations: [...${value.getText()}, ${SPREAD}]`);
    else if (ts.isObjectLiteralExpression(source) || ts.isNamespaceImport(source))
      replace(draft, property, `migrations: [...Object.values(${value.getText()}), ${SPREAD}]`);
    else return false;
  } else append(draft, owner, `migrations: [${SPREAD}]`);
  const path = owner.getSourceFile().fileName;
  addImport(draft, path, 'annalsMigrations', project.library(path));
  return true;
}

/** The setting is Nest's and not TypeORM's, so it goes where Nest is given the options. */
function loadEntities(project: Project, options: TS.Node): boolean {
  const property = propertyOf(project, options, 'autoLoadEntities');
  if (property) return settingOf(project, options, 'autoLoadEntities')?.getText() === 'true';
  const object = unwrap(options);
  if (ts.isObjectLiteralExpression(object)) append(project.draft, object, 'autoLoadEntities: true');
  else {
    const text = `{ ...${options.getText()}, autoLoadEntities: true }`;
    const isAsync =
      ts.isCallExpression(object) && !ts.isAwaitExpression(options) && mayBePromise(project, object);
    if (isAsync) return false;
    replace(project.draft, options, ts.isArrowFunction(options.parent) ? `(${text})` : text);
  }
  return true;
}

function mayBePromise(project: Project, call: TS.CallExpression): boolean {
  return /^(export\s+)?(default\s+)?async\b/.test(origin(project, call.expression).getText());
}
