import type { CallSite } from '../call-site.js';
import { mustBeAwaited } from './unawaited.js';

/** Checks that run once, when they are awaited. A test that drops them fails. */
export abstract class Verdict<Outcome> implements PromiseLike<Outcome> {
  /** @internal Call when a longer chain of checks takes this one over. */
  protected readonly used: () => void;
  private outcome?: Promise<Outcome>;

  /** @internal */
  constructor(site: CallSite) {
    this.used = mustBeAwaited(site);
  }

  then<Fulfilled = Outcome, Rejected = never>(
    fulfilled?: ((outcome: Outcome) => Fulfilled | PromiseLike<Fulfilled>) | null,
    rejected?: ((error: unknown) => Rejected | PromiseLike<Rejected>) | null,
  ): Promise<Fulfilled | Rejected> {
    this.used();
    return (this.outcome ??= this.judge()).then(fulfilled, rejected);
  }

  protected abstract judge(): Promise<Outcome>;
}
