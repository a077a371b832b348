import { lastValueFrom, timeout, type Observable } from 'rxjs';
import { UsageError } from '../annals-error.js';
import type { CloudEvent } from './cloud-event.js';
import { brokerUnavailable, timeoutOf, tooLargeForBroker, type RelayTarget } from './relay-target.js';

/** The part of `ClientProxy` that is used, spelt out so that a host without that package still compiles. */
export interface ClientProxyLike {
  emit(pattern: unknown, data: unknown): Observable<unknown>;
  send(pattern: unknown, data: unknown): Observable<unknown>;
}

/** How events are handed to a `ClientProxy`. */
export interface ClientProxyTargetOptions {
  /** The pattern, topic or routing key. Default: the event's type. */
  readonly pattern?: string | ((event: CloudEvent) => unknown);
  /** What is sent. Default: the CloudEvent, which for Kafka is keyed by its stream. */
  readonly message?: (event: CloudEvent) => unknown;
  /** Wait for a `@MessagePattern` handler's answer, so that no transport can lose an event. Default: false. */
  readonly awaitReply?: boolean;
  /** The broker's size limit, which a client does not tell. Default: 1,000,000. */
  readonly maxBytes?: number;
  /** Default: 5,000. */
  readonly timeoutMs?: number;
}

/** Sends events through any `@nestjs/microservices` client, which stays the host's to close. */
export class ClientProxyTarget implements RelayTarget {
  private readonly timeoutMs: number;

  constructor(
    private readonly client: ClientProxyLike,
    private readonly options: ClientProxyTargetOptions = {},
  ) {
    if (typeof client?.emit !== 'function')
      throw new UsageError(
        'invalid-option',
        'ClientProxyTarget takes a ClientProxy of @nestjs/microservices.',
      );
    this.timeoutMs = timeoutOf(options);
  }

  async publish(event: CloudEvent): Promise<void> {
    const { pattern = event.type, message, awaitReply, maxBytes = 1_000_000 } = this.options;
    const bytes = Buffer.byteLength(JSON.stringify(event));
    if (bytes > maxBytes) throw tooLargeForBroker(event, bytes, `the target's maxBytes of ${maxBytes}`);

    const route = typeof pattern === 'function' ? pattern(event) : pattern;
    const data = message ? message(event) : this.standardMessage(event);
    try {
      const sent = awaitReply ? this.client.send(route, data) : this.client.emit(route, data);
      await lastValueFrom(sent.pipe(timeout(this.timeoutMs)), { defaultValue: undefined });
    } catch (cause) {
      throw brokerUnavailable(this.client.constructor.name, cause);
    }
  }

  /** Kafka keeps order only within a partition, which it picks by the key. */
  private standardMessage(event: CloudEvent): unknown {
    if (!('subscribeToResponseOf' in this.client)) return event;
    const headers = { 'content-type': 'application/cloudevents+json' };
    return { key: event.partitionkey, value: JSON.stringify(event), headers };
  }
}
