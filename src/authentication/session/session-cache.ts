import type { Principal } from '../../platform/api/index.js';

const MAX_ENTRIES = 10_000;

/** Whom each session stood for, as of one state of its account. It holds no personal data. */
export class SessionCache {
  private readonly entries = new Map<string, { state: string; principal: Principal }>();

  /** Undefined unless the account is still in the state that the entry was made from. */
  get(sessionId: string, state: string): Principal | undefined {
    const entry = this.entries.get(sessionId);
    return entry?.state === state ? entry.principal : undefined;
  }

  set(sessionId: string, state: string, principal: Principal): void {
    this.entries.delete(sessionId);
    if (this.entries.size >= MAX_ENTRIES) this.entries.delete(this.entries.keys().next().value as string);
    this.entries.set(sessionId, { state, principal });
  }
}
