import { readFileSync } from 'node:fs';
import { parsers } from 'prettier/plugins/markdown';

/** Something wrong with a page, for its writer to mend. */
export class Problem extends Error {}

/** The text of a Markdown file, and its nodes in the order of the text, each with the sibling before it. */
export async function readPage(path) {
  const text = readFileSync(path, 'utf8');
  return { text, nodes: flatten(await parsers.markdown.parse(text, {})) };
}

function flatten({ children = [] }) {
  return children.flatMap((node, index) => [{ ...node, previous: children[index - 1] }, ...flatten(node)]);
}
