import type * as JetStream from '@nats-io/jetstream';
import type * as Transport from '@nats-io/transport-node';
import { UsageError } from '../annals-error.js';

export type NatsClient = typeof Transport & Pick<typeof JetStream, 'jetstream' | 'jetstreamManager'>;

/** The packages are optional peers, so nothing else may import them. */
export async function loadNatsClient(): Promise<NatsClient> {
  try {
    const transport = await import('@nats-io/transport-node');
    const { jetstream, jetstreamManager } = await import('@nats-io/jetstream');
    return { ...transport, jetstream, jetstreamManager };
  } catch (cause) {
    if (!String((cause as NodeJS.ErrnoException).code).endsWith('MODULE_NOT_FOUND')) throw cause;
    throw new UsageError(
      'missing-package',
      'A relay to JetStream needs the NATS client. Run: npm install @nats-io/transport-node @nats-io/jetstream',
    );
  }
}
