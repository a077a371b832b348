import { setTimeout as sleep } from 'node:timers/promises';
import { until } from './until.js';

const CLIENTS = 24;
const PATIENCE_MS = 1000;
const MAX_ODD_ERRORS = 3;
/** Each is a command that used up its retries. Past this many, it is never going to get through. */
const MAX_CONFLICTS = 10;
const REFUSALS = ['insufficient-funds', 'key-taken'];

const isRefusal = ({ error }) => REFUSALS.includes(error?.code);
const isConflict = ({ error }) => error?.code === 'write-conflict';
const isPassing = (attempt) => attempt.error?.kind === 'unavailable' || isConflict(attempt);
const isOdd = (attempt) => attempt.error && !isRefusal(attempt) && !isPassing(attempt);

/** What the clients know of one command. An attempt has a `value`, an `error`, or so far no answer. */
class Sending {
  attempts = [];
  /** Attempts before this one can no longer commit. */
  settledFrom = 0;

  constructor(command) {
    this.command = command;
  }

  get acknowledgements() {
    return this.attempts.filter((attempt) => 'value' in attempt);
  }

  get refusals() {
    return this.attempts.filter(isRefusal);
  }

  get oddErrors() {
    const endless = this.attempts.filter(isConflict).slice(MAX_CONFLICTS);
    return [...this.attempts.filter(isOdd), ...endless].map(({ error }) => error);
  }

  /** A refusal does not use up the key, so it says nothing of an earlier attempt that is still under way. */
  get outcome() {
    if (this.acknowledgements.length > 0) return 'acknowledged';
    return this.attempts.slice(this.settledFrom).every(isRefusal) ? 'refused' : 'unknown';
  }
}

/** Sends each command under its idempotency key, to one process after another, until one gives a verdict. */
export class Clients {
  sendings = [];
  #unanswered = 0;
  #turn = 0;

  constructor(apps, signal) {
    Object.assign(this, { apps, signal });
  }

  /** `before` is awaited with the index of each command, and can hold the clients back. */
  async sendAll(commands, before = () => undefined) {
    const queue = commands.entries();
    const client = async () => {
      const unfinished = [];
      for (const [index, command] of queue) {
        await before(index);
        const sending = new Sending(command);
        this.sendings.push(sending);
        // As after a double click, two processes get it at the same moment.
        if (command.twice) void this.#attempt(sending, await this.#pick());
        unfinished.push(this.#insist(sending));
        if (command.till === undefined) await Promise.all(unfinished.splice(0));
        // It is awaited later, and may be interrupted before that.
        else unfinished.at(-1).catch(() => undefined);
      }
      await Promise.all(unfinished);
    };
    await Promise.all(Array.from({ length: CLIENTS }, client));
  }

  /** Once the faults are over, asks again about each command whose outcome is still unknown. */
  async settle() {
    const quiet = () => until(this.signal, () => this.#unanswered === 0);
    await quiet();
    for (const sending of this.sendings) {
      while (sending.outcome === 'unknown' && sending.oddErrors.length < MAX_ODD_ERRORS) {
        sending.settledFrom = sending.attempts.length;
        await this.#insist(sending);
        await quiet();
      }
    }
  }

  async #insist(sending) {
    for (let tries = 0; sending.oddErrors.length < MAX_ODD_ERRORS; tries++) {
      const home = tries === 0 ? sending.command.till : undefined;
      const answer = await this.#attempt(sending, await this.#pick(home));
      if (sending.acknowledgements.length > 0 || isRefusal(answer)) return;
      await sleep(Math.min(10 * 2 ** tries, 250));
    }
  }

  #pick(turn) {
    return until(this.signal, () => {
      const willing = this.apps.filter(({ ready, suspect }) => ready && !suspect);
      return willing[(turn ?? this.#turn++) % willing.length];
    });
  }

  /** An answer that comes after the client has moved on is recorded too. */
  #attempt({ command: { name, fields }, attempts }, app) {
    const attempt = { id: `${fields.ref}/${attempts.length}` };
    attempts.push(attempt);
    this.#unanswered++;
    return new Promise((resolve) => {
      const timer = setTimeout(() => {
        app.suspect = true;
        resolve(attempt);
      }, PATIENCE_MS);
      void app.ask('command', { name, fields, attempt: attempt.id }).then((answer) => {
        clearTimeout(timer);
        this.#unanswered--;
        resolve(Object.assign(attempt, answer));
      });
    });
  }
}
