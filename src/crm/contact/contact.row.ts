import { Column, Entity, Index, PrimaryColumn } from 'typeorm';
import { Personal } from '../../event-sourcing/index.js';
import type { ContactView } from './contact.view.js';

/** A contact in the list. */
@Entity({ schema: 'crm', name: 'contacts' })
@Index(['foldedName', 'id'])
export class ContactRow {
  @PrimaryColumn('uuid') id!: string;
  @Index() @Column('uuid', { name: 'customer_id' }) customerId!: string;
  @Personal({ subject: 'customerId' }) @Column('text', { nullable: true }) name!: string | null;
  @Personal({ subject: 'customerId' }) @Column('text', { nullable: true }) email!: string | null;
  @Personal({ subject: 'customerId' }) @Column('text', { nullable: true }) phone!: string | null;
  @Personal({ subject: 'customerId' })
  @Column({ type: 'text', name: 'folded_name', collation: 'C', default: '' })
  foldedName!: string;
  @Personal({ subject: 'customerId' })
  @Column({ type: 'text', name: 'folded_email', collation: 'C', default: '' })
  foldedEmail!: string;
  @Column('timestamptz', { name: 'created_at' }) createdAt!: Date;
  @Column('integer') version!: number;

  view(): ContactView {
    const { id, customerId, name, email, phone, version } = this;
    return { id, customerId, name, email, phone, version };
  }
}
