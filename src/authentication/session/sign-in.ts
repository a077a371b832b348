import { Injectable } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { setTimeout as sleep } from 'node:timers/promises';
import { AggregateRepository, Clock, EventLog } from '../../event-sourcing/index.js';
import { FindAccountByLogin } from '../account-list/find-account-by-login.js';
import { Account } from '../account/account.js';
import { WrongPasswordError } from '../password/password.errors.js';
import { verifyPassword } from '../password/password.js';
import { Sessions, type Device, type Ticket } from './sessions.js';
import { InvalidCredentialsError } from './sign-in.errors.js';
import { SignInFailed } from './sign-in.events.js';
import { Throttle } from './throttle.js';

/** A refusal takes this long, which hides the little more work that a login takes when it exists. */
const REFUSAL_MS = 250;

class Refusal extends WrongPasswordError {
  constructor(
    readonly event: SignInFailed,
    readonly answerAt: number,
  ) {
    super();
  }
}

/** Trades a login and a password for a token. It is no command, so that neither reaches the command log. */
@Injectable()
export class SignIn {
  constructor(
    private readonly queries: QueryBus,
    private readonly aggregates: AggregateRepository,
    private readonly log: EventLog,
    private readonly clock: Clock,
    private readonly sessions: Sessions,
    private readonly throttle: Throttle,
  ) {}

  async with(login: string, password: string, device: Device): Promise<Ticket> {
    try {
      const account = await this.throttle.attempt(login, device.remoteIp, () =>
        this.identify(login, password),
      );
      return await this.sessions.start(account, device);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      await this.record(error.event);
      await sleep(Math.max(0, error.answerAt - performance.now()));
      throw new InvalidCredentialsError();
    }
  }

  /** The read model only finds the account. The decision rests on the aggregate, which is never behind. */
  private async identify(login: string, password: string): Promise<Account> {
    const answerAt = performance.now() + REFUSAL_MS;
    const found = await this.queries.execute(new FindAccountByLogin(login));
    const loaded = found && (await this.aggregates.load(Account, found.id));
    const account = loaded?.answersTo(login) ? loaded : undefined;
    const matches = await verifyPassword(password, account?.passwordHash ?? null);
    if (!account) throw new Refusal(new SignInFailed(null, 'unknown-login'), answerAt);
    if (matches && account.canSignIn) return account;
    throw new Refusal(
      new SignInFailed(account.id, matches ? 'account-disabled' : 'wrong-password'),
      answerAt,
    );
  }

  /** In a stream for the day, not the account's own: strangers must not be able to move its version. */
  private record(event: SignInFailed): Promise<void> {
    const day = this.clock.now().toISOString().slice(0, 10);
    return this.log.append(
      { type: 'authentication.FailedSignIns', id: `authentication.failed-sign-ins.${day}` },
      event,
    );
  }
}
