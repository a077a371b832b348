import { Injectable } from '@nestjs/common';
import type { Statement } from '../../database/statement.js';
import type { Transaction } from '../../database/transaction.js';
import type { EventEnvelope } from '../../events/event-envelope.js';
import { ProjectionsChangedError } from '../../store/postgres/write-guards.js';
import { SubscriberRegistry } from '../../subscriptions/subscriber-registry.js';
import { SubscriptionTable } from '../../subscriptions/subscription-table.js';
import { ThisNode } from '../../subscriptions/this-node.js';
import { ProjectionCatalog } from '../projection-catalog.js';
import type { Projector } from '../projector.js';
import { applyEvents } from '../replay/apply-events.js';
import { lockCopy, saveCheckpoint } from '../state/copy-records.js';
import { checkpointOf } from '../state/copy.js';
import { LiveStates } from '../state/live-states.js';

const BATCH_SIZE = 2000;

const noReset = (name: string): string => `It is a projection. Run: annals projections rebuild ${name}`;

/**
 * Runs background projections as durable subscribers. The subscription says when and where. The live copy's
 * own checkpoint says what it still lacks, since a rebuild can put it ahead.
 */
@Injectable()
export class BackgroundProjections {
  constructor(
    private readonly catalog: ProjectionCatalog,
    private readonly states: LiveStates,
    private readonly registry: SubscriberRegistry,
    private readonly table: SubscriptionTable,
    private readonly node: ThisNode,
  ) {}

  register(): void {
    for (const projector of this.catalog.all.filter(({ options }) => options.background)) {
      const { name, version, types } = projector;
      this.registry.register({
        mode: 'transaction',
        name,
        types: [...types],
        from: 'beginning',
        batchSize: BATCH_SIZE,
        outsideEffects: false,
        noReset: noReset(name),
        runsHere: () => this.states.of(name)?.version === version,
        handle: (events, transaction) => this.apply(projector, events, transaction),
      });
    }
    this.states.onNewEpoch(() => this.registry.changed());
  }

  /** Spares the subscription the events that the live copy has, or removes it if the projection is inline now. */
  async align({ name, version, options }: Projector): Promise<void> {
    const live = this.states.of(name);
    if (live?.version !== version) return;
    const { database } = this.table;
    if (!options.background) {
      if (!this.node.visiting)
        await database.query('DELETE FROM annals.subscriptions WHERE name = $1 AND no_reset = $2', [
          name,
          noReset(name),
        ]);
      return;
    }
    const { checkpoint } = live;
    const subscriber = this.registry.get(name);
    if (!checkpoint || !subscriber) return;
    await database.transaction(async (transaction) => {
      if (!this.node.visiting) await this.table.declare(subscriber, transaction);
      const position = await this.table.lock(name, transaction);
      if (position !== undefined && position < checkpoint)
        await this.table.moveTo(name, checkpoint, transaction);
    });
  }

  private async apply(
    projector: Projector,
    events: readonly EventEnvelope[],
    transaction: Transaction,
  ): Promise<Statement[]> {
    const live = await lockCopy(transaction, projector.name, 'live');
    if (live?.version !== projector.version) throw new ProjectionsChangedError();
    const after = checkpointOf(live);
    const missing = events.filter(({ position }) => position > after);
    if (missing.length === 0) return [];
    await applyEvents(transaction, projector, missing);
    return [saveCheckpoint(live, missing[missing.length - 1].position)];
  }
}
