import { Injectable } from '@nestjs/common';
import { UsageError } from '../annals-error.js';
import { assertStoredName } from '../events/stored-name.js';
import type { Subscriber } from './subscriber.js';

const whole = (min: number, max: number) => (value: unknown) =>
  Number.isInteger(value) && (value as number) >= min && (value as number) <= max;
const oneOf =
  (...allowed: unknown[]) =>
  (value: unknown) =>
    allowed.includes(value);

const RULES: Record<string, [expected: string, holds: (value: unknown) => boolean]> = {
  from: ["'beginning' or 'now'", oneOf('beginning', 'now')],
  onFailure: ["'stop' or 'park'", oneOf('stop', 'park')],
  outsideEffects: ['true or false', oneOf(true, false)],
  partitions: ['a whole number from 1 to 256', whole(1, 256)],
  batchSize: ['a whole number from 1 to 10,000', whole(1, 10_000)],
  retries: ['a whole number from 0, or Infinity', (value) => value === Infinity || whole(0, 1e9)(value)],
  backoffMs: ['a whole number from 1 to 86,400,000', whole(1, 86_400_000)],
  maxBackoffMs: ['a whole number from 1 to 86,400,000', whole(1, 86_400_000)],
};

/** The subscribers that this node's code has. */
@Injectable()
export class SubscriberRegistry {
  private readonly subscribers = new Map<string, Subscriber>();
  private readonly listeners: (() => void)[] = [];

  /** In `onModuleInit`, or at any later time. Returns the way to take it out again. */
  register(subscriber: Subscriber): () => void {
    const { name } = subscriber;
    assertStoredName(name, 'A subscriber');
    for (const [option, [expected, holds]] of Object.entries(RULES)) {
      const value: unknown = Reflect.get(subscriber, option);
      if (value === undefined || holds(value)) continue;
      throw new UsageError('invalid-option', `${option} of the subscriber "${name}" must be ${expected}.`);
    }
    if (this.subscribers.has(name))
      throw new UsageError('duplicate-name', `Two subscribers are named "${name}". Give each its own name.`);
    this.subscribers.set(name, subscriber);
    this.changed();
    return () => {
      if (this.subscribers.get(name) === subscriber) this.subscribers.delete(name);
      this.changed();
    };
  }

  get empty(): boolean {
    return this.subscribers.size === 0;
  }

  all(): Subscriber[] {
    return [...this.subscribers.values()];
  }

  get(name: string): Subscriber | undefined {
    return this.subscribers.get(name);
  }

  onChange(listener: () => void): void {
    this.listeners.push(listener);
  }

  /** Call it when an answer of `runsHere` has changed, to have that heeded at once. */
  changed(): void {
    for (const listener of this.listeners) listener();
  }
}
