import fs from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { code, page, table } from './markdown.js';
import { FIRST_TOPICS, TOPICS } from './topics.js';

const MODULE_OPTIONS = ['EventSourcingOptions', 'ConsoleOptions', 'AuthenticationOptions'];
const KINDS = [
  [ts.SymbolFlags.Class, 'class'],
  [ts.SymbolFlags.Function, 'function'],
  [ts.SymbolFlags.Variable, 'constant'],
];

/** docs/api.md. An export without a line of TSDoc, or without a page that explains it, is an error. */
export async function referencePage({ entryPoints, compilerState: { program } }) {
  const checker = program.getTypeChecker();
  const sections = entryPoints.map(async ({ specifier, file }) => {
    const values = await import(pathToFileURL(file).href);
    const source = program.getSourceFile(resolve(file.replace(/\.js$/, '.d.ts')));
    const exported = checker
      .getExportsOfModule(checker.getSymbolAtLocation(source))
      .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol))
      .sort((a, b) => (b.name in values) - (a.name in values) || a.name.localeCompare(b.name, 'en'));
    const topics = [
      ...new Set([...FIRST_TOPICS.map((first) => TOPICS.find(({ title }) => title === first)), ...TOPICS]),
    ];
    const parts = topics.map((topic) =>
      describeTopic(
        topic,
        exported.filter((symbol) => topicOf(symbol) === topic),
        values,
        checker,
      ),
    );
    return [`## ${code(specifier)}`, parts];
  });
  const scope =
    'Every export, by entry point and topic. [api/types.md](../api/types.md) has the full signatures, and ' +
    '[api/error-codes.md](../api/error-codes.md) the codes of errors. What the types leave out is no part of the API.';
  return page('API reference', scope, await Promise.all(sections));
}

function describeTopic({ title, page }, symbols, values, checker) {
  if (symbols.length === 0) return [];
  const heading = /^# (.*)/.exec(fs.readFileSync(`docs/${page}.md`, 'utf8'))[1];
  const rows = symbols.map((symbol) => [
    code(symbol.name),
    kindOf(symbol, values),
    summaryOf(symbol, checker),
  ]);
  const options = symbols
    .filter(({ name }) => MODULE_OPTIONS.includes(name))
    .map((symbol) => [
      `#### ${code(symbol.name)}`,
      table(['option', 'default', 'meaning'], optionRows(symbol.declarations[0], checker)),
    ]);
  return [
    `### ${title}`,
    `See [${heading}](${page}.md).`,
    table(['name', 'kind', 'what it is'], rows),
    options,
  ];
}

/** A group whose own members are all documented is listed by those. */
function optionRows({ members }, checker, prefix = '') {
  return members.flatMap((member) => {
    const name = prefix + member.name.text;
    if (ts.isTypeLiteralNode(member.type) && member.type.members.every(({ jsDoc }) => jsDoc))
      return optionRows(member.type, checker, `${name}.`);
    const summary = summaryOf(checker.getSymbolAtLocation(member.name), checker);
    const [meaning, fallback = member.questionToken ? 'none' : 'required'] = summary.split(/\s*Default: /);
    return [[code(name), fallback.replace(/\.$/, ''), meaning]];
  });
}

function summaryOf(symbol, checker) {
  const summary = ts.displayPartsToString(symbol.getDocumentationComment(checker));
  if (!summary) throw new Error(`${symbol.name} in ${fileOf(symbol)} is public, and has no line of TSDoc.`);
  return summary;
}

function topicOf(symbol) {
  const topic = TOPICS.find(({ files }) => files.test(fileOf(symbol)));
  if (!topic) throw new Error(`${symbol.name} in ${fileOf(symbol)} has no topic in scripts/api/topics.js.`);
  return topic;
}

function fileOf({ declarations }) {
  return relative('dist', declarations[0].getSourceFile().fileName).replaceAll(sep, '/');
}

/** A class may be exported as a type only, which its declaration does not tell. */
function kindOf(symbol, values) {
  return symbol.name in values ? KINDS.find(([flag]) => symbol.flags & flag)[1] : 'type';
}
