// What the declarations do not show, read from the source: the codes of errors, and what the command line prints.
import { basename, relative, resolve, sep } from 'node:path';
import ts from 'typescript';
import { block, page } from './markdown.js';

const CODE = /^[a-z]+(-[a-z]+)*$/;

export function loadSources() {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, resolve('.'));
  const program = ts.createProgram(fileNames, options);
  return { checker: program.getTypeChecker(), files: fileNames.map((name) => program.getSourceFile(name)) };
}

/** Every text that is given to a parameter, a property or a variable named `code`, or returned by a `codeOf`, by the folder under src/. */
export function errorCodesReport({ checker, files }) {
  const codes = new Map();
  for (const file of files) {
    const [folder, below] = relative('src', file.fileName).split(sep);
    const area = below ? folder : 'platform';
    for (const node of nodesOf(file)) {
      if (!ts.isStringLiteral(node) || !CODE.test(node.text) || receiverOf(node, checker) !== 'code')
        continue;
      codes.set(area, (codes.get(area) ?? new Set()).add(node.text));
    }
  }
  return page(
    'Error codes',
    [...codes.keys()].sort().map((area) => [`## ${area}`, block([...codes.get(area)].sort())]),
  );
}

function receiverOf(node, checker) {
  const { parent } = node;
  if (isChoice(parent)) return receiverOf(parent, checker);
  if (parent.initializer === node) return parent.name.text;
  if (ts.isReturnStatement(parent))
    return ts.findAncestor(parent, ts.isFunctionLike).name?.text.replace(/Of$/, '');
  if (!ts.isCallOrNewExpression(parent)) return undefined;
  return checker.getResolvedSignature(parent)?.parameters[parent.arguments.indexOf(node)]?.name;
}

function isChoice(node) {
  return ts.isConditionalExpression(node) || node.operatorToken?.kind === ts.SyntaxKind.QuestionQuestionToken;
}

/** The shape of each value that a command prints under `--json`, by the group of commands. */
export function jsonOutputs({ checker, files }) {
  const cli = files.filter(({ fileName }) => fileName.includes('/src/cli/'));
  const outputs = cli.flatMap((file) =>
    nodesOf(file)
      .filter((node) => ts.isCallExpression(node) && ['print', 'printLine'].includes(node.expression.text))
      .map((call) => shapeOf(checker.getTypeAtLocation(call.arguments[1]), checker))
      .flatMap((shape) => groupsUsing(file, cli).map((group) => `${group}  ${shape}`)),
  );
  return [...new Set(outputs)].sort();
}

function groupsUsing(file, cli) {
  const name = basename(file.fileName, '.ts');
  if (name.endsWith('.command')) return [basename(name, '.command')];
  return cli.filter(({ text }) => text.includes(`'./${name}.js'`)).flatMap((user) => groupsUsing(user, cli));
}

/** Spells a type out, since a name would hide a change to its fields. */
function shapeOf(type, checker) {
  if (checker.isArrayType(type)) return `Array<${shapeOf(checker.getTypeArguments(type)[0], checker)}>`;
  if (type.isUnion() && !(type.flags & ts.TypeFlags.Boolean))
    return type.types
      .map((member) => shapeOf(member, checker))
      .sort()
      .join(' | ');
  const isPlain =
    type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection) && type.symbol?.name !== 'Date';
  if (!isPlain || type.getProperties().length === 0) return checker.typeToString(type);
  const fields = type
    .getProperties()
    .map((field) => `${field.name}: ${shapeOf(checker.getTypeOfSymbol(field), checker)}`);
  return `{ ${fields.sort().join('; ')} }`;
}

function nodesOf(node, nodes = []) {
  nodes.push(node);
  ts.forEachChild(node, (child) => void nodesOf(child, nodes));
  return nodes;
}
