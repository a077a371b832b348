import type { SubscriptionStatus } from '../../event-sourcing/index.js';

const FRESH_MS = 1000;
const PATIENCE_MS = 250;

/** What anybody may know about the subscribers: no error texts, event types or node names. */
export interface SubscribersHealth {
  readonly subscribers?: Pick<SubscriptionStatus, 'name' | 'state' | 'lag' | 'lagSeconds' | 'deadLetters'>[];
  readonly measuredAt?: Date;
}

/** Measures the lag once at a time and at most once a second, however often strangers ask. */
export class SubscribersGlance {
  private last: SubscribersHealth = {};
  private measuring?: Promise<void>;
  private freshUntil = 0;

  constructor(private readonly status: () => Promise<readonly SubscriptionStatus[]>) {}

  /** Never fails and never waits long: a slow or failed measurement leaves the one before. */
  async read(): Promise<SubscribersHealth> {
    if (performance.now() < this.freshUntil) return this.last;
    this.measuring ??= this.measure()
      .catch(() => undefined)
      .then(() => {
        this.measuring = undefined;
        this.freshUntil = performance.now() + FRESH_MS;
      });
    let timer: NodeJS.Timeout | undefined;
    await Promise.race([this.measuring, new Promise((done) => (timer = setTimeout(done, PATIENCE_MS)))]);
    clearTimeout(timer);
    return this.last;
  }

  private async measure(): Promise<void> {
    const subscribers = (await this.status()).map(({ name, state, lag, lagSeconds, deadLetters }) => {
      return { name, state, lag, lagSeconds, deadLetters };
    });
    this.last = { subscribers, measuredAt: new Date() };
  }
}
