import { IsIn, IsOptional, IsString, MaxLength, ValidateIf } from 'class-validator';
import { OpenApi, ROLES, type Role } from '../../platform/api/index.js';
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
  @OpenApi.Property() @IsLogin() readonly login!: string;
  @OpenApi.Property(password) @IsPassword() readonly password!: string;
  @OpenApi.Property({ enum: ROLES }) @IsIn(ROLES) readonly role!: Role;
  @OpenApi.PropertyOptional(nullableText) @IsOptional() @IsClientId() readonly customerId?: string | null;
}

/** The body that changes an account. What is left out stays as it is. */
export class AccountChanges {
  @OpenApi.PropertyOptional() @IfGiven() @IsLogin() readonly login?: string;
  @OpenApi.PropertyOptional({ enum: ROLES }) @IfGiven() @IsIn(ROLES) readonly role?: Role;
  @OpenApi.PropertyOptional() @IfGiven() @IsClientId() readonly customerId?: string;
}

/** The body by which an admin sets someone's password. */
export class PasswordReset {
  @OpenApi.Property(password) @IsPassword() readonly password!: string;
}

/** The body that changes one's own password. */
export class PasswordChange {
  @OpenApi.Property({ format: 'password' })
  @IsString()
  @MaxLength(MAX_PASSWORD_LENGTH)
  readonly currentPassword!: string;
  @OpenApi.Property(password) @IsPassword() readonly newPassword!: string;
}

/** An account, described for OpenAPI. */
export class AccountResource implements AccountView {
  @OpenApi.Property({ format: 'uuid' }) readonly id!: string;
  @OpenApi.Property(nullableText) readonly login!: string | null;
  @OpenApi.Property({ enum: ROLES }) readonly role!: Role;
  @OpenApi.Property(nullableText) readonly customerId!: string | null;
  @OpenApi.Property() readonly disabled!: boolean;
  @OpenApi.Property() readonly version!: number;
}

/** A page of accounts, described for OpenAPI. */
export class AccountPage {
  @OpenApi.Property({ type: [AccountResource] }) readonly items!: AccountResource[];
  @OpenApi.Property(nullableText) readonly next!: string | null;
}
