import { Injectable, Optional } from '@nestjs/common';
import { Database } from '../../database/database.js';
import { prepared } from '../../database/statement.js';
import { EventStore } from '../../store/event-store.js';
import { ProjectionCatalog } from '../projection-catalog.js';
import { readCopies } from '../state/copy-records.js';
import { checkpointOf, type Copy, type Stage } from '../state/copy.js';
import { findDrift } from '../tables/drift.js';
import type { RebuildProgress } from './rebuild-options.js';

type ShadowStage = Exclude<Stage, 'displaced'>;

/** A set of tables that one version of a projection has built. */
export interface ProjectionCopy {
  readonly version: number;
  /** It has every event up to here. */
  readonly position: number;
}

/** What the database and this code know of a projection. */
export interface ProjectionStatus {
  readonly name: string;
  /** Null if this code lacks the projection. */
  readonly codeVersion: number | null;
  /** `following` is from a checkpoint: by its option, or while nodes disagree on its version. */
  readonly state: 'inline' | 'following' | 'not-built';
  /** Whether this code has a version that is yet to be built. */
  readonly outdated: boolean;
  readonly live: ProjectionCopy | null;
  readonly shadow: (ProjectionCopy & { readonly stage: ShadowStage }) | null;
  readonly archive: ProjectionCopy | null;
  /** The highest position in the log. */
  readonly head: number;
  /** Whether an operator is at work on it, on any node. */
  readonly busy: boolean;
  /** That operator's, at most a second old. */
  readonly progress: RebuildProgress | null;
  /** Why the last operation failed, if it did. */
  readonly error: string | null;
  /** How the live tables differ from this code's entities of the same version. */
  readonly drift: readonly string[];
}

type Operation = Pick<ProjectionStatus, 'name' | 'busy' | 'progress' | 'error'>;

const OPERATIONS = prepared(`
  SELECT json_build_object('name', name, 'busy', busy, 'progress', CASE WHEN busy THEN progress END, 'error', error)
  FROM annals.projections, LATERAL (SELECT operator_until > clock_timestamp() IS TRUE AS busy) AS lease`);

/** Describes the projections of the database and of this code. */
@Injectable()
export class StatusReader {
  constructor(
    private readonly catalog: ProjectionCatalog,
    private readonly store: EventStore,
    @Optional() private readonly database: Database,
  ) {}

  async all(): Promise<ProjectionStatus[]> {
    const operations = (await this.database.send([OPERATIONS]))[0].map(
      ([json]) => JSON.parse(json) as Operation,
    );
    const statuses: ProjectionStatus[] = [];
    for (const name of new Set([...this.catalog.all, ...operations].map((each) => each.name).sort())) {
      const idle = { name, busy: false, progress: null, error: null };
      statuses.push(await this.describe(operations.find((each) => each.name === name) ?? idle));
    }
    return statuses;
  }

  private async describe(operation: Operation): Promise<ProjectionStatus> {
    const projector = this.catalog.named(operation.name);
    const { shadow, archive, ...copies } = await readCopies(this.database, operation.name);
    const live = copies.live?.stage === 'displaced' ? undefined : copies.live;
    const { head } = await this.store.frontier();
    const show = (copy: Copy): ProjectionCopy => ({
      version: copy.version,
      position: Math.min(checkpointOf(copy), head),
    });
    const comparable = projector && live?.version === projector.version;
    return {
      ...operation,
      codeVersion: projector?.version ?? null,
      state: live ? (live.checkpoints ? 'following' : 'inline') : 'not-built',
      outdated: (projector?.version ?? 0) > (copies.live?.version ?? 0),
      live: live ? show(live) : null,
      shadow: shadow ? { ...show(shadow), stage: shadow.stage as ShadowStage } : null,
      archive: archive ? show(archive) : null,
      head,
      drift: comparable
        ? await this.database.transaction((transaction) => findDrift(transaction, projector, live))
        : [],
    };
  }
}
