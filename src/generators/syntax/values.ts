import type TS from 'typescript';
import type { Project } from '../project/project.js';
import { ts } from './compiler.js';
import { callsOf, descendants, isNamed, stringOf, unwrap, valueOf } from './nodes.js';

/** Ends the search in sources that refer to each other in a circle. */
const MAX_STEPS = 30;

/**
 * Follows an expression to where its value is written, through constants, imports, calls of plain functions,
 * namespaces of @nestjs/config and the `options` of a data source. What cannot be followed is given as it is.
 */
export function origin(project: Project, expression: TS.Node): TS.Node {
  let node = unwrap(expression);
  for (let step = 0; step < MAX_STEPS; step++) {
    const next = follow(project, node);
    if (!next) break;
    node = unwrap(next);
  }
  return node;
}

/** What a function returns, one expression for each way out. */
export function returnsOf(node: TS.Node): TS.Node[] {
  const body = ts.isFunctionLike(node) && 'body' in node ? node.body : undefined;
  if (!body) return [];
  if (!ts.isBlock(body)) return [body];
  return descendants(body, ts.isReturnStatement)
    .filter((statement) => ts.findAncestor(statement, ts.isFunctionLike) === node)
    .flatMap(({ expression }) => expression ?? []);
}

/** The property that gives an object's key its value: undefined if none does, `unknown` if the text does not tell. */
export function propertyOf(
  project: Project,
  expression: TS.Node,
  key: string,
  depth = 0,
): TS.ObjectLiteralElementLike | 'unknown' | undefined {
  const object = origin(project, expression);
  if (!ts.isObjectLiteralExpression(object) || depth > MAX_STEPS) return 'unknown';
  for (const property of [...object.properties].reverse()) {
    if (isNamed(property, key)) return property;
    const spread =
      ts.isSpreadAssignment(property) && propertyOf(project, property.expression, key, depth + 1);
    if (spread) return spread;
  }
  return undefined;
}

/** The origin of the value of an object's key, if the text tells it. */
export function settingOf(project: Project, object: TS.Node, key: string): TS.Node | undefined {
  const property = propertyOf(project, object, key);
  return typeof property === 'object' ? origin(project, valueOf(property)) : undefined;
}

function follow(project: Project, node: TS.Node): TS.Node | undefined {
  if (ts.isIdentifier(node)) return declared(project, node, node.text);
  if (ts.isCallExpression(node) && ts.isIdentifier(node.expression)) {
    return resultOf(declared(project, node, node.expression.text));
  }
  if (ts.isCallExpression(node) && /\.get(OrThrow)?$/.test(node.expression.getText())) {
    const key = stringOf(node.arguments.at(0));
    const namespaces = project.application().flatMap((file) => callsOf(file, /^registerAs$/));
    return resultOf(
      namespaces.find((call) => key && stringOf(call.arguments.at(0)) === key)?.arguments.at(1),
    );
  }
  if (
    ts.isPropertyAccessExpression(node) &&
    node.name.text === 'options' &&
    ts.isIdentifier(node.expression)
  ) {
    const owner = origin(project, node.expression);
    if (ts.isNewExpression(owner) && owner.expression.getText() === 'DataSource') return owner.arguments?.[0];
  }
  return undefined;
}

function resultOf(callee: TS.Node | undefined): TS.Node | undefined {
  const results = callee ? returnsOf(unwrap(callee)) : [];
  return results.length === 1 ? results[0] : undefined;
}

/** What a name stands for at a place. A parameter or a variable that can change stands for nothing known. */
function declared(project: Project, at: TS.Node, name: string): TS.Node | undefined {
  for (let scope: TS.Node | undefined = at; scope; scope = scope.parent) {
    if (ts.isFunctionLike(scope) && scope.parameters.some((parameter) => binds(parameter, name))) return;
    if (!ts.isBlock(scope) && !ts.isSourceFile(scope)) continue;
    for (const statement of scope.statements) {
      if (ts.isFunctionDeclaration(statement) || ts.isClassDeclaration(statement)) {
        if (isNamed(statement, name)) return statement;
      } else if (ts.isVariableStatement(statement)) {
        const { declarations, flags } = statement.declarationList;
        const variable = declarations.find((declaration) => binds(declaration, name));
        if (variable)
          return flags & ts.NodeFlags.Const && isNamed(variable, name) ? variable.initializer : undefined;
      } else if (ts.isImportDeclaration(statement) && statement.importClause) {
        const { importClause } = statement;
        const namespace = descendants(importClause, ts.isNamespaceImport).find((each) => isNamed(each, name));
        if (namespace) return namespace;
        const specifier = descendants(importClause, ts.isImportSpecifier).find((each) => isNamed(each, name));
        if (specifier) return exported(project, statement, (specifier.propertyName ?? specifier.name).text);
        if (isNamed(importClause, name)) return exported(project, statement, 'default');
      }
    }
  }
  return undefined;
}

function binds({ name: binding }: TS.ParameterDeclaration | TS.VariableDeclaration, name: string): boolean {
  return [binding, ...descendants(binding, ts.isIdentifier)].some((each) => each.getText() === name);
}

function exported(
  project: Project,
  from: TS.ImportDeclaration | TS.ExportDeclaration,
  name: string,
  depth = 0,
): TS.Node | undefined {
  const file = project.imported(from);
  if (!file || depth > MAX_STEPS) return undefined;
  if (name === 'default')
    return (
      file.statements.find(ts.isExportAssignment)?.expression ??
      file.statements.find((statement) => /^export default /.test(statement.getText()))
    );
  for (const statement of file.statements.filter(ts.isExportDeclaration)) {
    const specifier = descendants(statement, ts.isExportSpecifier).find((each) => isNamed(each, name));
    if (statement.exportClause && !specifier) continue;
    const inner = specifier?.propertyName?.text ?? name;
    const found = statement.moduleSpecifier
      ? exported(project, statement, inner, depth + 1)
      : declared(project, file, inner);
    if (found) return found;
  }
  const isImported = descendants(file, ts.isImportSpecifier).some((each) => isNamed(each, name));
  return isImported ? undefined : declared(project, file, name);
}
