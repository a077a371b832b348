import { posix } from 'node:path';
import type TS from 'typescript';
import type { Project } from '../project/project.js';
import { ts } from '../syntax/compiler.js';
import { addMethod } from '../syntax/edits.js';
import { isNamed } from '../syntax/nodes.js';
import {
  classOf,
  firstEventOf,
  moduleOf,
  SAMPLE_ID,
  sampleFor,
  type KnownAggregate,
} from './known-aggregates.js';
import type { Name } from './name.js';
import { createSource, createSpec, provide, type Imports } from './source-file.js';

const RULES: Record<string, string> = {
  string: 'IsString',
  number: 'IsNumber',
  boolean: 'IsBoolean',
  Date: 'IsDate',
};

/** What every aggregate has, and a new method must not replace. */
const INHERITED =
  /^(apply|autoCommit|commit|constructor|getEventHandler|getEventName|getUncommittedEvents|id|loadFromHistory|publish|publishAll|then|toString|uncommit|uniqueKeys|valueOf|version)$/;

/** How a handler gets its aggregate, and what it calls with which of the command's fields. */
export interface Call {
  readonly find: 'load' | 'loadOrCreate';
  readonly method: string;
  readonly fields: readonly TS.ParameterDeclaration[];
}

/** Makes a command with its handler and its spec, and gives the file. The aggregate gets a method unless it has one. */
export function createCommand(project: Project, aggregate: KnownAggregate, name: Name, reuse = true): string {
  const node = classOf(project, aggregate);
  const methods = [name.without(aggregate.name.kebab).camel, name.camel];
  const existing = node.members
    .filter(ts.isMethodDeclaration)
    .find(
      (member) => reuse && methods.some((method) => isNamed(member, method)) && isCallable(member, aggregate),
    );
  const method =
    existing?.name.getText() ??
    methods.find((each) => !INHERITED.test(each) && !node.members.some((member) => isNamed(member, each)));
  const path = createHandler(project, aggregate, name, {
    find: 'load',
    method: method ?? name.camel,
    fields: existing?.parameters ?? [],
  });
  if (!method)
    throw new Error(`${aggregate.type} already has a member named ${name.camel}. Choose another name.`);

  if (!existing) {
    const firstHandler = node.members.findIndex((member) => member.getText().startsWith('@On('));
    addMethod(
      project.draft,
      node,
      firstHandler < 0 ? node.members.at(-1) : node.members[firstHandler - 1],
      `${method}(): void {\n  // Check the rules here, then record what happened with this.apply().\n}`,
    );
  }
  createCommandSpec(project, aggregate, name, path, existing);
  return path;
}

/** Makes the file of a command and its handler, registers the handler, and gives the file. */
export function createHandler(project: Project, aggregate: KnownAggregate, name: Name, call: Call): string {
  assertNewCommand(project, name);
  const path = `${posix.dirname(aggregate.path)}/${name.kebab}.ts`;
  const id = `${aggregate.name.camel}Id`;
  const fields = call.fields.map((field) => ({ key: field.name.getText(), type: field.type!.getText() }));
  const keys = fields.map(({ key }) => key);
  const local =
    isKeyword(aggregate.name.camel) || keys.includes(aggregate.name.camel) ? 'loaded' : aggregate.name.camel;
  createSource(
    project,
    path,
    [
      ['@nestjs/cqrs', 'CommandHandler'],
      ['class-validator', ...new Set([...fields.map(({ type }) => RULES[type]), 'IsUUID'].sort())],
      ['annals', 'AggregateRepository', 'DomainCommand'],
      [aggregate.path, aggregate.type],
    ],
    `/** Asks to ${name.prose}. Every field needs a rule. */
export class ${name.pascal} extends DomainCommand {
  @IsUUID() readonly ${id}!: string;
${fields.map(({ key, type }) => `  @${RULES[type]}() readonly ${key}!: ${type};\n`).join('')}}

/** Handles \`${name.pascal}\`. */
@CommandHandler(${name.pascal})
export class ${name.pascal}Handler {
  constructor(private readonly aggregates: AggregateRepository) {}

  async execute({ ${[id, ...keys].join(', ')} }: ${name.pascal}): Promise<void> {
    const ${local} = await this.aggregates.${call.find}(${aggregate.type}, ${id});
    ${local}.${call.method}(${keys.join(', ')});
  }
}`,
  );
  provide(project, moduleOf(project, aggregate), `${name.pascal}Handler`, path);
  return path;
}

function createCommandSpec(
  project: Project,
  aggregate: KnownAggregate,
  { pascal }: Name,
  path: string,
  existing: TS.MethodDeclaration | undefined,
): void {
  const fields = (existing?.parameters ?? []).map(
    (field) => `, ${field.name.getText()}: ${sampleFor(field)}`,
  );
  const command = (id: string): string =>
    `${pascal}.of({ ${aggregate.name.camel}Id: ${id}${fields.join('')} })`;
  const test = (title: string, ...steps: string[]): string =>
    `  it('${title}', async () => {\n    await scenario(${pascal}Handler)\n      .${steps.join('\n      .')};\n  });`;
  const imports: Imports = [
    ['annals/testing', 'scenario'],
    [path, pascal, `${pascal}Handler`],
  ];
  const tests = [
    test(`refuses an unknown ${aggregate.name.prose}`, `when(${command('id')})`, "expectError('not-found')"),
    test('refuses an id that is no UUID', `when(${command("'1'")})`, "expectError({ kind: 'invalid' })"),
  ];

  // What a method of the user's records is not known.
  const event = existing ? undefined : firstEventOf(project, aggregate);
  if (event) {
    imports.push([aggregate.path, aggregate.type], [event.path, event.type]);
    const given = `given(${aggregate.type}, id, ${event.sample})`;
    tests.unshift(
      test('is accepted, and records nothing yet', given, `when(${command('id')})`, 'expectNoEvents()'),
    );
  }
  createSpec(
    project,
    path,
    imports,
    `${SAMPLE_ID}\n\ndescribe('${pascal}', () => {\n${tests.join('\n\n')}\n});`,
  );
}

/** A public, synchronous method whose parameters can be the fields of a command. */
function isCallable(
  { modifiers = ts.factory.createNodeArray(), parameters }: TS.MethodDeclaration,
  { name }: KnownAggregate,
): boolean {
  return (
    modifiers.every((modifier) => modifier.getText() === 'public') &&
    parameters.every(
      (each) =>
        ts.isIdentifier(each.name) &&
        !isNamed(each, `${name.camel}Id`) &&
        Object.hasOwn(RULES, each.type?.getText() ?? ''),
    )
  );
}

function isKeyword(word: string): boolean {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, false, undefined, word);
  return scanner.scan() !== ts.SyntaxKind.Identifier || word === 'arguments' || word === 'eval';
}

/** A command is stored under the name of its class, so two contexts cannot share one. */
function assertNewCommand({ draft, layout }: Project, { pascal }: Name): void {
  const declaration = new RegExp(`^export class ${pascal} extends \\w*Command\\b`, 'm');
  const path = draft.sources(layout.sourceRoot).find((each) => declaration.test(draft.read(each) ?? ''));
  if (path) throw new Error(`The command ${pascal} already exists: ${path}.`);
}
