import type { Project } from '../project/project.js';
import { createAggregate } from './aggregate.js';
import { contextsOf, createContext, findContext, type Context } from './context.js';
import { aggregatesOf, type KnownAggregate } from './known-aggregates.js';
import type { Name } from './name.js';

/** The context of a new aggregate. One that is named is made if it is missing; an unnamed one must be the only one. */
export function owningContext(project: Project, owner: Name | undefined, name: Name): Context {
  if (owner) return findContext(project, owner) ?? createContext(project, owner);
  const contexts = contextsOf(project);
  if (contexts.length === 1) return contexts[0];
  const choices = contexts.map((context) => `${context.name.kebab}/${name.kebab}`).join(', ');
  throw new Error(`Name the context too: ${choices || `<context>/${name.kebab}`}.`);
}

/** The aggregate that the leading parts of a name mean. With both parts, it is made if it is missing. */
export function owningAggregate(project: Project, owners: Name[], name: Name): KnownAggregate {
  const all = aggregatesOf(project);
  const inContext = (wanted: Name): KnownAggregate[] =>
    all.filter(({ context }) => context.name.kebab === wanted.kebab);
  const [first, second] = owners;
  if (second) {
    const found = inContext(first).find((each) => each.name.kebab === second.kebab);
    return found ?? createAggregate(project, owningContext(project, first, second), second);
  }

  let candidates = first ? inContext(first) : all;
  if (first && candidates.length === 0) candidates = all.filter((each) => each.name.kebab === first.kebab);
  if (candidates.length === 1) return candidates[0];
  const choices = candidates.map((each) => `${each.context.name.kebab}/${each.name.kebab}/${name.kebab}`);
  throw new Error(
    choices.length > 0
      ? `Name the aggregate too: ${choices.join(', ')}.`
      : `Found no aggregate for ${name.kebab}. Name one, and it is made too: ${first?.kebab ?? '<context>'}/<aggregate>/${name.kebab}.`,
  );
}
