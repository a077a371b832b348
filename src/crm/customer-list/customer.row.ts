import { Column, Entity, Index, PrimaryColumn } from 'typeorm';
import { Personal } from '../../event-sourcing/index.js';
import type { CustomerView } from '../customer/customer.view.js';

/** A customer in the list. */
@Entity({ schema: 'crm', name: 'customers' })
@Index(['archived', 'foldedName', 'id'])
@Index(['archived', 'foldedEmail', 'id'])
@Index(['archived', 'registeredAt', 'id'])
@Index(['nameTrigrams', 'emailTrigrams'], { type: 'gin' })
export class CustomerRow {
  @PrimaryColumn('uuid') id!: string;
  @Personal({ subject: 'id' }) @Column('text', { nullable: true }) name!: string | null;
  @Personal({ subject: 'id' }) @Column('text', { nullable: true }) email!: string | null;
  @Column('boolean', { default: false }) vip!: boolean;
  @Column('boolean', { default: false }) archived!: boolean;
  @Column('integer') version!: number;
  @Column({ type: 'timestamptz', name: 'registered_at', precision: 3 }) registeredAt!: Date;

  // Compared byte by byte, so that order and search are quick and the same on every server.
  @Personal({ subject: 'id' })
  @Column({ type: 'text', name: 'folded_name', collation: 'C', default: '' })
  foldedName!: string;
  @Personal({ subject: 'id' })
  @Column({ type: 'text', name: 'folded_email', collation: 'C', default: '' })
  foldedEmail!: string;

  @Personal({ subject: 'id' })
  @Column({ type: 'tsvector', name: 'name_trigrams', default: '', select: false })
  nameTrigrams!: string;
  @Personal({ subject: 'id' })
  @Column({ type: 'tsvector', name: 'email_trigrams', default: '', select: false })
  emailTrigrams!: string;

  view(): CustomerView {
    const { id, name, email, vip, archived, version } = this;
    return { id, name, email, vip, archived, version };
  }
}
