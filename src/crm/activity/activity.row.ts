import { Column, Entity, Index, PrimaryColumn } from 'typeorm';

/** One event in the feed. It has ids alone, so an erasure leaves nothing in it to remove. */
@Entity({ schema: 'crm', name: 'activity' })
@Index(['position', 'eventId'])
@Index(['customerId', 'position', 'eventId'])
export class ActivityRow {
  @PrimaryColumn('uuid', { name: 'event_id' }) eventId!: string;
  @Column('bigint') position!: string;
  @Column('text') type!: string;
  @Column('uuid', { name: 'customer_id' }) customerId!: string;
  @Column('integer') version!: number;
  @Column('timestamptz', { name: 'recorded_at' }) recordedAt!: Date;
  @Column('text', { name: 'user_id', nullable: true }) userId!: string | null;
}
