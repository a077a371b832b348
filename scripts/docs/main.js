// Copies code into the pages from the files that they name, and checks their links.
// Usage: node scripts/docs/main.js [--check] [PAGE...]. With --check, a block that differs is an error.
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { expectedCode, replaceCode } from './blocks.js';
import { checkLink } from './links.js';
import { Problem, readPage } from './page.js';

const { values, positionals } = parseArgs({
  options: { check: { type: 'boolean' } },
  allowPositionals: true,
});

function allPages() {
  const names = readdirSync('docs').filter((name) => name.endsWith('.md'));
  return ['README.md', ...names.map((name) => `docs/${name}`)];
}

async function visit(path) {
  if (!existsSync(path)) return [`${path}: There is no such page.`];
  const page = await readPage(path);
  const problems = [];
  let text = page.text;
  // From the end, so that a rewritten block moves none of those still to come.
  for (const node of page.nodes.toReversed()) {
    try {
      if (node.url) await checkLink(node.url, path);
      const code = expectedCode(node, page);
      if (code === undefined || code === node.value) continue;
      if (values.check) throw new Problem('This block differs from its source. Run `npm run docs`.');
      text = replaceCode(text, node, code);
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      problems.unshift(`${path}:${node.position.start.line}: ${error.message}`);
    }
  }
  if (text !== page.text) writeFileSync(path, text);
  return problems;
}

for (const path of positionals.length ? positionals : allPages()) {
  for (const problem of await visit(path)) {
    console.error(problem);
    process.exitCode = 1;
  }
}
