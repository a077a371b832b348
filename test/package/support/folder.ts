import { spawn } from 'node:child_process';
import fs from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { eventually } from '../../support/eventually.js';
import { root } from '../../support/process.js';

type Env = Record<string, string | undefined>;

const INHERITED =
  /^(HOME|USER|LANG|TMPDIR|NODE_EXTRA_CA_CERTS|(https?|no)_proxy|npm_config_(registry|cache|cafile|userconfig))$/i;

/** A user's shell: neither the app's settings, POSTGRES_BIN among them, nor the programs of this repository's node_modules. */
const shell = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => INHERITED.test(name))),
  PATH: process.env
    .PATH!.split(delimiter)
    .filter((folder) => !folder.startsWith(root))
    .join(delimiter),
  NO_COLOR: '1',
  SCARF_ANALYTICS: 'false',
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  // npx must never fetch a program that is not installed.
  npm_config_yes: 'false',
};

/** A folder outside the checkout, in which a user types commands. */
export class Folder {
  constructor(readonly path: string) {}

  /** Runs a shell command, and gives its standard output. It fails with all output unless the command succeeds. */
  async run(command: string, env?: Env): Promise<string> {
    const { code, stdout, stderr } = await this.attempt(command, env);
    if (code !== 0) throw new Error(`\`${command}\` ended with ${code} in ${this.path}:\n${stdout}${stderr}`);
    return stdout;
  }

  /** Runs a shell command that may fail. */
  attempt(command: string, env?: Env) {
    return this.spawn(command, env).ended;
  }

  /** Starts a server, and waits until it prints its address. */
  async serve(command: string, env?: Env) {
    const { match, stop } = await this.start(command, /http:\/\/[\w.]+:\d+(?=\s)/, { PORT: '0', ...env });
    return { url: match, stop };
  }

  /** Starts a command that keeps running, and waits until it prints a match. */
  async start(command: string, ready: RegExp, env?: Env) {
    const { child, printed, ended } = this.spawn(command, env, true);
    const found = () => ready.exec(printed.stdout)?.[0];
    /** As Ctrl-C does, to the whole process group. */
    const stop = () => {
      if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid!, 'SIGINT');
      return ended;
    };
    await eventually(() => {
      if (!found() && child.exitCode === null) throw new Error('Still starting');
    }, 180_000).catch(stop);
    const match = found();
    if (!match) throw new Error(`\`${command}\` did not start:\n${printed.stdout}${printed.stderr}`);
    return { match, stop };
  }

  has(file: string): boolean {
    return fs.existsSync(join(this.path, file));
  }

  read(file: string): string {
    return fs.readFileSync(join(this.path, file), 'utf8');
  }

  write(file: string, text: string): void {
    fs.mkdirSync(dirname(join(this.path, file)), { recursive: true });
    fs.writeFileSync(join(this.path, file), text);
  }

  protected environment(_command: string): Env {
    return shell;
  }

  private spawn(command: string, env: Env = {}, detached = false) {
    const child = spawn('sh', ['-c', command], {
      cwd: this.path,
      env: { ...this.environment(command), ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
      detached,
    });
    const printed = { stdout: '', stderr: '' };
    child.stdout.setEncoding('utf8').on('data', (text) => (printed.stdout += text));
    child.stderr.setEncoding('utf8').on('data', (text) => (printed.stderr += text));
    const ended = new Promise<{ code: number | null; stdout: string; stderr: string }>((done) =>
      child.once('close', (code) => done({ code, ...printed })),
    );
    return { child, printed, ended };
  }
}
