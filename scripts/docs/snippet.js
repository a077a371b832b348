import { readFileSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import { Problem } from './page.js';

const marker = /^\s*\/\/ #(region|endregion)\b\s*(.*?)\s*$/;

/** The code of `FILE` or `FILE#REGION`. Regions may nest, and those of one name are joined. */
export function readSnippet(source) {
  const [file, region] = source.split('#');
  if (!/^(examples|src)\//.test(posix.normalize(file))) {
    throw new Problem(`${file} is not under examples/ or src/, so nothing compiles it.`);
  }
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) throw new Problem(`There is no file ${file}.`);

  const parts = regionsOf(file).filter(({ name }) => name === region);
  if (!parts.length) throw new Problem(`${file} has no region "${region}".`);
  return parts.map(({ lines }) => dedent(lines)).join('\n\n');
}

/** The first region is the whole file, which has no name. */
function regionsOf(file) {
  const regions = [{ name: undefined, lines: [] }];
  const open = [...regions];
  for (const line of readFileSync(file, 'utf8').split(/\r?\n/)) {
    const [, kind, name] = marker.exec(line) ?? [];
    if (kind === 'region') {
      regions.push({ name, lines: [] });
      open.push(regions.at(-1));
    } else if (kind === 'endregion') {
      if (open.length === 1) throw new Problem(`${file} ends a region that it did not begin.`);
      open.pop();
    } else {
      for (const region of open) region.lines.push(line);
    }
  }
  if (open.length > 1) throw new Problem(`${file} does not end its region "${open.at(-1).name}".`);
  return regions;
}

function dedent(lines) {
  const margin = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  const code = lines.map((line) => line.slice(margin)).join('\n');
  return code.replace(/^\n+/, '').trimEnd();
}
