import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from '@jest/globals';
import { root } from '../support/process.js';

const read = (path) => readFileSync(join(root, path), 'utf8');

function reportedCodes() {
  const [, list] = /^## event-sourcing\s+```text\n([^`]+)```/m.exec(read('api/error-codes.md'))!;
  return list.trim().split('\n');
}

/** From the first column of the tables that are headed "code". */
function explainedCodes() {
  const tables = read('docs/errors.md').match(/^\| code +\|.*\n(\|.*\n)+/gm)!;
  const firstCells = tables.flatMap((table) => table.match(/^\|[^|]+/gm)!);
  return firstCells.flatMap((cell) => [...cell.matchAll(/`(.+?)`/g)].map(([, code]) => code));
}

it('explains each error code of the library in docs/errors.md', () => {
  const explained = explainedCodes();

  expect(reportedCodes().filter((code) => !explained.includes(code))).toEqual([]);
});
