import { Column, Entity, Index, PrimaryColumn } from 'typeorm';

/** One event in the feed. It has no names or free text, so an erasure leaves nothing in it to remove. */
@Entity({ schema: 'crm', name: 'activity' })
@Index(['position', 'id'])
@Index(['customerId', 'position', 'id'])
export class ActivityRow {
  @PrimaryColumn('uuid', { name: 'event_id' }) id!: string;
  @Column('bigint') position!: string;
  @Column('text') type!: string;
  @Column('uuid', { name: 'customer_id' }) customerId!: string;
  @Column('text') summary!: string;
  /** Whether the customer's client account sees it. */
  @Column('boolean') shared!: boolean;
  @Column('text', { name: 'stream_id' }) streamId!: string;
  @Column('timestamptz', { name: 'recorded_at' }) recordedAt!: Date;
  @Column('text', { name: 'user_id', nullable: true }) userId!: string | null;
}
