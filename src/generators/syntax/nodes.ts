import type TS from 'typescript';
import { ts } from './compiler.js';

/** The nodes below one that pass a test, in the order of the text. */
export function descendants<T extends TS.Node>(root: TS.Node, test: (node: TS.Node) => node is T): T[] {
  const found: T[] = [];
  const visit = (node: TS.Node): void => {
    if (test(node)) found.push(node);
    node.forEachChild(visit);
  };
  root.forEachChild(visit);
  return found;
}

/** The calls whose callee is written as the pattern says. */
export function callsOf(root: TS.Node, callee: RegExp): TS.CallExpression[] {
  return descendants(root, ts.isCallExpression).filter((call) => callee.test(call.expression.getText()));
}

/** A class together with the call of one of its decorators. */
export interface Decorated {
  readonly name: string;
  readonly node: TS.ClassDeclaration;
  readonly call: TS.CallExpression;
}

/** The file's classes that have this decorator. */
export function classesWith(file: TS.SourceFile, decorator: string): Decorated[] {
  return file.statements.filter(ts.isClassDeclaration).flatMap((node) => {
    const call = (ts.getDecorators(node) ?? [])
      .map(({ expression }) => expression)
      .filter(ts.isCallExpression)
      .find(({ expression }) => expression.getText() === decorator);
    return call && node.name ? [{ name: node.name.text, node, call }] : [];
  });
}

/** The expression inside of parentheses, type assertions and `await`. */
export function unwrap(node: TS.Node): TS.Node {
  const wraps =
    ts.isParenthesizedExpression(node) ||
    ts.isAsExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isAwaitExpression(node);
  return wraps ? unwrap(node.expression) : node;
}

/** The text of a string literal. */
export function stringOf(node: TS.Node | undefined): string | undefined {
  const inner = node && unwrap(node);
  return inner && ts.isStringLiteralLike(inner) ? inner.text : undefined;
}

/** Whether a member or a property has this name, quoted or not. */
export function isNamed({ name }: { name?: TS.Node }, wanted: string): boolean {
  return name !== undefined && (stringOf(name) ?? name.getText()) === wanted;
}

/** What a property is set to. A method is its own value. */
export function valueOf(property: TS.ObjectLiteralElementLike): TS.Node {
  if (ts.isShorthandPropertyAssignment(property)) return property.name;
  return ts.isPropertyAssignment(property) ? property.initializer : property;
}

/** The names that a file imports or declares at its top level. */
export function topLevelNames(file: TS.SourceFile): string[] {
  return file.statements.flatMap((statement) => {
    if (ts.isVariableStatement(statement))
      return statement.declarationList.declarations.map(({ name }) => name.getText());
    if (ts.isImportDeclaration(statement)) {
      const named = descendants(statement, ts.isImportSpecifier).map(({ name }) => name.text);
      return [...named, ...(statement.importClause?.name ? [statement.importClause.name.text] : [])];
    }
    const declares = ts.isClassDeclaration(statement) || ts.isEnumDeclaration(statement);
    return declares && statement.name ? [statement.name.text] : [];
  });
}

/** The file and line of a node, for a message. */
export function placeOf(node: TS.Node): string {
  const file = node.getSourceFile();
  return `${file.fileName}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}`;
}
