import { fork } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';

const GONE = { error: { kind: 'unavailable', code: 'process-gone', message: 'The process has ended.' } };
const KEPT_OUTPUT = 4000;

/** One of the app's processes, started again whenever it ends. */
export class AppProcess {
  ready = false;
  /** Whether it has left a request unanswered for long, and has said nothing since. */
  suspect = false;
  /** The last output of each process that ended by itself after it had started. */
  deaths = [];
  /** How many commands were decided on the state of one that had not committed yet. */
  chained = 0;
  output = '';
  #child;
  #waiting = new Map();
  #sent = 0;
  #lastError = '';
  #stopped = false;
  #lives;

  constructor(name, link, { guard, verbose }) {
    Object.assign(this, { name, link, guard, verbose });
    this.#lives = this.#keepAlive();
  }

  /** For the report of a run that is stuck. */
  get state() {
    if (!this.ready) return 'has not started';
    return `has ${this.#waiting.size} open requests, and last failed with "${this.#lastError}"`;
  }

  /** Resolves with `{ value }` or `{ error }`, at the latest when the process ends. */
  ask(request, parameters) {
    if (!this.ready) return Promise.resolve(GONE);
    const id = this.#sent++;
    return new Promise((resolve) => {
      this.#waiting.set(id, resolve);
      this.#child.send({ id, request, ...parameters }, () => undefined);
    });
  }

  signal(name) {
    if (name === 'SIGKILL') this.ready = false;
    this.#child.kill(name);
  }

  async stop() {
    this.#stopped = true;
    this.signal('SIGKILL');
    await this.#lives;
    await this.link.close();
  }

  async #keepAlive() {
    while (!this.#stopped) {
      const [code, signal] = await once(this.#start(), 'close');
      if (this.ready) this.deaths.push(`${this.name} ended with ${signal ?? code}:\n${this.output}`);
      this.ready = false;
      for (const resolve of this.#waiting.values()) resolve(GONE);
      this.#waiting.clear();
      await sleep(100);
    }
  }

  #start() {
    this.#child = fork(new URL('bank/serve.js', import.meta.url), {
      execArgv: this.guard ? ['--import', new URL('broken-loader.js', import.meta.url).href] : [],
      env: { DATABASE_URL: this.link.url, BROKEN_GUARD: this.guard, NO_COLOR: '1' },
      stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    });
    for (const stream of [this.#child.stdout, this.#child.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => {
        this.output = (this.output + text).slice(-KEPT_OUTPUT);
        if (this.verbose) process.stderr.write(text.replace(/^(?=.)/gm, `${this.name} | `));
      });
    }
    return this.#child.on('message', ({ id, ready, chained, ...answer }) => {
      this.suspect = false;
      if (chained) this.chained++;
      if (answer.error) this.#lastError = answer.error.message;
      if (ready) this.ready = !this.#stopped;
      this.#waiting.get(id)?.(answer);
      this.#waiting.delete(id);
    });
  }
}
