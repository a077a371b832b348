import { randomUUID } from 'node:crypto';
import { mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { lock } from 'proper-lockfile';
import { Cluster } from './cluster.js';
import { isAlive } from './live-process.js';

/** One process's share in the embedded server. */
export interface EmbeddedDatabase {
  readonly url: string;
  leave(): Promise<void>;
}

/**
 * Joins the server of a data folder: the first process in starts it, and the last one out stops it. So
 * the CLI never stops it under the app, and a server that a killed run left behind is taken over.
 */
export async function joinEmbeddedDatabase(folder: string, bin?: string): Promise<EmbeddedDatabase> {
  const users = join(folder, 'users');
  const ticket = join(users, `${process.pid}-${randomUUID()}`);
  try {
    await mkdir(users, { recursive: true, mode: 0o700 });
  } catch (cause) {
    throw new Error(`DATA_DIR must be a folder that this user may write: ${(cause as Error).message}`, {
      cause,
    });
  }

  return exclusively(folder, async () => {
    const cluster = await Cluster.open(folder, {}, bin);
    const url = await cluster.start();
    await writeFile(ticket, '');
    const leave = (): Promise<void> =>
      exclusively(folder, async () => {
        await rm(ticket, { force: true });
        if (!(await anyoneLeft(users))) await cluster.stop();
      });
    return { url, leave };
  });
}

async function anyoneLeft(users: string): Promise<boolean> {
  for (const ticket of await readdir(users)) {
    if (isAlive(Number.parseInt(ticket, 10))) return true;
    await rm(join(users, ticket), { force: true });
  }
  return false;
}

async function exclusively<T>(folder: string, work: () => Promise<T>): Promise<T> {
  const unlock = await lock(folder, {
    lockfilePath: join(folder, 'lock'),
    retries: { retries: 3000, factor: 1, minTimeout: 100 },
  });
  try {
    return await work();
  } finally {
    await unlock();
  }
}
