import { Body, Controller, ForbiddenException, Post, UseInterceptors } from '@nestjs/common';
import { ApiCreatedResponse, ApiForbiddenResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { v7 as uuid } from 'uuid';
import { hidingPassword, LimitedPerAddress, type AccountView } from '../authentication/index.js';
import { Commands, type TransactionOptions } from '../event-sourcing/index.js';
import { Public, VersionTagInterceptor, Write } from '../platform/api/index.js';
import { Settings } from '../platform/settings/settings.js';
import { SignUp } from './sign-up.js';

/** Lets anybody become a customer, where the settings allow it. */
@ApiTags('accounts')
@Controller('api/sign-up')
@UseInterceptors(VersionTagInterceptor)
export class SignUpController {
  constructor(
    private readonly commands: Commands,
    private readonly settings: Settings,
  ) {}

  @Post()
  @Public()
  @LimitedPerAddress('sign-up', { times: 20, minutes: 60 })
  @ApiOperation({ summary: 'Become a customer with a client account', security: [] })
  @ApiCreatedResponse({ description: 'The account, with its `customerId`.' })
  @ApiForbiddenResponse({ description: 'ALLOW_SIGN_UP is not set.' })
  async signUp(@Body() body: SignUp, @Write() write: TransactionOptions): Promise<AccountView> {
    if (!this.settings.allowSignUp) {
      const message = 'Sign-up is closed. Ask an admin for an account.';
      throw new ForbiddenException({ code: 'sign-up-closed', message });
    }
    const command = SignUp.of({ ...body, customerId: uuid(), accountId: uuid() });
    return this.commands.execute(command, await hidingPassword(write));
  }
}
