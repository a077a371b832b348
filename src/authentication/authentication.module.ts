import { Module, type DynamicModule, type FactoryProvider, type ModuleMetadata } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { TypeOrmModule } from '@nestjs/typeorm';
import { describeForOpenApi } from '../platform/api/index.js';
import { AccountList } from './account-list/account-list.projection.js';
import { AccountRow } from './account-list/account.row.js';
import { FindAccountByLoginHandler } from './account-list/find-account-by-login.js';
import { ListAccountsHandler } from './account-list/list-accounts.js';
import { ListClientAccountsHandler } from './account-list/list-client-accounts.js';
import { AccountsController } from './account/accounts.controller.js';
import { AssignRoleHandler } from './account/assign-role.js';
import { CloseAccountHandler } from './account/close-account.js';
import { ConnectAccountToClientHandler } from './account/connect-account-to-client.js';
import { CreateAccountHandler } from './account/create-account.js';
import { DisableAccountHandler } from './account/disable-account.js';
import { EnableAccountHandler } from './account/enable-account.js';
import { EraseAccountHandler } from './account/erase-account.js';
import { GetAccountHandler } from './account/get-account.js';
import { MeController } from './account/me.controller.js';
import { RegisterAccountHandler } from './account/register-account.js';
import { SetLoginHandler } from './account/set-login.js';
import { SetPasswordHashHandler } from './account/set-password-hash.js';
import { FirstAdmin } from './administrators/first-admin.js';
import { AccessGuard } from './http/access.guard.js';
import { checkOptions, OPTIONS, type AuthenticationOptions } from './options.js';
import { ChangePasswordHandler } from './password/change-password.js';
import { ResetAdminPasswordHandler } from './password/reset-admin-password.js';
import { ResetPasswordHandler } from './password/reset-password.js';
import { Housekeeping } from './session/housekeeping.js';
import { SessionsController } from './session/sessions.controller.js';
import { Sessions } from './session/sessions.js';
import { SignIn } from './session/sign-in.js';
import { Throttle } from './session/throttle.js';

const GIVEN_OPTIONS = Symbol('authentication.givenOptions');

/** Accounts and sign-in. Importing it closes every route of the app that is not `@Public()`. */
@Module({})
export class AuthenticationModule {
  static forRoot(options: AuthenticationOptions = {}): DynamicModule {
    return this.forRootAsync({ useFactory: () => options });
  }

  static forRootAsync({
    imports = [],
    ...factory
  }: Pick<ModuleMetadata, 'imports'> &
    Pick<FactoryProvider<AuthenticationOptions>, 'useFactory' | 'inject'>): DynamicModule {
    return {
      module: AuthenticationModule,
      imports: [TypeOrmModule.forFeature([AccountRow]), ...imports],
      controllers: [AccountsController, MeController, SessionsController],
      providers: [
        { provide: GIVEN_OPTIONS, ...factory },
        { provide: OPTIONS, inject: [GIVEN_OPTIONS], useFactory: checkOptions },
        { provide: describeForOpenApi, useFactory: describeForOpenApi },
        { provide: APP_GUARD, useClass: AccessGuard },
        ...[RegisterAccountHandler, SetLoginHandler, SetPasswordHashHandler, ConnectAccountToClientHandler],
        ...[CreateAccountHandler, AssignRoleHandler, DisableAccountHandler, EnableAccountHandler],
        ...[CloseAccountHandler, EraseAccountHandler, GetAccountHandler],
        ...[ChangePasswordHandler, ResetPasswordHandler, ResetAdminPasswordHandler],
        ...[AccountList, FindAccountByLoginHandler, ListAccountsHandler, ListClientAccountsHandler],
        ...[FirstAdmin, Housekeeping, Sessions, SignIn, Throttle],
      ],
      exports: [FirstAdmin],
    };
  }
}
