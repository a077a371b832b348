import { Column, Entity, Index, PrimaryColumn } from 'typeorm';
import { Personal } from '../../event-sourcing/index.js';
import type { NoteView } from './note.view.js';

/** A note in the list. */
@Entity({ schema: 'crm', name: 'notes' })
@Index(['customerId', 'createdAt', 'id'])
export class NoteRow {
  @PrimaryColumn('uuid') id!: string;
  @Column('uuid', { name: 'customer_id' }) customerId!: string;
  @Personal({ subject: 'customerId' }) @Column('text', { nullable: true }) text!: string | null;
  @Column('timestamptz', { name: 'created_at' }) createdAt!: Date;
  @Column('integer') version!: number;

  view(): NoteView {
    const { id, customerId, text, createdAt, version } = this;
    return { id, customerId, text, createdAt: createdAt.toISOString(), version };
  }
}
