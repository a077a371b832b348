import { beforeAll, describe, expect, it } from '@jest/globals';
import fs from 'node:fs';
import { join } from 'node:path';
import { root } from '../support/process.js';
import { emptyFolder, tarball } from './support/workspace.js';

describe('the packed package', () => {
  const folder = emptyFolder('unpacked');
  let files: string[];

  beforeAll(async () => {
    const listing = await folder.run(`tar -xvzf '${tarball}' --strip-components=1 2>&1`);
    files = listing.match(/(?<=package\/).+/g)!;
  });

  it('passes publint', async () => {
    expect(await folder.run(`'${root}node_modules/.bin/publint' --strict '${tarball}'`)).toContain(
      'All good',
    );
  });

  it('passes Are the Types Wrong, as ES modules that Node can also require', async () => {
    const report = await folder.run(
      `'${root}node_modules/.bin/attw' '${tarball}' --profile esm-only --format ascii`,
    );
    expect(report).toContain('"nestjs-annals/testing"');
  });

  it('holds the build and the docs, and neither tests nor what has no source', () => {
    const expected =
      /^(package\.json|README\.md|LICENSE|docs\/[\w-]+\.md|schematics\/.+\.json|dist\/web\/.+)$/;
    const hasSource = (file: string) =>
      !file.includes('.spec.') &&
      fs.existsSync(join(root, file.replace(/^dist\/(.+?)\.(js|js\.map|d\.ts)$/, 'src/$1.ts'))) &&
      /^dist\/.+\.(js|js\.map|d\.ts)$/.test(file);

    expect(files.filter((file) => !expected.test(file) && !hasSource(file))).toEqual([]);
    expect(files).toEqual(expect.arrayContaining(['LICENSE', 'dist/cli/main.js', 'dist/web/crm/index.html']));
  });

  it('has source maps that carry their sources', () => {
    const scripts = files.filter((file) => /^dist\/(?!web\/).+\.js$/.test(file));
    const unmapped = scripts.filter((file) => !JSON.parse(folder.read(`${file}.map`)).sourcesContent?.[0]);

    expect(scripts).not.toEqual([]);
    expect(unmapped).toEqual([]);
  });

  it.each(['crm', 'console'])('gives the licences of the scripts and the font in the pages of %s', (app) => {
    const notices = folder.read(`dist/web/${app}/licenses.md`);

    expect(notices).toContain('## react-dom');
    expect(notices).toContain('SIL OPEN FONT LICENSE');
  });
});
