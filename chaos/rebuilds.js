import { READ_MODELS, wrongRows } from './checks/read-models.js';
import { until } from './until.js';

/** Rebuilds the read models in turn, on one process after another, while the commands run. */
export class Rebuilds {
  completed = 0;
  interrupted = 0;
  /** A rebuild mends a read model, so each is compared with the log before it. */
  wrongRows = [];
  oddErrors = [];
  #finishing = false;

  constructor({ apps, server, signal }) {
    Object.assign(this, { apps, server, signal });
  }

  async run() {
    const enough = () =>
      this.#finishing && (this.completed >= READ_MODELS.length || this.oddErrors.length > 0);
    for (let turn = 0; !enough(); turn++) {
      const app = await until(this.signal, () => this.apps.filter(({ ready }) => ready).at(turn % 3));
      const started = Date.now();
      await this.#rebuild(app, READ_MODELS[this.completed % READ_MODELS.length]);
      // Leaves most of the machine to the commands, however long the history gets.
      const next = Date.now() + Math.min(Math.max(2 * (Date.now() - started), 200), 15_000);
      await until(this.signal, () => Date.now() > next || enough());
    }
  }

  finish() {
    this.#finishing = true;
  }

  async #rebuild(app, model) {
    const wrong = await wrongRows(this.server, model, { caughtUp: false }).catch(() => undefined);
    if (!wrong) return;
    this.wrongRows.push(...wrong);
    const { error } = await app.ask('rebuild', { name: model.name });
    if (!error) return void this.completed++;
    this.interrupted++;
    const expected = error.kind === 'unavailable' || /^rebuild-(in-progress|taken-over)$/.test(error.code);
    if (!expected) this.oddErrors.push(error);
  }
}
