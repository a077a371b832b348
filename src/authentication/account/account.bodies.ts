import { ApiProperty, ApiPropertyOptional } from '@nestjs/swagger';
import { IsIn, IsOptional, IsString, MaxLength, ValidateIf } from 'class-validator';
import { ROLES, type Role } from '../../platform/api/index.js';
import { IsPassword, MAX_PASSWORD_LENGTH, MIN_PASSWORD_LENGTH } from '../password/password.js';
import type { AccountView } from './account.js';
import { IsClientId } from './connect-account-to-client.js';
import { IsLogin } from './login.js';

const password = { format: 'password', minLength: MIN_PASSWORD_LENGTH, maxLength: MAX_PASSWORD_LENGTH };
const nullableText = { type: String, nullable: true };
/** Unlike `IsOptional`, this does not let null pass. */
const IfGiven = (): PropertyDecorator => ValidateIf((_, value) => value !== undefined);

/** The body that makes an account. */
export class NewAccount {
  @ApiProperty() @IsLogin() readonly login!: string;
  @ApiProperty(password) @IsPassword() readonly password!: string;
  @ApiProperty({ enum: ROLES }) @IsIn(ROLES) readonly role!: Role;
  @ApiPropertyOptional(nullableText) @IsOptional() @IsClientId() readonly customerId?: string | null;
}

/** The body that changes an account. What is left out stays as it is. */
export class AccountChanges {
  @ApiPropertyOptional() @IfGiven() @IsLogin() readonly login?: string;
  @ApiPropertyOptional({ enum: ROLES }) @IfGiven() @IsIn(ROLES) readonly role?: Role;
  @ApiPropertyOptional() @IfGiven() @IsClientId() readonly customerId?: string;
}

/** The body by which an admin sets someone's password. */
export class PasswordReset {
  @ApiProperty(password) @IsPassword() readonly password!: string;
}

/** The body that changes one's own password. */
export class PasswordChange {
  @ApiProperty({ format: 'password' })
  @IsString()
  @MaxLength(MAX_PASSWORD_LENGTH)
  readonly currentPassword!: string;
  @ApiProperty(password) @IsPassword() readonly newPassword!: string;
}

/** An account, described for OpenAPI. */
export class AccountResource implements AccountView {
  @ApiProperty({ format: 'uuid' }) readonly id!: string;
  @ApiProperty(nullableText) readonly login!: string | null;
  @ApiProperty({ enum: ROLES }) readonly role!: Role;
  @ApiProperty(nullableText) readonly customerId!: string | null;
  @ApiProperty() readonly disabled!: boolean;
  @ApiProperty() readonly version!: number;
}

/** A page of accounts, described for OpenAPI. */
export class AccountPage {
  @ApiProperty({ type: [AccountResource] }) readonly items!: AccountResource[];
  @ApiProperty(nullableText) readonly next!: string | null;
}
