import assert from 'node:assert/strict';
import { EventEmitter, once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Latencies } from '../../latencies.js';
import { checkAndClose, openAccounts } from '../command/accounts.js';
import { now } from '../cut-over/clock.js';

const PHASE_MS = 2500;
const PATIENCE_MS = 10_000;

/** Sends one event at a time, with its number as the amount, and times its way to the subscriber. */
export class Arrivals extends EventEmitter {
  #amounts = [];
  #accounts = [];

  note({ amount, at }) {
    this.#amounts.push(amount);
    this.emit('arrival', at);
  }

  /** The median from the answer of a command. It is below zero where the subscriber is first. */
  async measure(side) {
    await this.#sendFor(PHASE_MS, side);
    const { 'commit.p50': figure, 'send.p50': sent } = (await this.#sendFor(PHASE_MS, side)).percentiles(50);
    return { figure, 'from-send': sent };
  }

  /** Every event must have arrived once, and in order. */
  async checkAndClose(url, side) {
    await checkAndClose(url, side, this.#accounts);
    assert.deepEqual(
      this.#amounts,
      this.#accounts.map(({ total }) => total),
    );
  }

  async #sendFor(milliseconds, side) {
    const latencies = new Latencies();
    const end = now() + milliseconds;
    while (now() < end) {
      const number = this.#accounts.length + 1;
      const arrival = once(this, 'arrival', { signal: AbortSignal.timeout(PATIENCE_MS) });
      const sent = now();
      this.#accounts.push(...(await openAccounts(side, 1, [number])));
      const committed = now();
      const [arrived] = await arrival;
      latencies.add('commit', arrived - committed);
      latencies.add('send', arrived - sent);
      // The subscriber comes to rest, and the writer does not fall into step with one that polls.
      await sleep(2 + ((number * 7) % 10));
    }
    return latencies;
  }
}
