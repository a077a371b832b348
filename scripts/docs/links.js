import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unescape } from 'node:querystring';
import { Problem, readPage } from './page.js';

const anchorsByPage = new Map();

/** Fails on a relative link to a file or a heading that is not there. Links to other sites are not followed. */
export async function checkLink(url, from) {
  if (/^([a-z][a-z0-9+.-]*:|\/\/)/i.test(url)) return;
  const [path, anchor] = url.split('#').map((part) => unescape(part));
  const target = path ? join(dirname(from), path) : from;
  if (!existsSync(target)) throw new Problem(`The link to ${url} is dead: there is no ${target}.`);
  if (!anchor || !target.endsWith('.md')) return;

  if (!anchorsByPage.has(target)) anchorsByPage.set(target, anchorsOf(await readPage(target)));
  if (!anchorsByPage.get(target).has(anchor)) {
    throw new Problem(`The link to ${url} is dead: ${target} has no such heading.`);
  }
}

/** The anchors that GitHub gives the headings: the second "Limits" is `limits-1`. */
function anchorsOf({ nodes }) {
  const anchors = new Set();
  for (const heading of nodes.filter((node) => node.type === 'heading')) {
    const slug = textOf(heading)
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-');
    let anchor = slug;
    for (let count = 1; anchors.has(anchor); count++) anchor = `${slug}-${count}`;
    anchors.add(anchor);
  }
  return anchors;
}

const textOf = (node) => node.children?.map(textOf).join('') ?? node.value ?? '';
