import { once } from 'node:events';
import { connect, createServer } from 'node:net';

const COMMITTED = Buffer.from('C\0\0\0\x0bCOMMIT\0', 'latin1');

/** The network between one process and a PostgreSQL on loopback: a TCP proxy that fails on demand. */
export class Link {
  /** While true, no byte passes in either direction, and neither end hears of the other's close. */
  silent = false;
  /** While true, the answer to each COMMIT is dropped, and its connection is cut. */
  losesCommits = false;
  lostCommits = 0;
  #pairs = new Set();
  #server = createServer({ noDelay: true }, (client) => this.#accept(client));

  /** `target` gives the server's URL, or nothing while there is no server. */
  static async open(target) {
    const link = new Link();
    link.target = target;
    await once(link.#server.listen(0, '127.0.0.1'), 'listening');
    link.url = Object.assign(new URL(target()), { port: link.#server.address().port }).href;
    return link;
  }

  /** Ends the silence. What was held back arrives late, as after a freeze. */
  resume() {
    this.silent = false;
    for (const { held } of this.#pairs) for (const deliver of held.splice(0)) deliver();
  }

  /** The open connections fall silent for good, as after a failover. New ones work. */
  strand() {
    for (const pair of this.#pairs) pair.stranded = true;
  }

  cut() {
    for (const pair of this.#pairs) this.#end(pair);
  }

  async close() {
    const closed = once(this.#server.close(), 'close');
    this.cut();
    await closed;
  }

  #accept(client) {
    const url = this.target();
    if (!url) return client.destroy();
    const server = connect({ host: '127.0.0.1', port: Number(new URL(url).port), noDelay: true });
    const pair = { client, server, held: [], stranded: false };
    this.#pairs.add(pair);
    const pass = (deliver) => {
      if (pair.stranded) return;
      if (this.silent) pair.held.push(deliver);
      else deliver();
    };
    client.on('data', (bytes) => pass(() => server.write(bytes)));
    server.on('data', (bytes) => {
      if (!this.losesCommits || !bytes.includes(COMMITTED)) return pass(() => client.write(bytes));
      this.lostCommits++;
      this.#end(pair);
    });
    for (const [socket, other] of [
      [client, server],
      [server, client],
    ]) {
      socket.on('error', () => undefined);
      socket.on('close', () => {
        if (other.closed) this.#pairs.delete(pair);
        else pass(() => other.end());
      });
    }
  }

  #end(pair) {
    this.#pairs.delete(pair);
    pair.client.destroy();
    pair.server.destroy();
  }
}
