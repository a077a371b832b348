import { UsageError } from '../annals-error.js';
import { inConsistentView } from '../database/consistent-view.js';
import type { Database } from '../database/database.js';
import type { Check, Mismatch } from './check.js';

/** Runs the checks on the store as it is at one moment, so that commands under way cause no mismatch. */
export class Verifier {
  constructor(
    private readonly database: Database | undefined,
    private readonly checks: readonly Check[],
  ) {}

  /** Reports each mismatch as it is found, and gives their numbers by check. */
  async run(
    report: (mismatch: Mismatch & { check: string }) => void | Promise<void>,
    signal?: AbortSignal,
  ): Promise<Record<string, number>> {
    if (!this.database) throw new UsageError('not-postgres', 'Verifying needs a store on PostgreSQL.');
    return inConsistentView(this.database, async (view) => {
      const counts: Record<string, number> = {};
      for (const check of this.checks) {
        signal?.throwIfAborted();
        counts[check.name] = 0;
        for await (const mismatch of check.run(view, signal)) {
          signal?.throwIfAborted();
          counts[check.name]++;
          await report({ check: check.name, ...mismatch });
        }
      }
      return counts;
    });
  }
}
