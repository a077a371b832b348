import type { Socket } from 'node:net';
import type { Client, ClientConfig } from 'pg';

/** The parts of a pg client that its types do not show. */
export interface WatchedClient extends Client {
  /** Null until the server has greeted it. A pooler makes one up. */
  readonly processID: number | null;
  /** True while nothing is asked of the server. */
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

/** Undefined for pg-native, which keeps its socket to itself. */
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
  pool.connect = (callback) => (callback ? setImmediate(callback, error()) : Promise.reject(error()));
  for (const waiting of pool._pendingQueue.splice(0)) waiting.callback(error());
  return () => {
    if (own) Object.defineProperty(pool, 'connect', own);
    else Reflect.deleteProperty(pool, 'connect');
  };
}
