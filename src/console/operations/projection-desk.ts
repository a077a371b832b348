import { Injectable } from '@nestjs/common';
import { ProjectionCatalog } from '../../event-sourcing/projections/projection-catalog.js';
import type { ProjectionStatus } from '../../event-sourcing/projections/rebuild/projection-status.js';
import { Projections } from '../../event-sourcing/projections/rebuild/projections.js';
import type { RebuildOptions } from '../../event-sourcing/projections/rebuild/rebuild-options.js';
import { describeFailure } from '../../event-sourcing/subscriptions/describe-failure.js';
import type { ProjectionView } from '../api-types.js';
import { Secrets } from '../events/secrets.js';
import { Queries } from '../search/queries.js';

const MAX_LAG = 10_000;
const WITHHELD =
  'The last operation failed. Its message may quote a secret: see `annals projections status`.';

/** Shows projections, and starts the work on them that outlasts a request. */
@Injectable()
export class ProjectionDesk {
  constructor(
    private readonly projections: Projections,
    private readonly catalog: ProjectionCatalog,
    private readonly secrets: Secrets,
    private readonly queries: Queries,
  ) {}

  async list(): Promise<ProjectionView[]> {
    const views: ProjectionView[] = [];
    for (const status of await this.projections.status()) {
      const error = status.error && (this.seesSecrets(status.name) ? WITHHELD : scrubbed(status.error));
      views.push({ ...status, lag: await this.lagOf(status), error });
    }
    return views;
  }

  rebuild(name: string): Promise<void> {
    return begin((options) => this.projections.rebuild([name], options));
  }

  rollback(name: string): Promise<void> {
    return begin((options) => this.projections.rollback(name, options));
  }

  async abort(name: string): Promise<void> {
    await this.projections.abort(name);
  }

  /**
   * Only its own events count, since a checkpoint may rest before those of others. This is the lag of the live
   * tables, not of a subscriber: a projection that is not built, or follows only during a deploy, has none.
   */
  private async lagOf({ name, head, live }: ProjectionStatus): Promise<number> {
    const position = live?.position ?? 0;
    const types = this.catalog.named(name)?.storedTypes;
    if (!types || position >= head) return Math.min(head - position, MAX_LAG);
    const [[count]] = await this.queries.rows(
      (bind) => `
        SELECT count(*) FROM (
          SELECT FROM annals.events WHERE type = ANY (${bind(types)}) AND position > ${bind(position)}
          LIMIT ${MAX_LAG}) AS waiting`,
    );
    return Number(count);
  }

  /** Projections alone are given events with their secrets, and scrubbing can miss one that a handler has changed. */
  private seesSecrets(name: string): boolean {
    const types = this.catalog.named(name)?.storedTypes;
    return !types || types.some((type) => this.secrets.fieldsOf(type).length > 0);
  }
}

/** Waits for the first step, before which refusals come. A failure after it shows in the projection's status. */
function begin(work: (options: RebuildOptions) => Promise<unknown>): Promise<void> {
  return new Promise((resolve, reject) => {
    work({ onProgress: () => resolve() }).then(() => resolve(), reject);
  });
}

function scrubbed(message: string): string {
  return describeFailure(message, []).replace(/^String: /, '');
}
