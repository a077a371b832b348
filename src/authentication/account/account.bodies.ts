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

export class NewAccount {
  @ApiProperty() @IsLogin() readonly login!: string;
  @ApiProperty(password) @IsPassword() readonly password!: string;
  @ApiProperty({ enum: ROLES }) @IsIn(ROLES) readonly role!: Role;
  @ApiPropertyOptional(nullableText) @IsOptional() @IsClientId() readonly customerId?: string | null;
}

export class AccountChanges {
  @ApiPropertyOptional() @IfGiven() @IsLogin() readonly login?: string;
  @ApiPropertyOptional({ enum: ROLES }) @IfGiven() @IsIn(ROLES) readonly role?: Role;
  @ApiPropertyOptional() @IfGiven() @IsClientId() readonly customerId?: string;
}

export class PasswordReset {
  @ApiProperty(password) @IsPassword() readonly password!: string;
}

export class PasswordChange {
  @ApiProperty({ format: 'password' })
  @IsString()
  @MaxLength(MAX_PASSWORD_LENGTH)
  readonly currentPassword!: string;
  @ApiProperty(password) @IsPassword() readonly newPassword!: string;
}

export class AccountResource implements AccountView {
  @ApiProperty({ format: 'uuid' }) readonly id!: string;
  @ApiProperty(nullableText) readonly login!: string | null;
  @ApiProperty({ enum: ROLES }) readonly role!: Role;
  @ApiProperty(nullableText) readonly customerId!: string | null;
  @ApiProperty() readonly disabled!: boolean;
  @ApiProperty() readonly version!: number;
}

export class AccountPage {
  @ApiProperty({ type: [AccountResource] }) readonly items!: AccountResource[];
  @ApiProperty(nullableText) readonly next!: string | null;
}
