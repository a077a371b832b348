import { Injectable, Optional } from '@nestjs/common';
import { Database } from '../../database/database.js';
import { prepared } from '../../database/statement.js';
import type { Transaction } from '../../database/transaction.js';
import { FRONTIER } from '../../store/postgres/log-order.js';
import type { Projector } from '../projector.js';
import { checkpointOf, projectorIn, type Copy } from '../state/copy.js';
import { BRIEFLY, raiseBarrier } from '../state/writer-barrier.js';
import { ProjectionReplay } from './projection-replay.js';

const FIRST_ALLOWANCE = 500;
const MAX_ROUNDS = 4;
const CLOSE_ENOUGH = 100;

const COUNT = `
  SELECT count(*) FROM (
    SELECT FROM annals.events
    WHERE type = ANY (ARRAY(SELECT json_array_elements_text($1))) AND position > $2 LIMIT $3
  ) AS waiting`;

/** Brings the locked copy level with the log and keeps it so until the commit. Gives the position reached. */
export type Level = (copy: Copy, alsoHeld?: readonly string[]) => Promise<number>;

/** More events were waiting than writers should wait for. All up to `head` are final, thanks to the barrier. */
class TooFarBehind extends Error {
  constructor(readonly head: number) {
    super('The copy is too far behind.');
  }
}

/** Applies the last events of a copy while their writers wait. */
@Injectable()
export class LastEvents {
  constructor(
    private readonly replay: ProjectionReplay,
    @Optional() private readonly database: Database,
  ) {}

  /** Runs the work in a transaction. If too many events are waiting, it catches up first and runs it again. */
  async withLevel<T>(
    projector: Projector,
    catchUp: (atLeast: number) => Promise<void>,
    work: (transaction: Transaction, level: Level) => Promise<T>,
  ): Promise<T> {
    // The allowance grows, so that it ends even if events come faster than they are applied.
    for (let allowance = FIRST_ALLOWANCE, final = 0; ; allowance *= 2) {
      await catchUp(final);
      try {
        return await this.database.transaction((transaction) =>
          work(transaction, (copy, alsoHeld = []) =>
            this.level(transaction, projector, copy, alsoHeld, allowance),
          ),
        );
      } catch (error) {
        if (!(error instanceof TooFarBehind)) throw error;
        final = error.head;
      }
    }
  }

  private async level(
    transaction: Transaction,
    projector: Projector,
    copy: Copy,
    alsoHeld: readonly string[],
    allowance: number,
  ): Promise<number> {
    const { types } = copy;
    const target = projectorIn(copy.slot, projector);
    let after = checkpointOf(copy);
    // Each round leaves what arrived during it, so writers wait for less after each.
    for (let round = 0, gap = Infinity; round < MAX_ROUNDS && gap > CLOSE_ENOUGH; round++) {
      const [[[, settled]]] = await transaction.send([FRONTIER]);
      const through = Math.max(after, Number(settled));
      await this.replay.applyStretch(transaction, target, { types, after, through });
      [gap, after] = [through - after, through];
    }

    await transaction.send([BRIEFLY]);
    const head = await raiseBarrier(transaction, [...types, ...alsoHeld]);
    if (head - after > allowance) {
      const count = prepared(COUNT, JSON.stringify(types), String(after), String(allowance + 1));
      if (Number((await transaction.send([count]))[0][0][0]) > allowance) throw new TooFarBehind(head);
    }
    await this.replay.applyStretch(transaction, target, { types, after, through: head });
    return head;
  }
}
