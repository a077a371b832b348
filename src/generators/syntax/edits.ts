import type TS from 'typescript';
import type { Draft } from '../project/draft.js';
import { ts } from './compiler.js';
import { topLevelNames } from './nodes.js';

// An edit outdates the nodes of its file that lie behind it, so callers look each node up afresh.

/** Puts other text in the place of a node. */
export function replace(draft: Draft, node: TS.Node, text: string): void {
  draft.splice(node.getSourceFile().fileName, node.getStart(), node.end, text);
}

/** Adds a last item to an array or an object, on a line of its own if the others have theirs. */
export function append(
  draft: Draft,
  list: TS.ArrayLiteralExpression | TS.ObjectLiteralExpression,
  item: string,
): void {
  const { fileName, text } = list.getSourceFile();
  const items = ts.isArrayLiteralExpression(list) ? list.elements : list.properties;
  const last = items.at(-1);
  if (!last) return draft.splice(fileName, items.pos, items.pos, item);
  if (!text.slice(items.pos, items[0].getStart()).includes('\n'))
    return draft.splice(fileName, last.end, last.end, `, ${item}`);

  // A comment at the end of the line stays with the item that it is about.
  const end = ts.getTrailingCommentRanges(text, items.end)?.at(-1)?.end ?? items.end;
  draft.splice(fileName, end, end, `\n${indentOf(last)}${item}${items.hasTrailingComma ? ',' : ''}`);
  if (!items.hasTrailingComma) draft.splice(fileName, last.end, last.end, ',');
}

/** Adds lines after a statement or a member, indented as that is. */
export function insertAfter(draft: Draft, node: TS.Node, lines: string): void {
  const { fileName, text } = node.getSourceFile();
  const end = ts.getTrailingCommentRanges(text, node.end)?.at(-1)?.end ?? node.end;
  draft.splice(fileName, end, end, `\n${lines.replace(/^(?=.)/gm, indentOf(node))}`);
}

/** Adds a method to a class: after the given member, or else at its start. */
export function addMethod(
  draft: Draft,
  { members, parent }: TS.ClassDeclaration,
  after: TS.Node | undefined,
  method: string,
): void {
  if (after) return insertAfter(draft, after, `\n${method}`);
  const lines = `\n${method.replace(/^(?=.)/gm, '  ')}\n`;
  draft.splice(parent.getSourceFile().fileName, members.pos, members.pos, lines);
}

/** Imports a name, unless the file does so already. */
export function addImport(draft: Draft, path: string, name: string, from: string): void {
  const file = draft.parse(path);
  const imports = file.statements.filter(ts.isImportDeclaration);
  const bare = (specifier: string): string => specifier.replace(/(\/index)?(\.[jt]s)?$/, '');
  const lists = imports
    .filter(({ moduleSpecifier }) => bare(moduleSpecifier.getText().slice(1, -1)) === bare(from))
    .flatMap(({ importClause }) => (importClause?.isTypeOnly ? [] : (importClause?.namedBindings ?? [])))
    .filter(ts.isNamedImports);
  if (lists.some(({ elements }) => elements.some((element) => element.getText() === name))) return;
  if (topLevelNames(file).includes(name))
    throw new Error(`${path} already has something else named ${name}. Choose another name.`);

  const last = lists.at(0)?.elements.at(-1);
  if (last) return draft.splice(path, last.end, last.end, `, ${name}`);

  const quote = imports.at(0)?.moduleSpecifier.getText()[0] ?? "'";
  const semicolon = imports.at(0)?.getText().endsWith(';') === false ? '' : ';';
  const line = `import { ${name} } from ${quote}${from}${quote}${semicolon}`;
  const packages = imports.filter(({ moduleSpecifier }) => moduleSpecifier.getText()[1] !== '.');
  const before = (from.startsWith('.') ? undefined : packages.at(-1)) ?? imports.at(-1);
  if (before) return insertAfter(draft, before, line);
  const start = file.text.startsWith('\uFEFF') ? 1 : 0;
  draft.splice(path, start, start, `${line}\n\n`);
}

function indentOf(node: TS.Node): string {
  const { text } = node.getSourceFile();
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', node.getStart()) + 1))![0];
}
