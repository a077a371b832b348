import { Column, Entity, Index, PrimaryColumn } from 'typeorm';
import { Personal } from '../../event-sourcing/index.js';
import type { FollowUpStatus } from './follow-up.js';
import type { FollowUpView } from './follow-up.view.js';

/** A follow-up in the list. */
@Entity({ schema: 'crm', name: 'follow_ups' })
@Index(['status', 'dueAt', 'id'])
export class FollowUpRow {
  @PrimaryColumn('uuid') id!: string;
  @Index() @Column('uuid', { name: 'deal_id' }) dealId!: string;
  @Index() @Column('uuid', { name: 'customer_id' }) customerId!: string;
  @Personal({ subject: 'customerId' }) @Column('text', { nullable: true }) text!: string | null;
  @Column('timestamptz', { name: 'due_at' }) dueAt!: Date;
  @Column('text') status!: FollowUpStatus;
  @Column('integer') version!: number;

  view(): FollowUpView {
    const { id, dealId, customerId, text, dueAt, status, version } = this;
    return { id, dealId, customerId, text, dueAt: dueAt.toISOString(), status, version };
  }
}
