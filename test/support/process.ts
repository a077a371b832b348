import { spawn, type ChildProcess } from 'node:child_process';
import { tmpdir } from 'node:os';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { eventually } from './eventually.js';

export const root = fileURLToPath(new URL('../..', import.meta.url));

const loader = new URL('typescript.js', import.meta.url).href;
const running = new Set<Program>();

// A developer's own settings must never point a test at their data.
const appSettings =
  /^(PORT|HOST|DATABASE_.*|DATA_DIR|NODE_ROLE|NATS_URL|ADMIN_.*|ALLOW_SIGN_UP|TRUST_PROXY|.*MASTER_KEYS?)$/;

export interface ProgramOptions {
  args?: string[];
  env?: Record<string, string | undefined>;
  cwd?: string;
}

export interface Outcome {
  code: number | null;
  signal: string | null;
  stdout: string;
  stderr: string;
}

/** A Node process that runs a TypeScript file, named from the repository's root, without a build. */
export class Program {
  readonly child: ChildProcess;
  readonly exited: Promise<Outcome>;
  stdout = '';
  stderr = '';

  constructor(file: string, { args = [], env = {}, cwd = tmpdir() }: ProgramOptions = {}) {
    const inherited = Object.entries(process.env).filter(([name]) => !appSettings.test(name));
    this.child = spawn(process.execPath, ['--import', loader, resolve(root, file), ...args], {
      cwd,
      env: { ...Object.fromEntries(inherited), FORCE_COLOR: undefined, NO_COLOR: '1', ...env },
    });
    running.add(this);
    this.child.stdout!.setEncoding('utf8').on('data', (text) => (this.stdout += text));
    this.child.stderr!.setEncoding('utf8').on('data', (text) => (this.stderr += text));
    this.exited = new Promise((done) =>
      this.child.once('close', (code, signal) => {
        running.delete(this);
        done({ code, signal, stdout: this.stdout, stderr: this.stderr });
      }),
    );
  }

  get output(): string {
    return this.stdout + this.stderr;
  }

  /** Waits until the program has printed a match; fails with its output if it ends first. */
  async waitFor(pattern: RegExp): Promise<RegExpMatchArray> {
    const missing = () => new Error(`The program did not print ${pattern}. It printed:\n${this.output}`);
    await eventually(() => {
      if (running.has(this) && !pattern.test(this.output)) throw missing();
    }, 90_000);
    const match = this.output.match(pattern);
    if (!match) throw missing();
    return match;
  }

  stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<Outcome> {
    this.child.kill(signal);
    return this.exited;
  }
}

/** Starts the app on a free port and waits until it takes requests. */
export async function startApp(
  env: ProgramOptions['env'],
  { file = 'src/main.ts', ...options }: Omit<ProgramOptions, 'env'> & { file?: string } = {},
): Promise<Program & { url: string }> {
  const program = new Program(file, { ...options, env: { PORT: '0', ...env } });
  const [, url] = await program.waitFor(/Listening on (http:\S+)\s/);
  return Object.assign(program, { url });
}

/** Runs `annals` to its end. */
export function runCli(args: string[], env: ProgramOptions['env'] = {}): Promise<Outcome> {
  return new Program('src/cli/main.ts', { args, env }).exited;
}

/** Ends whatever this spec file started and left running. For `afterEach` or `afterAll`. */
export async function stopPrograms(): Promise<void> {
  await Promise.all(
    [...running].map(async (program) => {
      const timer = setTimeout(() => program.child.kill('SIGKILL'), 15_000);
      await program.stop();
      clearTimeout(timer);
    }),
  );
}
