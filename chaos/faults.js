import { setTimeout as sleep } from 'node:timers/promises';
import { Random } from './random.js';
import { until } from './until.js';

/** Each resolves when it is over. `ms` is from 500 to 3,500: some outlast a lease or a time-out, and some do not. */
const KINDS = {
  kill: ({ app }) => app.signal('SIGKILL'),
  async freeze({ app, ms }) {
    app.signal('SIGSTOP');
    await sleep(ms);
    app.signal('SIGCONT');
  },
  cut: ({ app }) => app.link.cut(),
  async 'lost-commit'({ app: { link }, ms, signal }) {
    const [enough, deadline] = [link.lostCommits + Math.ceil(ms / 150), Date.now() + 3000];
    link.losesCommits = true;
    await until(signal, () => link.lostCommits >= enough || Date.now() > deadline);
    link.losesCommits = false;
  },
  async silence({ app: { link }, ms }) {
    link.silent = true;
    await sleep(ms);
    link.resume();
  },
  async crash({ server }) {
    await server.crash();
    await server.start();
  },
};

/** Faults in a seeded order, spread evenly over the commands. They overlap, but not on one process. */
export class Faults {
  /** How many of each kind have struck. */
  struck = Object.fromEntries(Object.keys(KINDS).map((kind) => [kind, 0]));
  #plan = [];
  #begun = 0;
  #reached = 0;
  #busy = new Map();

  constructor({ seed, faults, commands, apps, server, signal, log }) {
    Object.assign(this, { apps, server, signal, log });
    const random = new Random(seed, 'faults');
    // Dealt from whole decks, so that a short run has every kind.
    for (let index = 0, deck = []; index < faults; index++) {
      if (deck.length === 0) deck = random.shuffled(Object.keys(KINDS));
      const at = Math.floor(((index + 1) * commands) / (faults + 1));
      this.#plan.push({ kind: deck.pop(), at, ms: 500 + random.below(3000), apps: random.shuffled(apps) });
    }
  }

  /** Keeps the clients from running more than one fault ahead. */
  async admit(index) {
    this.#reached = Math.max(this.#reached, index);
    await until(this.signal, () => index < (this.#plan[this.#begun + 1]?.at ?? Infinity));
  }

  async run() {
    const strikes = [];
    for (const { kind, at, ms, apps } of this.#plan) {
      const victim = await until(this.signal, () => this.#reached >= at && this.#victim(kind, apps));
      this.log(`${kind} ${victim.name ?? 'PostgreSQL'}, at command ${this.#reached}`);
      const strike = Promise.resolve(
        KINDS[kind]({ app: victim, ms, server: this.server, signal: this.signal }),
      );
      // One that failed keeps its victim busy, and is thrown below or ends the run by its time limit.
      this.#busy.set(
        victim,
        strike.then(
          () => this.#busy.delete(victim),
          (error) => this.log(String(error)),
        ),
      );
      strikes.push(strike);
      this.struck[kind]++;
      this.#begun++;
    }
    await Promise.all(strikes);
  }

  /** Resolves when no fault is under way, so that nothing starts PostgreSQL after the clean-up. */
  async over() {
    await Promise.all(this.#busy.values());
  }

  #victim(kind, apps) {
    if (this.#busy.has(this.server)) return undefined;
    return kind === 'crash' ? this.server : apps.find((app) => app.ready && !this.#busy.has(app));
  }
}
