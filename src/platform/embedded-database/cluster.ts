import { existsSync } from 'node:fs';
import { mkdir, readFile, rm, stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createCluster } from './create-cluster.js';
import { freePort } from './free-port.js';
import { isAlive } from './live-process.js';
import { PostgresPrograms } from './postgres-programs.js';

const WAIT_SECONDS = 300;
const START_ATTEMPTS = 5;

const SETTINGS = {
  listen_addresses: '127.0.0.1',
  unix_socket_directories: '',
  // The detail of an error quotes the row that caused it.
  log_error_verbosity: 'terse',
  log_min_error_statement: 'panic',
};

/** One PostgreSQL server and its files. It runs detached, so a Ctrl-C meant for the app does not hit it. */
export class Cluster {
  private port = 0;

  private constructor(
    private readonly programs: PostgresPrograms,
    private readonly data: string,
    private readonly password: string,
    private readonly settings: Record<string, string>,
  ) {}

  /** Opens the cluster in a folder, and creates it there if there is none. `bin` holds the programs to use. */
  static async open(
    folder: string,
    settings: Record<string, string> = {},
    bin: string | undefined = process.env.POSTGRES_BIN,
  ): Promise<Cluster> {
    const programs = await PostgresPrograms.locate(bin ? resolve(bin) : undefined);
    const data = resolve(folder, 'postgres');
    const passwordFile = resolve(folder, 'password');
    await mkdir(folder, { recursive: true, mode: 0o700 });
    if (!existsSync(data)) await createCluster(programs, data, passwordFile, settings.fsync !== 'off');

    // Marks the server's command line, to tell it from that of another folder, even a copy of this one.
    const { dev, ino } = await stat(data, { bigint: true });
    const marked = { ...SETTINGS, ...settings, cluster_name: `annals-${ino}-${dev}` };
    return new Cluster(programs, data, (await readFile(passwordFile, 'utf8')).trim(), marked);
  }

  /** Starts the server unless it is running, and gives the URL of its database. */
  async start(): Promise<string> {
    const deadline = Date.now() + WAIT_SECONDS * 1000;
    let attempts = 0;
    while (Date.now() < deadline) {
      const server = await this.runningServer();
      if (server?.ready) {
        this.port = server.port;
        return `postgres://annals:${this.password}@127.0.0.1:${server.port}/annals`;
      }
      try {
        if (server) await sleep(100);
        else await this.launch();
      } catch (cause) {
        // The port may just have been taken, or the workers of a killed server may still be leaving.
        if (++attempts === START_ATTEMPTS) throw await this.failure('did not start', cause);
        await sleep(300 * attempts);
      }
    }
    throw await this.failure(`was not ready within ${WAIT_SECONDS} s`);
  }

  /** Stops the server if it is running. `immediate` skips the checkpoint, as a crash does. */
  async stop(mode: 'fast' | 'immediate' = 'fast'): Promise<void> {
    if (await this.runningServer()) await this.control('stop', `--mode=${mode}`);
  }

  private async launch(): Promise<void> {
    await rm(join(this.data, 'postmaster.pid'), { force: true });
    const settings = Object.entries({ port: await freePort(this.port), ...this.settings });
    const options = settings.map(([name, value]) => `--options=-c ${name}="${value}"`);
    await this.control('start', '--log=server.log', ...options);
  }

  private control(...args: string[]): Promise<void> {
    return this.programs.run('pg_ctl', this.data, [...args, '--wait', `--timeout=${WAIT_SECONDS}`]);
  }

  private async runningServer(): Promise<{ port: number; ready: boolean } | undefined> {
    const [pid, , , port, , , , status] = (await this.read('postmaster.pid')).split('\n');
    if (!isAlive(Number(pid), this.settings.cluster_name)) return undefined;
    return { port: Number(port), ready: status?.trim() === 'ready' };
  }

  private async failure(what: string, cause?: unknown): Promise<Error> {
    const log = (await this.read('server.log')).trim().split('\n').slice(-5).join('\n');
    const reason = log || (cause instanceof Error ? cause.message : '');
    return new Error(`The embedded PostgreSQL in ${this.data} ${what}:\n${reason}`, { cause });
  }

  private async read(file: string): Promise<string> {
    try {
      return await readFile(join(this.data, file), 'utf8');
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') return '';
      throw error;
    }
  }
}
