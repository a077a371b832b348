import { importsLibrary } from './init/init.js';
import { createAggregate } from './kinds/aggregate.js';
import { createCommand } from './kinds/command.js';
import { createContext } from './kinds/context.js';
import { createEvent } from './kinds/event.js';
import { firstEventOf } from './kinds/known-aggregates.js';
import { parseName, type Name } from './kinds/name.js';
import { owningAggregate, owningContext } from './kinds/owners.js';
import { createProcessManager } from './kinds/process-manager.js';
import { createProjection } from './kinds/projection.js';
import type { Files } from './project/files.js';
import type { ProjectOptions } from './project/layout.js';
import { Project, type Plan } from './project/project.js';

const EXAMPLES = {
  context: 'bank',
  aggregate: 'bank/account',
  command: 'bank/account/deposit-money',
  event: 'bank/account/money-deposited',
  projection: 'bank/account/balances',
  'process-manager': 'bank/account/welcome',
};

/** What can be generated. */
export type Kind = keyof typeof EXAMPLES;

/** Every kind, in the order in which one would make them. */
export const KINDS = Object.keys(EXAMPLES) as Kind[];

/** Plans the files and the edits for one new thing, and for its context and aggregate if they are missing. */
export async function planGenerate(
  files: Files,
  kind: Kind,
  text: string,
  options: ProjectOptions = {},
): Promise<Plan> {
  const owners = parseName(text, EXAMPLES[kind]);
  const name = owners.pop()!;
  const project = new Project(files, options);
  create(project, kind, owners, name);
  // A library of a monorepo has no entry file, and leaves the wiring to the applications that import it.
  const unwired = project.bootstraps().length > 0 && !importsLibrary(project);
  return project.plan(unwired ? ['Wire the library into the application: npx annals init'] : []);
}

function create(project: Project, kind: Kind, owners: Name[], name: Name): unknown {
  if (kind === 'context') return createContext(project, name.without('module'));
  if (kind === 'aggregate') return createAggregate(project, owningContext(project, owners.at(0), name), name);
  const aggregate = owningAggregate(project, owners, name);
  if (kind === 'command') return createCommand(project, aggregate, name);
  if (kind === 'event') return createEvent(project, aggregate, name);

  const event = firstEventOf(project, aggregate);
  if (!event)
    throw new Error(`${aggregate.type} in ${aggregate.path} has no event to follow. Generate one first.`);
  if (kind === 'projection') return createProjection(project, aggregate, event, name.without('projection'));
  return createProcessManager(project, aggregate, event, name);
}
