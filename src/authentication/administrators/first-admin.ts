import { Inject, Injectable } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { v7 as uuid } from 'uuid';
import { AggregateRepository, AnnalsError, Commands } from '../../event-sourcing/index.js';
import { CreateAccount } from '../account/create-account.js';
import { OPTIONS, type AuthenticationOptions } from '../options.js';
import { generatePassword } from '../password/password.js';
import { ADMINISTRATORS, Administrators } from './administrators.js';

/** Makes the first admin: once, however many nodes start together. */
@Injectable()
export class FirstAdmin {
  /** @internal */
  constructor(
    private readonly aggregates: AggregateRepository,
    private readonly commands: Commands,
    private readonly http: HttpAdapterHost,
    @Inject(OPTIONS) private readonly options: AuthenticationOptions,
  ) {}

  /** @internal Only an app that serves HTTP does so by itself: a script may be about to import into the empty store. */
  async onApplicationBootstrap(): Promise<void> {
    if (this.http.httpAdapter) await this.ensure();
  }

  /** Makes the `firstAdmin` of the options, unless there has been an admin. */
  async ensure(): Promise<void> {
    const { firstAdmin } = this.options;
    if (!firstAdmin || (await this.exists())) return;
    const { login, password = generatePassword() } = firstAdmin;
    if (!(await this.create(login, password)) || firstAdmin.password !== undefined) return;
    // Not through the logger, which may be turned off or keep what it is given.
    process.stderr.write(
      `The first admin was made. This is shown only once.\n  login: ${login}\n  password: ${password}\n`,
    );
  }

  /** False if another node was first. */
  private async create(login: string, password: string): Promise<boolean> {
    try {
      return await this.commands.transaction(async () => {
        if (await this.exists()) return false;
        await this.commands.execute(CreateAccount.of({ accountId: uuid(), login, password, role: 'admin' }));
        return true;
      });
    } catch (error) {
      if (!(error instanceof AnnalsError) || (error.kind !== 'conflict' && error.kind !== 'invalid'))
        throw error;
      if (await this.exists()) return false;
      throw new Error(`The first admin cannot be made from the settings. ${error.message}`, { cause: error });
    }
  }

  private exists(): Promise<boolean> {
    return this.aggregates.exists(Administrators, ADMINISTRATORS);
  }
}
