import { afterEach, beforeEach, expect, it } from '@jest/globals';
import { mkdtemp, readdir, readFile, readlink, rm, stat, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writePrivateFile } from './private-file.js';

let folder: string, file: string;
beforeEach(async () => {
  folder = await mkdtemp(join(tmpdir(), 'annals-file-'));
  await writeFile((file = join(folder, 'export')), 'old', { mode: 0o644 });
});
afterEach(() => rm(folder, { recursive: true }));

it('replaces a file, through a link too, with one that only its owner can read', async () => {
  const link = join(folder, 'link');
  await symlink(file, link);
  await writePrivateFile(link, (write) => write('ne').then(() => write('w')));
  expect([await readFile(file, 'utf8'), (await stat(file)).mode & 0o777]).toEqual(['new', 0o600]);
  expect(await readlink(link)).toBe(file);
});

it('leaves the old file and nothing else when writing fails', async () => {
  const failing = writePrivateFile(file, (write) =>
    write('half').then(() => Promise.reject(new Error('lost'))),
  );
  await expect(failing).rejects.toThrow('lost');
  expect([await readdir(folder), await readFile(file, 'utf8')]).toEqual([['export'], 'old']);
});

it('says why a path cannot be written', async () => {
  await expect(writePrivateFile(folder, (write) => write(''))).rejects.toThrow(/not a regular file/);
  await expect(writePrivateFile(join(folder, 'a/b'), (write) => write(''))).rejects.toThrow(/no folder/);
});
