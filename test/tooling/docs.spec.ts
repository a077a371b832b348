import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, expect, it } from '@jest/globals';
import { format, resolveConfig } from 'prettier';
import { root } from '../support/process.js';

const block = (source, code = 'old') => `<!-- from ${source} -->\n\n\`\`\`ts\n${code}\n\`\`\`\n`;

const account = `// #region outline
import 'x';
// #endregion
class Account {
  // #region outline
  deposit() {
    // #region body
    this.apply('$&');

    return;
    // #endregion
  }
  // #endregion
}
`;

let folder;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'annals-docs-'));
  write({ 'README.md': '# Top\n', 'docs/other.md': '# The `@On()` hook\n\n## Limits\n\n## Limits\n' });
  write({ 'examples/account.ts': account });
});
afterEach(() => rmSync(folder, { recursive: true }));

function write(files) {
  for (const [path, text] of Object.entries<string>(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

const read = (path) => readFileSync(join(folder, path), 'utf8');

function docs(...args) {
  const script = join(root, 'scripts/docs/main.js');
  const { status, stderr } = spawnSync(process.execPath, [script, ...args], {
    cwd: folder,
    encoding: 'utf8',
  });
  return { status, problems: stderr.split('\n').filter(Boolean) };
}

const passed = { status: 0, problems: [] };

it('copies files and regions into the pages, in a form that Prettier leaves alone', async () => {
  const listed = (text) => `1. Step\n\n${text.replace(/^(?=.)/gm, '   ')}`;
  write({
    'examples/whole.ts': '// #region a\nconst a = { b: "c" }\n// #endregion\n',
    'docs/page.md': [
      block('examples/whole.ts'),
      block('examples/account.ts#outline'),
      listed(block('examples/account.ts#body')),
    ].join('\n'),
  });

  expect(docs()).toEqual(passed);

  const page = read('docs/page.md');
  expect(page).toBe(
    [
      block('examples/whole.ts', 'const a = { b: "c" }'),
      block('examples/account.ts#outline', "import 'x';\n\ndeposit() {\n  this.apply('$&');\n\n  return;\n}"),
      listed(block('examples/account.ts#body', "this.apply('$&');\n\nreturn;")),
    ].join('\n'),
  );
  expect(docs('--check')).toEqual(passed);
  const filepath = join(root, 'docs/page.md');
  expect(await format(page, { ...(await resolveConfig(filepath)), filepath })).toBe(page);
});

it('reports each problem with its line, and changes nothing in a check', () => {
  const cases = [
    [block('examples/account.ts#body'), '3: This block differs from its source'],
    ['```ts\nlet a;\n```\n', '1: This block has no source'],
    ['- a\n\n  ```typescript\n  let a;\n  ```\n', '3: This block has no source'],
    ['<!-- from examples/account.ts -->\n\nText\n', '3: A code block must follow'],
    [block('examples/gone.ts'), '3: There is no file examples/gone.ts'],
    [block('examples/../README.md'), '3: examples/../README.md is not under examples/'],
    [block('examples/account.ts#gone'), '3: examples/account.ts has no region "gone"'],
    [block('examples/open.ts#a'), '3: examples/open.ts does not end its region "a"'],
    [block('examples/shut.ts'), '3: examples/shut.ts ends a region that it did not begin'],
    ['[a](gone.md)', '1: The link to gone.md is dead'],
    ['![a](gone.png)', '1: The link to gone.png is dead'],
    ['[a]\n\n[a]: gone.md', '3: The link to gone.md is dead'],
    ['| a |\n| - |\n| [a](other.md#limits-2) |', '3: The link to other.md#limits-2 is dead'],
    ['[a](#limits)', '1: The link to #limits is dead'],
  ];
  const pages = cases.map((_, index) => `docs/case-${index + 10}.md`);
  write(Object.fromEntries(cases.map(([text], index) => [pages[index], text])));
  write({
    'examples/open.ts': '// #region a\n',
    'examples/shut.ts': '// #endregion\n',
    'README.md': '[a](b)',
  });

  expect(docs('--check')).toEqual({
    status: 1,
    problems: [
      expect.stringContaining('README.md:1: The link to b is dead'),
      ...cases.map(([, problem], index) => expect.stringContaining(`${pages[index]}:${problem}`)),
    ],
  });
  expect(pages.map(read)).toEqual(cases.map(([text]) => text));
});

it('passes live links, other languages and the blocks of a generated page', () => {
  write({
    'docs/page.md':
      '# Here\n\n[a](#here) [b](other.md#the-on-hook) [c](other.md#limits-1) [d](../examples) ' +
      '[e](https://example.com/x) `[f](gone.md)`\n\n```sh\n[g](gone.md)\n```\n',
    'docs/api.md': '# API\n\n<!-- Written by `npm run api`. -->\n\n```ts\nclass A {}\n```\n',
  });

  expect(docs('--check')).toEqual(passed);
});

it('keeps to the pages that are named', () => {
  const stale = block('examples/account.ts#body');
  write({ 'docs/a.md': stale, 'docs/b.md': stale });

  expect(docs('docs/a.md', 'docs/c.md')).toEqual({
    status: 1,
    problems: ['docs/c.md: There is no such page.'],
  });
  expect(read('docs/a.md')).toContain('this.apply');
  expect(read('docs/b.md')).toBe(stale);
});
