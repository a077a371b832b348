import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const require = createRequire(import.meta.url);
const config = readFileSync(new URL('../../.swcrc', import.meta.url), 'utf8');
const { version } = require('@swc/core/package.json');
const cache = fileURLToPath(new URL('../../node_modules/.cache/annals-swc', import.meta.url));

export function resolve(specifier, context, next) {
  if (/^(\.|file:).*\.js$/.test(specifier) && !context.parentURL?.includes('/node_modules/')) {
    const source = new URL(specifier.replace(/\.js$/, '.ts'), context.parentURL);
    if (existsSync(source)) return next(source.href, context);
  }
  return next(specifier, context);
}

export function load(url, context, next) {
  if (!url.startsWith('file:') || !url.endsWith('.ts')) return next(url, context);
  return { format: 'module', source: transpile(fileURLToPath(url)), shortCircuit: true };
}

function transpile(filename) {
  const source = readFileSync(filename, 'utf8');
  const key = createHash('sha256').update([version, config, filename, source].join('\0')).digest('hex');
  const cached = join(cache, key);
  if (existsSync(cached)) return readFileSync(cached, 'utf8');

  const { code } = require('@swc/core').transformSync(source, {
    ...JSON.parse(config),
    filename,
    swcrc: false,
  });
  // Written aside and renamed, so that a process running beside this one never reads half a file.
  const draft = `${cached}.${randomUUID()}`;
  mkdirSync(cache, { recursive: true });
  writeFileSync(draft, code);
  renameSync(draft, cached);
  return code;
}
