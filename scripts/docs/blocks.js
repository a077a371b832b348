import { Problem } from './page.js';
import { readSnippet } from './snippet.js';

const sourceOf = (node) =>
  node?.type === 'html' ? /^<!-- from (\S+) -->$/.exec(node.value)?.[1] : undefined;

const isGenerated = ({ nodes }) =>
  nodes.some(({ type, value }) => type === 'html' && value.startsWith('<!-- Written by '));

/** The code that a fenced block should hold. Undefined for other nodes, and for a block that needs no source. */
export function expectedCode(node, page) {
  const source = sourceOf(node.previous);
  if (node.type !== 'code') {
    if (source) throw new Problem(`A code block must follow the comment that names ${source}.`);
    return undefined;
  }
  if (source) return readSnippet(source);
  if (/^(ts|tsx|typescript)$/i.test(node.lang ?? '') && !isGenerated(page)) {
    throw new Problem('This block has no source. Put <!-- from examples/FILE#REGION --> before it.');
  }
  return undefined;
}

/** The text of a page with other code in one block, which keeps its indentation in a list. */
export function replaceCode(text, { position: { start, end }, lang }, code) {
  const margin = ' '.repeat(start.column - 1);
  const fence = '`'.repeat(Math.max(2, ...(code.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  const lines = [...code.split('\n'), fence].map((line) => line && margin + line);
  return `${text.slice(0, start.offset)}${fence}${lang ?? ''}\n${lines.join('\n')}${text.slice(end.offset)}`;
}
