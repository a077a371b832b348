import { posix } from 'node:path';
import type { Project } from '../project/project.js';
import { addImport, addMethod } from '../syntax/edits.js';
import { isNamed, topLevelNames } from '../syntax/nodes.js';
import { classOf, eventsFileOf, SAMPLE_ID, type KnownAggregate } from './known-aggregates.js';
import type { Name } from './name.js';
import { assertUnclaimed, createSource, createSpec } from './source-file.js';

/** The text of an event's class. Its stored name begins as the aggregate's does. */
export function eventClass(project: Project, aggregate: KnownAggregate, name: Name): string {
  const storedName = storedNameOf(aggregate, name);
  assertUnclaimed(project, storedName, ['DomainEvent']);
  return `/** A fact about one ${aggregate.name.prose}. Its stored name must never change. */
@DomainEvent('${storedName}')
export class ${name.pascal} {
  constructor(readonly ${aggregate.name.camel}Id: string) {}
}`;
}

/** Adds an event to an aggregate's events, and a method for it to the aggregate. */
export function createEvent(project: Project, aggregate: KnownAggregate, name: Name): void {
  const { draft } = project;
  const path = eventsFileOf(aggregate);
  const text = eventClass(project, aggregate, name);
  if (draft.read(path) === undefined) createSource(project, path, [['annals', 'DomainEvent']], text);
  else {
    if (topLevelNames(draft.parse(path)).includes(name.pascal))
      throw new Error(`${path} already has ${name.pascal}.`);
    const before = draft.read(path)!;
    draft.splice(path, before.trimEnd().length, before.length, `\n\n${text}\n`);
    addImport(draft, path, 'DomainEvent', project.library(path));
  }

  const node = classOf(project, aggregate);
  const method = `on${name.pascal}`;
  if (node.members.some((member) => isNamed(member, method)))
    throw new Error(`${aggregate.type} in ${aggregate.path} already has a member named ${method}.`);
  addMethod(
    draft,
    node,
    node.members.at(-1),
    `@On(${name.pascal})
protected ${method}(): void {
  // Change the state here. The event is the first parameter.
}`,
  );
  addImport(draft, aggregate.path, 'On', project.library(aggregate.path));
  addImport(draft, aggregate.path, name.pascal, project.specifier(aggregate.path, path));

  createSpec(
    project,
    `${posix.dirname(path)}/${name.kebab}.ts`,
    [
      ['annals', 'eventNameOf'],
      [aggregate.path, aggregate.type],
      [path, name.pascal],
    ],
    `${SAMPLE_ID}

describe('${name.pascal}', () => {
  it('keeps its stored name', () => {
    expect(eventNameOf(${name.pascal})).toBe('${storedNameOf(aggregate, name)}');
  });

  it('is handled by ${aggregate.type}', () => {
    const history = [new ${name.pascal}(id)];
    expect(() => new ${aggregate.type}(id).loadFromHistory(history)).not.toThrow();
  });
});`,
  );
}

function storedNameOf(aggregate: KnownAggregate, name: Name): string {
  return aggregate.storedName.replace(/[^.]*$/, name.pascal);
}
