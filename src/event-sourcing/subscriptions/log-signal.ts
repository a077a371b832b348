import { Injectable, Optional, type OnModuleDestroy } from '@nestjs/common';
import { setTimeout as sleep } from 'node:timers/promises';
import { Database } from '../database/database.js';
import { prepared } from '../database/statement.js';
import { EventDelivery } from '../delivery/event-delivery.js';
import { SubscriberRegistry } from './subscriber-registry.js';
import { ThisNode } from './this-node.js';

export const CHANNEL = 'annals';

/** The least time between two notifications. Commits within it share one. */
const GAP_MS = 2;
/** How long to keep quiet after finding that no other node listens. */
const QUIET_MS = 1000;
const QUIET_WITHOUT_SUBSCRIBERS_MS = 10_000;

const NOTIFY_OTHERS = `
  SELECT pg_notify('${CHANNEL}', 'events ' || $1)
  WHERE EXISTS (SELECT FROM annals.nodes WHERE id <> $1 AND expires_at > now())`;

/** Tells that there may be something new. It is only a hint: whoever listens also has to poll. */
@Injectable()
export class LogSignal implements OnModuleDestroy {
  private readonly listeners = { events: new Set<() => void>(), control: new Set<() => void>() };
  private quietUntil = 0;
  private readonly startedAt = performance.now();
  private unannounced = false;
  private announcing?: Promise<void>;

  constructor(
    delivery: EventDelivery,
    private readonly node: ThisNode,
    private readonly registry: SubscriberRegistry,
    @Optional() private readonly database?: Database,
  ) {
    delivery.onCommit(() => this.committed());
  }

  /** Calls the listener after a commit with events, here or on another node. Returns the way to stop. */
  onEvents(listener: () => void): () => void {
    this.listeners.events.add(listener);
    return () => this.listeners.events.delete(listener);
  }

  /** Calls the listener when a node or an operator has changed who should run what. */
  onControl(listener: () => void): void {
    this.listeners.control.add(listener);
  }

  /** Takes the payload of a notification. */
  receive(payload: string): void {
    const [topic] = payload.split(' ', 1);
    if (payload === `${topic} ${this.node.id}`) return;
    if (topic === 'control') this.quietUntil = 0;
    if (topic === 'control' || topic === 'events') this.tell(topic);
  }

  async announceControl(): Promise<void> {
    this.tell('control');
    const notify = prepared(`SELECT pg_notify('${CHANNEL}', 'control ' || $1)`, this.node.id);
    await this.database?.send([notify]).catch(() => undefined);
  }

  async onModuleDestroy(): Promise<void> {
    this.quietUntil = Infinity;
    await this.announcing;
  }

  private committed(): void {
    this.tell('events');
    const now = performance.now();
    if (!this.database || now < this.quietUntil) return;
    if (this.registry.empty && now < this.startedAt + QUIET_WITHOUT_SUBSCRIBERS_MS) return;
    this.unannounced = true;
    this.announcing ??= this.announce(this.database);
  }

  private async announce(database: Database): Promise<void> {
    do {
      this.unannounced = false;
      const [sent] = await database.send([prepared(NOTIFY_OTHERS, this.node.id)]).catch(() => [[]]);
      const quietMs = this.registry.empty ? QUIET_WITHOUT_SUBSCRIBERS_MS : QUIET_MS;
      if (sent.length === 0) this.quietUntil = Math.max(this.quietUntil, performance.now() + quietMs);
      else await sleep(GAP_MS);
    } while (this.unannounced && performance.now() >= this.quietUntil);
    this.announcing = undefined;
  }

  private tell(topic: 'events' | 'control'): void {
    for (const listener of this.listeners[topic]) listener();
  }
}
