import { prepared } from '../../database/statement.js';
import type { Queryable } from '../../database/transaction.js';
import type { EventEnvelope } from '../../events/event-envelope.js';
import { isRetryable, type Projector } from '../projector.js';
import { ReplaySink } from './replay-sink.js';

const SAVEPOINT = { text: 'SAVEPOINT annals_batch' };
const RELEASE = { text: 'RELEASE SAVEPOINT annals_batch' };

/** A table grows fast during a replay. A plan that was made while it was small must not scan it. */
export const BY_INDEX = prepared(`
  SELECT set_config('enable_seqscan', 'off', true), set_config('enable_hashjoin', 'off', true),
         set_config('enable_mergejoin', 'off', true), set_config('jit', 'off', true)`);

/** Writes a batch of events to a projection's tables. A failure names its event. */
export async function applyEvents(
  transaction: Queryable,
  projector: Projector,
  events: readonly EventEnvelope[],
): Promise<void> {
  if (events.length === 0) return;
  await transaction.send([BY_INDEX, SAVEPOINT]);
  try {
    await applyTogether(transaction, projector, events);
  } catch (error) {
    if (isRetryable(error)) throw error;
    // A statement that PostgreSQL refused stands for many events, so the culprit is found one event at a time.
    await transaction.query('ROLLBACK TO SAVEPOINT annals_batch');
    for (const event of events) {
      await applyTogether(transaction, projector, [event]).catch((cause: unknown) => {
        if ((cause as { code?: string }).code === 'projection-failed') throw cause;
        projector.fail(event, cause);
      });
    }
  }
  await transaction.send([RELEASE]);
}

async function applyTogether(
  transaction: Queryable,
  projector: Projector,
  events: readonly EventEnvelope[],
): Promise<void> {
  const sink = new ReplaySink(transaction);
  try {
    for (const event of events) {
      const pending = projector.project(event, sink);
      if (pending) await pending;
    }
    await sink.flush();
  } finally {
    await sink.close();
  }
}
