import type { Provider, Type } from '@nestjs/common';
import { Commands } from '../../commands/commands.js';
import type { DomainCommand } from '../../commands/domain-command.js';
import { withMetadata, type Metadata } from '../../metadata/metadata.js';
import type { TransactionOptions } from '../../unit-of-work/transactor.js';
import { callSiteOf } from '../call-site.js';
import { Expectations } from './expectations.js';
import { History } from './history.js';
import { play } from './play.js';
import type { Step } from './stage.js';

/** The history before a command. */
export class Scenario extends History {
  /** The command under test. */
  when<Result>(
    command: DomainCommand<Result>,
    { metadata, ...options }: Pick<TransactionOptions, 'expectedVersions'> & { metadata?: Metadata } = {},
  ): Expectations<Result> {
    const action: Step<Result> = {
      name: command.constructor.name,
      site: callSiteOf(this.when),
      run: (app) =>
        withMetadata({ ...this.setting.metadata, ...metadata }, () =>
          app.get(Commands).execute(command, options),
        ),
    };
    return new Expectations(action, () => play(this.setting, action));
  }
}

/** Starts a given/when/then test of a command handler, with the providers that it needs and no database. */
export function scenario(handler: Type<object>, ...providers: Provider[]): Scenario {
  return new Scenario([handler, ...providers]);
}
