import { Inject, Injectable, Logger, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { createHash, scrypt } from 'node:crypto';
import { promisify } from 'node:util';
import { AnnalsError, invalidField } from '../annals-error.js';
import { Clock } from '../clock.js';
import { OPTIONS, type EventSourcingOptions } from '../options.js';
import { PayloadCodec } from '../serialization/payload-codec.js';
import { isPlainObject } from '../serialization/payload.js';
import { EventStore } from '../store/event-store.js';
import type { StoredAnswer } from '../store/stored-records.js';
import type { UnitOfWork } from './unit-of-work.js';

const HOUR_MS = 60 * 60 * 1000;
const DEFAULT_KEEP_HOURS = 7 * 24;
const MAX_BYTES = 16 * 1024 * 1024;
const slowHash = promisify<string, string, number, Buffer>(scrypt);

/** A request that holds a secret, which a fast hash of it would help to guess. */
export class SecretRequest {
  constructor(readonly request: unknown) {}
}

/** A request that may be repeated, by the hashes of its key and of what it asks for. */
export interface Repeatable {
  readonly key: string;
  readonly fingerprint: string;
}

/** Keeps the results of commands under their idempotency keys. */
@Injectable()
export class Answers implements OnModuleInit, OnModuleDestroy {
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly store: EventStore,
    private readonly payloads: PayloadCodec,
    private readonly clock: Clock,
    @Inject(OPTIONS) private readonly options: EventSourcingOptions,
  ) {}

  async identify(key: string, request: unknown): Promise<Repeatable> {
    if (typeof key !== 'string' || key === '')
      throw invalidField('The command', 'idempotencyKey', 'must be text');
    const { data } = this.payloads.encode(
      { request: request instanceof SecretRequest ? request.request : request },
      { subject: 'The request', maxBytes: MAX_BYTES, flattenInstances: true },
    );
    // With the key in it, which is not stored, the fingerprint does not help to guess the request.
    let fingerprint = hash([key, data]);
    if (request instanceof SecretRequest)
      fingerprint = (await slowHash(fingerprint, key, 32)).toString('base64url');
    return { key: hash(key), fingerprint };
  }

  /** The first result, if this key has been used. */
  async find({ key, fingerprint }: Repeatable): Promise<{ value: unknown } | undefined> {
    const answer = await this.store.answer(key);
    if (!answer) return undefined;
    if (answer.fingerprint === '') {
      const problem =
        'A request with this idempotency key was carried out, and its answer has since been erased.';
      throw new AnnalsError('conflict', 'answer-erased', problem);
    }
    if (answer.fingerprint === fingerprint) return { value: this.payloads.decode(answer).value };
    const problem = 'This idempotency key was used for another request. Use a new key.';
    throw new AnnalsError('invalid', 'idempotency-key-reused', problem, {
      errors: { idempotencyKey: [problem] },
    });
  }

  toStored(request: Repeatable, value: unknown, unit: UnitOfWork): StoredAnswer {
    const payload = this.payloads.encode(
      { value },
      { subject: 'The result', maxBytes: MAX_BYTES, flattenInstances: true },
    );
    return { ...request, ...payload, streamIds: unit.streamIds(), recordedAt: this.clock.now() };
  }

  async forgetExpired(): Promise<void> {
    const keepMs = (this.options.idempotencyHours ?? DEFAULT_KEEP_HOURS) * HOUR_MS;
    await this.store.forgetAnswers(new Date(this.clock.now().getTime() - keepMs));
  }

  onModuleInit(): void {
    const warn = (error: unknown): void =>
      new Logger('Annals').warn(`Old idempotency keys stay for now: ${String(error)}`);
    this.timer = setInterval(() => void this.forgetExpired().catch(warn), HOUR_MS / 6).unref();
  }

  onModuleDestroy(): void {
    clearInterval(this.timer);
  }
}

/** The order of an object's keys makes no difference. */
function hash(value: unknown): string {
  const text = JSON.stringify(value, (_, inner: unknown) =>
    isPlainObject(inner)
      ? Object.fromEntries(Object.entries(inner).sort(([a], [b]) => (a < b ? -1 : 1)))
      : inner,
  );
  return createHash('sha256').update(text).digest('base64url');
}
