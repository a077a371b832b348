import { Column, Entity, Index, PrimaryColumn } from 'typeorm';
import { Personal } from '../../event-sourcing/index.js';

/** One event in a customer's timeline. */
@Entity({ schema: 'crm', name: 'timeline' })
@Index(['customerId', 'recordedAt', 'id'])
export class TimelineRow {
  /** The event's. */
  @PrimaryColumn('uuid') id!: string;
  @Column('uuid', { name: 'customer_id' }) customerId!: string;
  @Column('text') type!: string;
  @Column('text') subject!: string;
  @Column('uuid', { name: 'subject_id' }) subjectId!: string;
  @Column('timestamptz', { name: 'recorded_at' }) recordedAt!: Date;
  @Column('text', { name: 'user_id', nullable: true }) userId!: string | null;
  /** The event as it reads after an erasure. */
  @Column('jsonb') data!: { dealId?: string };
  /** The fields that an erasure takes from it. */
  @Personal({ subject: 'customerId' }) @Column('jsonb', { nullable: true }) personal!: object | null;
}
