import { posix } from 'node:path';
import type TS from 'typescript';
import type { Project } from '../project/project.js';
import { ts } from '../syntax/compiler.js';
import type { NestModule } from '../syntax/nest-module.js';
import { classesWith, stringOf } from '../syntax/nodes.js';
import { origin } from '../syntax/values.js';
import { contextsOf, moduleIn, type Context } from './context.js';
import { Name } from './name.js';

/** An aggregate that the project has. */
export interface KnownAggregate {
  readonly context: Context;
  readonly name: Name;
  readonly type: string;
  readonly storedName: string;
  readonly path: string;
}

/** An event that the project has, with an expression that makes one in a spec. */
export interface KnownEvent {
  readonly type: string;
  readonly path: string;
  readonly sample: string;
}

/** The declaration of the id that specs use. */
export const SAMPLE_ID = "const id = '0193e8a0-0000-7000-8000-000000000001';";

/** The aggregates in the project's contexts. */
export function aggregatesOf(project: Project): KnownAggregate[] {
  const { draft } = project;
  return contextsOf(project).flatMap((context) =>
    draft
      .sources(context.folder)
      .filter((path) => draft.read(path)?.includes('@Aggregate('))
      .flatMap((path) =>
        classesWith(draft.parse(path), 'Aggregate').map(({ name, call }) => {
          const given = call.arguments.at(0);
          const storedName = stringOf(given && origin(project, given)) ?? `${context.name.kebab}.${name}`;
          return { context, name: new Name(name).without('aggregate'), type: name, storedName, path };
        }),
      ),
  );
}

/** The aggregate's class as it is now. */
export function classOf({ draft }: Project, { path, type }: KnownAggregate): TS.ClassDeclaration {
  return classesWith(draft.parse(path), 'Aggregate').find(({ name }) => name === type)!.node;
}

/** The module that is nearest to an aggregate. */
export function moduleOf(project: Project, { path, context }: KnownAggregate): NestModule {
  for (let folder = posix.dirname(path); folder !== context.folder; folder = posix.dirname(folder)) {
    const module = moduleIn(project, folder);
    if (module) return module;
  }
  return context.module;
}

/** The file for the aggregate's events, which may not exist yet. */
export function eventsFileOf({ path }: KnownAggregate): string {
  return path.replace(/(\.aggregate)?\.ts$/, '.events.ts');
}

/** The first of the aggregate's events, in the order in which they are declared. */
export function firstEventOf(project: Project, aggregate: KnownAggregate): KnownEvent | undefined {
  const { draft } = project;
  const own = eventsFileOf(aggregate);
  const imported = draft
    .parse(aggregate.path)
    .statements.filter(ts.isImportDeclaration)
    .flatMap((statement) => project.imported(statement) ?? []);
  const text = classOf(project, aggregate).getText();
  const event = [...(draft.read(own) === undefined ? [] : [draft.parse(own)]), ...imported]
    .flatMap((file) => classesWith(file, 'DomainEvent'))
    .find(({ name }) => text.split(/[^\w$]+/).includes(name));
  if (!event) return undefined;
  const parameters = event.node.members.find(ts.isConstructorDeclaration)?.parameters ?? [];
  const values = parameters.filter((each) => !each.questionToken && !each.initializer).map(sampleFor);
  const path = event.node.getSourceFile().fileName;
  return { type: event.name, path, sample: `new ${event.name}(${values.join(', ')})` };
}

/** A value of a parameter's type, as far as the text tells. */
export function sampleFor({ name, type }: TS.ParameterDeclaration): string {
  const first = type && ts.isUnionTypeNode(type) ? type.types[0] : type;
  const text = first?.getText() ?? '';
  if (first && ts.isLiteralTypeNode(first)) return text;
  if (text === 'string') return /(^id|Id)$/.test(name.getText()) ? 'id' : `'${name.getText()}'`;
  if (/\[\]$|^(Readonly)?Array</.test(text)) return '[]';
  const samples: Record<string, string> = {
    number: '1',
    bigint: '1n',
    boolean: 'true',
    Date: "new Date('2030-01-01')",
  };
  if (Object.hasOwn(samples, text)) return samples[text];
  return type && /\|\s*null$/.test(type.getText()) ? 'null' : '{} as never';
}
