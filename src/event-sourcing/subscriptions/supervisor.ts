import { Injectable, Logger, Optional } from '@nestjs/common';
import type { OnApplicationBootstrap, OnModuleDestroy, OnModuleInit } from '@nestjs/common';
import { setTimeout as sleep } from 'node:timers/promises';
import { Database } from '../database/database.js';
import { EventCodec } from '../events/event-codec.js';
import { ErasureGuard } from '../privacy/erasure-guard.js';
import { inScope, ROOT_SCOPE } from '../scope.js';
import { assign } from './assignment.js';
import { describeFailure } from './describe-failure.js';
import { HandlerBinding } from './handler-binding.js';
import { Handover } from './handover.js';
import { Leases, type Lease, type Slot } from './leases.js';
import { LogSignal } from './log-signal.js';
import { LogTail } from './log-tail.js';
import { PartitionWorker } from './partition-worker.js';
import { SubscriberRegistry } from './subscriber-registry.js';
import type { Subscriber } from './subscriber.js';
import { SubscriptionTable } from './subscription-table.js';
import { ThisNode } from './this-node.js';

const ROUNDS_PER_LEASE = 5;
const SHUTDOWN_PATIENCE_MS = 10_000;

const keyOf = ({ name, partition }: Slot | Lease): string => `${name} ${partition}`;

/** Keeps this node running its share of the subscribers. */
@Injectable()
export class Supervisor implements OnModuleInit, OnApplicationBootstrap, OnModuleDestroy {
  private readonly logger = new Logger('Annals');
  private readonly declared = new WeakSet<Subscriber>();
  private readonly workers = new Map<string, { worker: PartitionWorker; ended: Promise<void> }>();
  private finished: Lease[] = [];
  private phase: 'starting' | 'running' | 'draining' | 'ended' = 'starting';
  private headAtStart?: number;
  private resting = new AbortController();
  private rounds?: Promise<void>;
  private declaring: Promise<void> = Promise.resolve();
  private troubled = false;

  constructor(
    signal: LogSignal,
    private readonly registry: SubscriberRegistry,
    private readonly node: ThisNode,
    private readonly table: SubscriptionTable,
    private readonly leases: Leases,
    private readonly tail: LogTail,
    private readonly handover: Handover,
    private readonly codec: EventCodec,
    private readonly erasures: ErasureGuard,
    private readonly binding: HandlerBinding,
    @Optional() private readonly database?: Database,
  ) {
    signal.onControl(() => this.resting.abort());
    registry.onChange(() => this.reconsider());
    binding.onDone(() => this.reconsider());
  }

  /** So that a new subscriber misses nothing that the host's own start-up does. */
  async onModuleInit(): Promise<void> {
    if (this.database && !this.node.visiting) this.headAtStart = (await this.tail.look()).head;
  }

  async onApplicationBootstrap(): Promise<void> {
    if (!this.database || this.node.visiting) return;
    await this.declare(this.headAtStart);
    this.phase = 'running';
    this.database.opening = () => (this.leases.valid ? [this.node.tag] : []);
    this.reconsider();
  }

  /** The leases are renewed until the events under way are done, and then handed over. */
  async onModuleDestroy(): Promise<void> {
    this.phase = 'draining';
    this.resting.abort();
    const running = [...this.workers.values()];
    for (const { worker } of running) worker.stop();
    const patience = sleep(SHUTDOWN_PATIENCE_MS, undefined, { ref: false });
    await Promise.race([Promise.all([this.declaring, ...running.map(({ ended }) => ended)]), patience]);
    this.phase = 'ended';
    this.resting.abort();
    await this.rounds;
    await this.leases.leave();
  }

  private reconsider(): void {
    if (this.phase !== 'running' || !this.binding.done || (this.registry.empty && !this.rounds)) return;
    this.resting.abort();
    this.rounds ??= inScope(ROOT_SCOPE, () => this.keepRounds());
  }

  private async declare(now?: number): Promise<void> {
    for (const subscriber of this.registry.all()) {
      if (this.declared.has(subscriber)) continue;
      await this.table.declare(subscriber, undefined, now);
      this.declared.add(subscriber);
      this.resting.abort();
    }
  }

  private async keepRounds(): Promise<void> {
    for (let busy = false; this.phase !== 'ended';) {
      const { signal } = (this.resting = new AbortController());
      // Not awaited: it needs the pool, and the leases must not wait for that.
      if (!busy && this.phase === 'running') {
        busy = true;
        this.declaring = this.declare()
          .catch((error: unknown) => this.complain(error))
          .finally(() => (busy = false));
      }
      if (this.node.works) await this.round().catch((error: unknown) => this.complain(error));
      const pause = this.leases.durationMs / ROUNDS_PER_LEASE;
      await sleep(pause, undefined, { signal, ref: this.node.works }).catch(() => undefined);
    }
  }

  private async round(): Promise<void> {
    const finished = this.finished.splice(0);
    if (finished.length > 0) await this.leases.release(finished);
    const able = this.registry
      .all()
      .filter((one) => this.phase === 'running' && this.declared.has(one) && (one.runsHere?.() ?? true));
    const { nodes, slots } = await this.leases.renew(able.map(({ name }) => name));
    const owners = assign(slots, nodes);
    const mine = new Map(
      slots.filter((slot) => owners.get(slot) === this.node.id).map((slot) => [keyOf(slot), slot]),
    );

    for (const [key, { worker }] of this.workers) {
      const slot = mine.get(key);
      if (slot?.lease === worker.lease.lease && able.includes(worker.subscriber)) worker.nudge(slot.revision);
      else worker.stop();
    }
    const idle = (slot: Slot): boolean => !this.workers.has(keyOf(slot));
    const abandoned = slots.filter(
      (slot) => slot.owner === this.node.id && !mine.has(keyOf(slot)) && idle(slot),
    );
    if (abandoned.length > 0) await this.leases.release(abandoned);
    const wanted = [...mine.values()].filter(idle);
    for (const lease of wanted.length > 0 ? await this.leases.claim(wanted) : []) {
      const subscriber = able.find(({ name }) => name === lease.name);
      if (subscriber && this.phase === 'running')
        this.start(subscriber, lease, mine.get(keyOf(lease))?.revision);
    }
    this.troubled = false;
  }

  private start(subscriber: Subscriber, lease: Lease, revision = 0): void {
    const { tail, handover, leases, erasures } = this;
    const types = subscriber.types && this.codec.storedNames(subscriber.types);
    const shop = { database: this.table.database, tail, handover, leases, erasures };
    const worker = new PartitionWorker(subscriber, lease, revision, types, shop);
    const ended = worker
      .run()
      .catch((error: unknown) => this.complain(error))
      .then(() => {
        this.workers.delete(keyOf(lease));
        // One that broke off keeps its place, and starts again in the next round.
        if (!worker.stopped) return;
        this.finished.push(lease);
        this.resting.abort();
      });
    this.workers.set(keyOf(lease), { worker, ended });
  }

  private complain(error: unknown): void {
    if (!this.troubled && this.phase === 'running')
      this.logger.warn(
        `Subscribers are held up, and will go on by themselves. ${describeFailure(error, [])}`,
      );
    this.troubled = true;
  }
}
