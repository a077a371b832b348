import { jetstreamManager } from '@nats-io/jetstream';
import { connect } from '@nats-io/transport-node';
import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { eventually } from './eventually.js';
import { findProgram } from './installed.js';

const started = new Set<Broker>();

/** A nats-server with JetStream on loopback. It keeps its port and its files across restarts. */
export class Broker {
  private readonly folder = mkdtempSync(join(tmpdir(), 'annals-nats-'));
  private child!: ChildProcessWithoutNullStreams;
  port = -1;

  get url() {
    return `nats://127.0.0.1:${this.port}`;
  }

  async start(configuration = '') {
    const file = join(this.folder, 'nats.conf');
    writeFileSync(file, `listen: "127.0.0.1:${this.port}"\n${configuration}\n`);
    this.child = spawn(findProgram('nats-server')!, ['-c', file, '-js', '-sd', join(this.folder, 'store')]);
    started.add(this);
    let log = '';
    this.child.stderr.on('data', (text) => (log += text));
    await eventually(() => {
      if (!log.includes('Server is ready')) throw new Error(`nats-server is not ready:\n${log}`);
    });
    this.port = Number(/client connections on 127\.0\.0\.1:(\d+)/.exec(log)![1]);
    return this;
  }

  signal(signal: NodeJS.Signals) {
    this.child.kill(signal);
  }

  async kill() {
    if (this.child.kill('SIGKILL')) await once(this.child, 'close');
  }

  loseFiles() {
    rmSync(join(this.folder, 'store'), { recursive: true });
  }

  async manage<T>(work: (streams: any) => Promise<T>): Promise<T> {
    const connection = await connect({ servers: this.url });
    try {
      return await work((await jetstreamManager(connection)).streams);
    } finally {
      await connection.close();
    }
  }

  /** All that a stream holds, oldest first. */
  messages(stream: string): Promise<any[]> {
    return this.manage(async (streams) => {
      const { state } = await streams.info(stream);
      const messages: any[] = [];
      for (let seq = 1; seq <= state.last_seq; seq++) {
        const message = await streams.getMessage(stream, { seq });
        messages.push({ subject: message.subject, headers: message.header, event: message.json() });
      }
      return messages;
    });
  }

  async remove() {
    await this.kill();
    rmSync(this.folder, { recursive: true });
    started.delete(this);
  }
}

/** Ends the brokers that this spec file started. For `afterEach` or `afterAll`. */
export async function stopBrokers() {
  await Promise.all([...started].map((broker) => broker.remove()));
}
