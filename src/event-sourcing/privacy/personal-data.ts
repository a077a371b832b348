import { Injectable, Optional } from '@nestjs/common';
import { invalidField, UsageError } from '../annals-error.js';
import { Database } from '../database/database.js';
import { JoinedTransaction } from '../database/joined-transaction.js';
import { isStorableText } from '../serialization/payload.js';
import { Transactor } from '../unit-of-work/transactor.js';
import { holdOffWriters } from './erasure-barrier.js';
import { toSubject } from './marked-fields.js';

/** Erases what is stored about people. */
@Injectable()
export class PersonalData {
  /** @internal */
  constructor(
    private readonly transactor: Transactor,
    @Optional() private readonly database?: Database,
  ) {}

  /**
   * Erases the subjects for good: when the current command commits if there is one, and else at once.
   * From this call until then no other command can commit, so what the handler reads next stays true.
   */
  async erase(...subjects: (string | number)[]): Promise<void> {
    const ids = subjects.map((subject) => {
      const id = toSubject(subject);
      if (id !== undefined && isStorableText(id)) return id;
      throw invalidField(
        'The erasure',
        'subject',
        'must be an id: text that is not empty, or a whole number',
      );
    });
    await this.transactor.run(async (unit) => {
      if (unit.transaction instanceof JoinedTransaction) {
        throw new UsageError(
          'erasure-in-joined-transaction',
          "An erasure holds up all writers until it commits, so it cannot join a caller's transaction.",
        );
      }
      unit.noteChange();
      if (this.database && ids.length > 0 && unit.erasing.size === 0) {
        // A load that is under way needs a connection of its own, and this one could be the pool's last.
        while (!unit.connected && unit.loading.size > 0) await Promise.allSettled(unit.loading.values());
        unit.assertOpen();
        await holdOffWriters(await unit.open());
      }
      for (const id of ids) unit.erasing.add(id);
    });
  }
}
