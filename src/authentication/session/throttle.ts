import { Inject, Injectable } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { Clock, Commands } from '../../event-sourcing/index.js';
import { OPTIONS, type AuthenticationOptions } from '../options.js';
import { WrongPasswordError } from '../password/password.errors.js';
import { countAttempt, type Count } from './count-attempt.js';
import { readCommitted } from './read-committed.js';
import { TooManyAttemptsError } from './sign-in.errors.js';
import { keyOfAddress, keyOfLogin } from './throttle-keys.js';

/** Limits wrong passwords per login and per address. The counts are in the database, for all nodes. */
@Injectable()
export class Throttle {
  private readonly turns = new Map<string, Promise<unknown>>();

  constructor(
    private readonly dataSource: DataSource,
    private readonly commands: Commands,
    private readonly clock: Clock,
    @Inject(OPTIONS) private readonly options: AuthenticationOptions,
  ) {}

  /**
   * Counts the attempt before `check` runs, so that guesses sent all at once cannot slip past the limit, and
   * takes it back unless `check` throws a `WrongPasswordError`.
   */
  attempt<T>(login: string, address: string | undefined, check: () => Promise<T>): Promise<T> {
    const { perLogin = 10, perAddress = 100 } = this.options.throttle ?? {};
    const key = keyOfLogin(login);
    return this.inTurn(key, async () => {
      let refunds: Count[] = [];
      try {
        refunds.push(await this.count(keyOfAddress(address), perAddress));
        refunds.push(await this.count(key, perLogin));
        return await check();
      } catch (error) {
        if (error instanceof WrongPasswordError) refunds = [];
        throw error;
      } finally {
        for (const count of refunds) await this.refund(count);
      }
    });
  }

  /** Clears a login's count, with the current command. */
  async forgive(login: string): Promise<void> {
    const manager = await this.commands.entityManager();
    await manager.query('DELETE FROM authentication.attempts WHERE key = $1', [keyOfLogin(login)]);
  }

  async forgetExpired(): Promise<void> {
    await readCommitted(this.dataSource, 'DELETE FROM authentication.attempts WHERE expires_at <= $1', [
      this.clock.now(),
    ]);
  }

  /** One attempt per login at a time, or a burst of right passwords would use up the limit while it ran. */
  private async inTurn<T>(key: string, work: () => Promise<T>): Promise<T> {
    const turn = (this.turns.get(key) ?? Promise.resolve()).then(work, work);
    this.turns.set(key, turn);
    try {
      return await turn;
    } finally {
      if (this.turns.get(key) === turn) this.turns.delete(key);
    }
  }

  private async count(key: string, times: number): Promise<Count> {
    const { minutes = 15 } = this.options.throttle ?? {};
    const counted = await countAttempt(this.dataSource, key, { times, minutes }, this.clock.now());
    if ('retryAfterSeconds' in counted)
      throw new TooManyAttemptsError(counted.retryAfterSeconds, 'wrong passwords');
    return counted;
  }

  private async refund({ key, expiresAt }: Count): Promise<void> {
    await readCommitted(
      this.dataSource,
      'UPDATE authentication.attempts SET count = count - 1 WHERE key = $1 AND expires_at = $2 AND count > 0',
      [key, expiresAt],
    );
  }
}
