import { createHash } from 'node:crypto';
import { Column, Entity, Index, PrimaryColumn } from 'typeorm';
import { Personal } from '../../event-sourcing/index.js';
import type { Role } from '../account/account.events.js';
import type { AccountView } from '../account/account.js';
import { loginKey } from '../account/login.js';

/** An account in the list. Its password hash is in no read model. */
@Entity({ schema: 'authentication', name: 'accounts' })
@Index(['sortKey', 'id'])
export class AccountRow {
  @PrimaryColumn('text') id!: string;
  @Personal({ subject: 'id' }) @Column('text', { nullable: true }) login!: string | null;
  /** The login's key, or empty without a login. */
  @Personal({ subject: 'id' }) @Column('text', { name: 'sort_key', default: '' }) sortKey!: string;
  @Personal({ subject: 'id' })
  @Index()
  @Column('text', { name: 'login_digest', nullable: true })
  loginDigest!: string | null;
  @Column('text') role!: Role;
  @Index() @Column('text', { name: 'client_id', nullable: true }) clientId!: string | null;
  @Column('boolean', { default: false }) disabled!: boolean;
  @Column('boolean', { default: false }) closed!: boolean;
  @Column('integer') version!: number;
}

/** Logins are looked up by this, so that what was typed as one cannot reach the log of a failed query. */
export function digestOf(login: string): string {
  return createHash('sha256').update(loginKey(login)).digest('hex');
}

/** A row as the API shows it. */
export function viewOf({ id, login, role, clientId, disabled, version }: AccountRow): AccountView {
  return { id, login, role, customerId: clientId, disabled, version };
}
