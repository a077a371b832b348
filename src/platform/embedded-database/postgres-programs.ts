import { execFile } from 'node:child_process';
import { chown, mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { installedBinaries } from './installed-binaries.js';
import { packagedBinaries } from './packaged-binaries.js';
import { serverAccount, type ServerAccount } from './server-account.js';

/** Runs PostgreSQL's own programs on a data folder, as a user that they accept. */
export class PostgresPrograms {
  private constructor(
    private readonly bin: string,
    private readonly account: ServerAccount | undefined,
  ) {}

  /** The copy from npm is the last resort, for a machine that has nothing but Node. */
  static async locate(chosen: string | undefined): Promise<PostgresPrograms> {
    const account = serverAccount();
    const bin = installedBinaries(chosen, account) ?? (await packagedBinaries(account));
    return new PostgresPrograms(bin, account);
  }

  async makeDataFolder(folder: string): Promise<void> {
    await mkdir(folder, { mode: 0o700 });
    if (this.account) await chown(folder, this.account.uid, this.account.gid);
  }

  run(program: string, folder: string, args: string[], input?: string): Promise<void> {
    // The child enters the folder while it is still root. Naming it through /proc then needs no right
    // to pass the folders above it, which can stay private.
    const PGDATA = this.account && process.platform === 'linux' ? '/proc/self/cwd' : folder;
    // The server has no use for the app's secrets, and a stray PGPORT or LANG would change its set-up.
    const env = { PATH: process.env.PATH, SystemRoot: process.env.SystemRoot, LC_ALL: 'C', PGDATA };
    return new Promise((resolve, reject) => {
      const options = { ...this.account, cwd: folder, env };
      const child = execFile(join(this.bin, program), args, options, (error, _stdout, stderr) => {
        if (error) reject(new Error(`${program} failed in ${folder}: ${stderr.trim() || error.message}`));
        else resolve();
      });
      // A program that ends without reading says why through its exit status.
      child.stdin?.on('error', () => undefined).end(input);
    });
  }
}
