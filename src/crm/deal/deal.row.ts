import { Column, Entity, Index, PrimaryColumn } from 'typeorm';
import { Personal } from '../../event-sourcing/index.js';
import type { DealStatus } from './deal.js';
import type { DealView } from './deal.view.js';

/** A deal in the list. */
@Entity({ schema: 'crm', name: 'deals' })
@Index(['createdAt', 'id'])
@Index(['stageId', 'status', 'createdAt', 'id'])
@Index(['pipelineId', 'status'])
export class DealRow {
  @PrimaryColumn('uuid') id!: string;
  @Index() @Column('uuid', { name: 'customer_id' }) customerId!: string;
  @Column('uuid', { name: 'pipeline_id' }) pipelineId!: string;
  @Column('uuid', { name: 'stage_id' }) stageId!: string;
  @Personal({ subject: 'customerId' }) @Column('text', { nullable: true }) title!: string | null;
  @Personal({ subject: 'customerId' })
  @Column({ type: 'text', name: 'folded_title', collation: 'C', default: '' })
  foldedTitle!: string;
  @Column('bigint') value!: string;
  @Column('text') currency!: string;
  /** Text, because a day must not pass through a time zone. */
  @Column({ type: 'text', name: 'expected_close_date', collation: 'C', nullable: true }) expectedCloseDate!:
    string | null;
  @Column('uuid', { name: 'contact_ids', array: true }) contactIds!: readonly string[];
  @Column('text') status!: DealStatus;
  @Personal({ subject: 'customerId' }) @Column('text', { name: 'lost_reason', nullable: true }) lostReason!:
    string | null;
  @Column('timestamptz', { name: 'created_at' }) createdAt!: Date;
  @Column('integer') version!: number;

  view(): DealView {
    const { id, title, customerId, pipelineId, stageId, status, lostReason, version } = this;
    const { value, currency, expectedCloseDate, contactIds } = this;
    const terms = { value: Number(value), currency, expectedCloseDate, contactIds };
    return { id, title, customerId, pipelineId, stageId, ...terms, status, lostReason, version };
  }
}
