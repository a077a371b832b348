import { ApiProperty } from '@nestjs/swagger';
import { IsString, Length } from 'class-validator';
import { MAX_PASSWORD_LENGTH } from '../password/password.js';
import type { Session, Ticket } from './sessions.js';

const nullableText = { type: String, nullable: true };

/** Either field may hold a password, so both take as much. */
export class Credentials {
  @ApiProperty() @IsString() @Length(1, MAX_PASSWORD_LENGTH) readonly login!: string;
  @ApiProperty({ format: 'password' }) @IsString() @Length(1, MAX_PASSWORD_LENGTH) readonly password!: string;
}

/** The answer to a sign-in, described for OpenAPI. */
export class TicketResource implements Ticket {
  @ApiProperty() readonly token!: string;
  @ApiProperty() readonly expiresAt!: Date;
}

/** A session, described for OpenAPI. */
export class SessionResource implements Session {
  @ApiProperty({ format: 'uuid' }) readonly id!: string;
  @ApiProperty() readonly createdAt!: Date;
  @ApiProperty() readonly expiresAt!: Date;
  @ApiProperty(nullableText) readonly remoteIp!: string | null;
  @ApiProperty(nullableText) readonly userAgent!: string | null;
  @ApiProperty({ description: 'Whether it is the session that asks.' }) readonly current!: boolean;
}

/** A page of sessions, described for OpenAPI. */
export class SessionPage {
  @ApiProperty({ type: [SessionResource] }) readonly items!: SessionResource[];
  @ApiProperty(nullableText) readonly next!: string | null;
}
