import { randomBytes } from 'node:crypto';
import { open, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { AnnalsError } from '../annals-error.js';

/** Writes a file that only its owner can read. It takes the place of an existing one only once it is whole. */
export async function writePrivateFile<T>(
  path: string,
  fill: (write: (text: string) => Promise<void>) => Promise<T>,
): Promise<T> {
  const refuse = (reason: string): AnnalsError =>
    new AnnalsError('invalid', 'unwritable-file', `Cannot write ${path}: ${reason}.`);
  // Renaming would replace a link, a device or a pipe, instead of writing to it.
  const existing = await stat(path).catch(() => undefined);
  if (existing && !existing.isFile()) throw refuse('it is not a regular file');
  const target = existing ? await realpath(path) : path;

  const draft = `${target}.${randomBytes(4).toString('hex')}.partial`;
  const file = await open(draft, 'wx', 0o600).catch(({ code, message }: NodeJS.ErrnoException) => {
    throw refuse(code === 'ENOENT' ? `there is no folder ${dirname(target)}` : message);
  });
  try {
    const result = await fill((text) => file.appendFile(text));
    await file.sync();
    await file.close();
    await rename(draft, target);
    return result;
  } finally {
    await file.close();
    await rm(draft, { force: true });
  }
}
