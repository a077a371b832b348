import { On, Projection, type ProjectionContext } from 'nestjs-annals';
import { Column, Entity, PrimaryColumn } from 'typeorm';
import { AccountOpened } from '../bank/account.events.js';

@Entity({ schema: 'bank', name: 'activity' })
export class ActivityRow {
  @PrimaryColumn('uuid') eventId!: string;
  @Column('text') accountId!: string;
}

// #region background
@Projection({ name: 'bank.activity', version: 1, entities: [ActivityRow], background: true })
export class Activity {
  @On(AccountOpened)
  opened({ accountId }: AccountOpened, { rows, event }: ProjectionContext): void {
    rows.insert(ActivityRow, { eventId: event.id, accountId });
  }
}
// #endregion
