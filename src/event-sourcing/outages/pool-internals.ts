import type { Socket } from 'node:net';
import type { Client, ClientConfig } from 'pg';

/** The parts of a pg client that its types do not show. */
export interface WatchedClient extends Client {
  /** Null until the server has greeted it. A pooler makes one up. */
  readonly processID: number | null;
  /** False while an answer is awaited. */
  readonly readyForQuery?: boolean;
}

/** The parts of pg's pool that its types do not show. */
export interface WatchedPool {
  readonly Client: new (config: ClientConfig) => WatchedClient;
  readonly options: ClientConfig;
  readonly _clients: readonly WatchedClient[];
  readonly _idle: readonly { client: WatchedClient }[];
  readonly _pendingQueue: { callback(error: Error): void }[];
  connect(callback?: (error: Error) => void): unknown;
}

/** False for a release of pg-pool in which they have changed. */
export function isWatchable({ Client, options, _clients, _idle, _pendingQueue }: WatchedPool): boolean {
  const lists = [_clients, _idle, _pendingQueue];
  return typeof Client === 'function' && typeof options === 'object' && lists.every(Array.isArray);
}

/** A client in which these parts have changed never counts as waiting, so it is left alone. */
export function isWaiting({ processID, readyForQuery }: WatchedClient): boolean {
  return readyForQuery === false || (processID === null && readyForQuery === undefined);
}

/** Undefined for a client that keeps its socket to itself. */
export function socketOf(client: Client): Socket | undefined {
  return (client as Partial<Client>).connection?.stream as Socket | undefined;
}

/** Fails what the client is waiting for, after which the pool drops it. */
export function sever(client: Client, error?: Error): void {
  client.on('error', () => undefined);
  socketOf(client)?.destroy(error);
}

/** Fails all who wait for a connection, now and until the result is called. */
export function refuseCheckouts(pool: WatchedPool, error: () => Error): () => void {
  const own = Object.getOwnPropertyDescriptor(pool, 'connect');
  // Before anything is changed, so that a queue of another shape stays as it is.
  const callbacks = pool._pendingQueue.map((waiting) => waiting.callback.bind(waiting));
  pool._pendingQueue.length = 0;
  pool.connect = (callback) => (callback ? setImmediate(callback, error()) : Promise.reject(error()));
  for (const callback of callbacks) callback(error());
  return () => {
    if (own) Object.defineProperty(pool, 'connect', own);
    else Reflect.deleteProperty(pool, 'connect');
  };
}
