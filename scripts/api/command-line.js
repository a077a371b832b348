import fs from 'node:fs';
import { block, code, page, table } from './markdown.js';

/** The page under docs/ that explains each group of commands. */
const PAGES = {
  init: 'generators',
  generate: 'generators',
  'with-postgres': 'tutorial',
  serve: 'settings',
  migrate: 'hosts',
  seed: 'crm',
  events: 'export',
  projections: 'rebuilds',
  subscriptions: 'many-nodes',
  verify: 'verify',
  keys: 'personal-data',
  admin: 'authentication',
};

/** What the help has no room for, and no other page says. */
const NOTES = {
  'with-postgres': `It starts the server in \`DATA_DIR\`, or joins the one that runs there, and the last command to end stops it.
The URL replaces any \`DATABASE_URL\`, and its port changes with each start. The exit code is the command's. For another
\`annals\` command on that database: \`npx annals with-postgres -- npx annals events list --app dist/app.module.js\`.`,
  migrate: `With \`--app\` it makes only the data source and what that depends on, so the host does not start. The event
store's migration refuses a revert while it holds events. Read models need no migration: their tables come from their
entities. The app's own migrations are listed in \`src/migrations/timeline.ts\`.`,
};

const CONVENTIONS = `A command takes its database from the [settings](settings.md), and reaches an embedded server that is already running.
With \`--app dist/app.module.js\` it takes it from that module instead.

Results go to standard output; progress, logs and errors go to standard error. Under \`--json\` a result is one
line of JSON, whose shapes [api/command-line.md](../api/command-line.md) lists. A failure is then also printed as
\`{"error": message, "code": code}\`, where the code is [the error's own](../api/error-codes.md), \`usage\` for a wrong
command or flag, and otherwise \`failed\`.`;

const EXIT_CODES = [
  ['0', 'The command did its work.'],
  [
    '1',
    'It failed, or a command or flag was wrong, or `verify` found a mismatch, or it was still busy 45 s after SIGTERM or SIGINT.',
  ],
];

export async function loadProgram() {
  const { createProgram } = await import('../../dist/cli/program.js');
  const { commandGroups } = await import('../../dist/cli/command-groups.js');
  return createProgram(commandGroups);
}

/** Commands, flags, defaults and output, without the wording of the help. */
export function commandLineReport(program, outputs) {
  const lines = treeOf(program).flatMap((command) => [
    usageOf(command),
    ...[...command.registeredArguments, ...command.options]
      .filter((input) => input.flags || extrasOf(input))
      .map((input) => `  ${input.flags ?? input.name()} ${extrasOf(input)}`.trimEnd()),
  ]);
  return page(
    'Command line',
    '## Commands and flags',
    block(lines),
    '## Output under `--json`',
    block(outputs),
  );
}

/** docs/cli.md */
export function commandLinePage(program) {
  return page(
    'Command line',
    'In a project that has the package, run `npx annals`. In a checkout it is `node dist/cli/main.js`. Every command takes these flags, and `--help`:',
    table(
      ['flag', 'effect'],
      program.options.map((option) => [code(option.flags), describe(option)]),
    ),
    CONVENTIONS,
    table(['exit code', 'meaning'], EXIT_CODES),
    program.commands.map(describeGroup),
  );
}

function describeGroup(group) {
  const name = group.name();
  if (!PAGES[name]) throw new Error(`annals ${name} has no page in scripts/api/command-line.js.`);
  const heading = /^# (.*)/.exec(fs.readFileSync(`docs/${PAGES[name]}.md`, 'utf8'))[1];
  // Commander has no public way to tell a command that runs from one that only holds others.
  const commands = treeOf(group).filter((command) => command._actionHandler);
  const inputs = new Map();
  for (const command of commands) {
    for (const input of [...command.registeredArguments.filter(describe), ...command.options]) {
      const key = JSON.stringify([code(input.flags ?? input.name()), describe(input)]);
      inputs.set(key, [...(inputs.get(key) ?? []), code(command.name())]);
    }
  }
  const rows = [...inputs].map(([key, users]) => JSON.parse(key).toSpliced(1, 0, users.join(', ')));
  return [
    `## ${code(name)}`,
    `See [${heading}](${PAGES[name]}.md).`,
    table(
      ['command', 'effect'],
      commands.map((command) => [code(usageOf(command)), command.description()]),
    ),
    rows.length > 0 ? table(['flag or argument', 'of', 'meaning'], rows) : [],
    NOTES[name] ?? [],
  ];
}

function treeOf(command) {
  return [command, ...command.commands.flatMap(treeOf)];
}

function pathOf(command) {
  return command.parent ? `${pathOf(command.parent)} ${command.name()}` : command.name();
}

function usageOf(command) {
  const names = command.registeredArguments.map((argument) => {
    const name = argument.name() + (argument.variadic ? '...' : '');
    return argument.required ? `<${name}>` : `[${name}]`;
  });
  return [pathOf(command), ...names].join(' ');
}

function describe(input) {
  return `${input.description} ${extrasOf(input)}`.trim();
}

function extrasOf({ argChoices, defaultValue, mandatory }) {
  const extras = [
    mandatory && 'required',
    argChoices && `one of: ${argChoices.join(', ')}`,
    defaultValue !== undefined && `default: ${defaultValue}`,
  ].filter(Boolean);
  return extras.length > 0 ? `(${extras.join('; ')})` : '';
}
