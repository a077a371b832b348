import { IsString, Length } from 'class-validator';
import { OpenApi } from '../../platform/api/index.js';
import { MAX_PASSWORD_LENGTH } from '../password/password.js';
import type { Session, Ticket } from './sessions.js';

const nullableText = { type: String, nullable: true };

/** Either field may hold a password, so both take as much. */
export class Credentials {
  @OpenApi.Property() @IsString() @Length(1, MAX_PASSWORD_LENGTH) readonly login!: string;
  @OpenApi.Property({ format: 'password' })
  @IsString()
  @Length(1, MAX_PASSWORD_LENGTH)
  readonly password!: string;
}

/** The answer to a sign-in, described for OpenAPI. */
export class TicketResource implements Ticket {
  @OpenApi.Property() readonly token!: string;
  @OpenApi.Property() readonly expiresAt!: Date;
}

/** A session, described for OpenAPI. */
class SessionResource implements Session {
  @OpenApi.Property({ format: 'uuid' }) readonly id!: string;
  @OpenApi.Property() readonly createdAt!: Date;
  @OpenApi.Property() readonly expiresAt!: Date;
  @OpenApi.Property(nullableText) readonly remoteIp!: string | null;
  @OpenApi.Property(nullableText) readonly userAgent!: string | null;
  @OpenApi.Property({ description: 'Whether it is the session that asks.' }) readonly current!: boolean;
}

/** A page of sessions, described for OpenAPI. */
export class SessionPage {
  @OpenApi.Property({ type: [SessionResource] }) readonly items!: SessionResource[];
  @OpenApi.Property(nullableText) readonly next!: string | null;
}
