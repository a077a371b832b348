import { UsageError } from '../annals-error.js';
import { inConsistentView } from '../database/consistent-view.js';
import type { Database } from '../database/database.js';
import type { Check, Finding } from './check.js';
import type { ProjectionsCheck } from './projections-check.js';

/** Runs the checks on the store as it is at one moment, so that commands under way cause no mismatch. */
export class Verifier {
  constructor(
    private readonly database: Database | undefined,
    private readonly checks: readonly Check[],
    private readonly projections: ProjectionsCheck,
  ) {}

  /** Reports each mismatch as it is found, and gives their numbers by check. */
  async run(
    report: (finding: Finding & { check: string }) => void | Promise<void>,
    signal?: AbortSignal,
  ): Promise<Record<string, number>> {
    if (!this.database) throw new UsageError('not-postgres', 'Verifying needs a store on PostgreSQL.');
    const counts: Record<string, number> = {};
    const collect = async (check: string, findings: AsyncIterable<Finding>): Promise<void> => {
      signal?.throwIfAborted();
      counts[check] = 0;
      for await (const finding of findings) {
        signal?.throwIfAborted();
        if (!finding.skipped) counts[check]++;
        await report({ check, ...finding });
      }
    };
    await inConsistentView(this.database, async (view) => {
      for (const check of this.checks) await collect(check.name, check.run(view, signal));
    });
    // A replay writes, which the read-only view cannot, so each projection has a moment of its own.
    await collect(this.projections.name, this.projections.run(signal));
    return counts;
  }
}
