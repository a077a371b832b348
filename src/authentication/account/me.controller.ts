import { Body, Controller, Get, HttpCode, Ip, Post, UseInterceptors } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { Commands, type TransactionOptions } from '../../event-sourcing/index.js';
import { CurrentPrincipal, OpenApi, valid, VersionTagInterceptor, Write } from '../../platform/api/index.js';
import type { SignedIn } from '../http/access.guard.js';
import { hidingPassword } from '../http/hiding-password.js';
import { PrivateAnswers } from '../http/private-answers.interceptor.js';
import { ChangePassword } from '../password/change-password.js';
import { Throttle } from '../session/throttle.js';
import { AccountResource, PasswordChange } from './account.bodies.js';
import { GetAccount } from './get-account.js';

/** The account of whoever is signed in. */
@OpenApi.Tags('accounts')
@Controller('api/me')
@UseInterceptors(PrivateAnswers, VersionTagInterceptor)
export class MeController {
  constructor(
    private readonly commands: Commands,
    private readonly queries: QueryBus,
    private readonly throttle: Throttle,
  ) {}

  @Get()
  @OpenApi.OkResponse({ type: AccountResource })
  get(@CurrentPrincipal() { id }: SignedIn): Promise<AccountResource> {
    return this.queries.execute(new GetAccount(id));
  }

  /** Throttled like a sign-in, or a stolen session could be used to guess the password. */
  @Post('password')
  @HttpCode(204)
  async changePassword(
    @CurrentPrincipal() me: SignedIn,
    @Body(valid(PasswordChange)) passwords: PasswordChange,
    @Write() write: TransactionOptions,
    @Ip() address?: string,
  ): Promise<void> {
    const command = ChangePassword.of({ ...passwords, accountId: me.id, keptSessionId: me.sessionId });
    const { login } = await this.get(me);
    await this.throttle.attempt(login ?? '', address, async () =>
      this.commands.execute(command, await hidingPassword(write)),
    );
  }
}
