import type { JetStreamClient, StreamAPI } from '@nats-io/jetstream';
import type { NatsConnection } from '@nats-io/transport-node';
import { UsageError } from '../annals-error.js';
import type { CloudEvent } from './cloud-event.js';
import { natsAddress, natsSubject, type NatsAddress } from './nats-address.js';
import { loadNatsClient, type NatsClient } from './nats-client.js';
import { brokerUnavailable, timeoutOf, tooLargeForBroker, type RelayTarget } from './relay-target.js';

/** Where in JetStream the events go. */
export interface JetStreamTargetOptions {
  /** `nats://` or `tls://`, with `user:password@` or `token@` if needed. Commas separate a cluster's servers. */
  readonly url: string;
  /** Made if it is missing. One that exists is left as it is. */
  readonly stream: string;
  /** An event's subject is this, a dot, and its type. Default: the stream's name. */
  readonly subjectPrefix?: string;
  /** How long to wait for a connection, and for each acknowledgement. Default: 5,000. */
  readonly timeoutMs?: number;
  /** More options for the client's `connect`, such as `authenticator` or `tls`. */
  readonly connection?: object;
}

interface Link {
  readonly connection: NatsConnection;
  readonly jetStream: JetStreamClient;
  /** The acknowledgements that are awaited on it. */
  readonly underWay: Set<Promise<unknown>>;
}

const DUPLICATE_WINDOW_NS = 3600e9;
const STREAM_NOT_FOUND = 10059;
const OVER_STREAM_LIMIT = 10054;

/** Stores events in a NATS JetStream stream, which drops repeats by the event's id. */
export class JetStreamTarget implements RelayTarget {
  private readonly address: NatsAddress;
  private readonly prefix: string;
  private readonly timeout: number;
  private client?: Promise<NatsClient>;
  private link?: Promise<Link>;
  private closed = false;

  constructor(private readonly options: JetStreamTargetOptions) {
    const { url, stream, subjectPrefix = stream } = options;
    if (typeof stream !== 'string' || !/^[\w-]+$/.test(stream))
      throw new UsageError('invalid-option', "A JetStream stream's name takes letters, digits, _ and -.");
    if (!/^[\w-]+(\.[\w-]+)*$/.test(subjectPrefix))
      throw new UsageError('invalid-option', 'subjectPrefix takes letters, digits, _ and -, joined by dots.');
    this.address = natsAddress(url);
    this.prefix = subjectPrefix;
    this.timeout = timeoutOf(options);
  }

  async prepare(): Promise<void> {
    await this.load();
  }

  async publish(event: CloudEvent): Promise<void> {
    const client = await this.load();
    const body = Buffer.from(JSON.stringify(event));
    const headers = client.headers();
    headers.set('Content-Type', 'application/cloudevents+json');
    const { stream } = this.options;
    const used = (this.link ??= this.connect(client));
    let link: Link | undefined;
    try {
      link = await used;
      const sending = link.jetStream.publish(`${this.prefix}.${natsSubject(event.type)}`, body, {
        headers,
        msgID: event.id,
        expect: { streamName: stream },
      });
      const { underWay } = link;
      underWay.add(sending);
      const acknowledgement = await sending.finally(() => underWay.delete(sending));
      // The client takes the first reply in JSON for an acknowledgement, whoever sent it.
      if (acknowledgement.stream !== stream)
        throw new Error(`a subscriber to ${this.prefix}.> answered in place of the stream ${stream}`);
    } catch (error) {
      const { code, message } = error as { code?: unknown; message?: string };
      if (code === OVER_STREAM_LIMIT)
        throw tooLargeForBroker(event, body.length, `max_msg_size of the stream ${stream}`);
      const limit = link?.connection.info?.max_payload;
      // The next attempt starts afresh: it finds a live server, its present limits, and a stream that was lost.
      if (this.link === used) await this.disconnect();
      if (message?.includes('max_payload'))
        throw tooLargeForBroker(event, body.length, `the NATS server's max_payload of ${limit}`);
      throw brokerUnavailable(`JetStream at ${this.address.servers.join(', ')}`, this.explained(error));
    }
  }

  /** For good, so that a late event opens no connection that would keep the process alive. */
  close(): Promise<void> {
    this.closed = true;
    return this.disconnect();
  }

  private async disconnect(): Promise<void> {
    const { link } = this;
    this.link = undefined;
    const made = await link?.catch(() => undefined);
    if (!made) return;
    // Other partitions share the connection, and one event's failure is not theirs.
    await Promise.allSettled(made.underWay);
    await made.connection.close().catch(() => undefined);
  }

  private load(): Promise<NatsClient> {
    return (this.client ??= loadNatsClient());
  }

  private async connect(client: NatsClient): Promise<Link> {
    if (this.closed) throw new Error('the target is closed');
    const { timeout } = this;
    const settings = { name: 'annals', timeout, ...this.address, ...this.options.connection };
    const connection = await client.connect({ ...settings, reconnect: false });
    try {
      const { streams } = await client.jetstreamManager(connection, { timeout, checkAPI: false });
      await this.ensureStream(streams);
      return { connection, jetStream: client.jetstream(connection, { timeout }), underWay: new Set() };
    } catch (error) {
      await connection.close();
      throw error;
    }
  }

  private async ensureStream(streams: StreamAPI): Promise<void> {
    const name = this.options.stream;
    try {
      await streams.info(name);
    } catch (error) {
      const { code, cause } = error as { code?: unknown; cause?: Error };
      // A user who may only publish cannot ask. The acknowledgement then shows whether the stream is there.
      if (cause?.name === 'PermissionViolationError') return;
      if (code !== STREAM_NOT_FOUND) throw error;
      const config = { name, subjects: [`${this.prefix}.>`] };
      await streams.add({ ...config, duplicate_window: DUPLICATE_WINDOW_NS }).catch((refusal: Error) => {
        // A server can limit the window, and then gives its limit as the default.
        if (!refusal.message.includes('duplicates window')) throw refusal;
        return streams.add(config);
      });
    }
  }

  /** The client reports every subject that nothing listens on as JetStream being off. */
  private explained(error: unknown): unknown {
    if ((error as Error).name !== 'JetStreamNotEnabled') return error;
    const message = `JetStream is off, or the stream ${this.options.stream} does not take ${this.prefix}.>, or is missing`;
    return new Error(message, { cause: error });
  }
}
