import type { Provider, Type } from '@nestjs/common';
import type { AggregateClass } from '../../aggregates/aggregate.decorator.js';
import { Commands } from '../../commands/commands.js';
import type { DomainCommand } from '../../commands/domain-command.js';
import { withMetadata, type Metadata } from '../../metadata/metadata.js';
import type { TransactionOptions } from '../../unit-of-work/transaction-options.js';
import { callSiteOf } from '../call-site.js';
import { Expectations } from './expectations.js';
import { History, storeEvents } from './history.js';
import { passTime } from './pass-time.js';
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
      own: { command },
      run: (app) =>
        withMetadata({ ...this.setting.metadata, ...metadata }, () =>
          app.get(Commands).execute(command, options),
        ),
    };
    return this.act(action);
  }

  /** Events that happen now, so that process managers, subscribers and sagas react. They are no outcome. */
  whenEvents(
    type: AggregateClass | string,
    id: string,
    ...events: [object, ...object[]]
  ): Expectations<void> {
    return this.act({
      name: `The reaction to ${events.map((event) => event.constructor.name).join(', ')}`,
      site: callSiteOf(this.whenEvents),
      own: { events: events.length },
      run: (app) => withMetadata(this.setting.metadata, () => storeEvents(app, type, id, events)),
    });
  }

  /** Moves the clock to a time, or by milliseconds. Each scheduled command on the way runs at its own time. */
  whenTimePasses(until: Date | string | number): Expectations<void> {
    const site = callSiteOf(this.whenTimePasses);
    return this.act({
      name: 'The passing of time',
      site,
      run: (app, clock) => passTime(app, clock, until, site),
    });
  }

  private act<Result>(action: Step<Result>): Expectations<Result> {
    return new Expectations(action, () => play(this.setting, action));
  }
}

/** Starts a given/when/then test of a handler or a process manager, with the providers that it needs and no database. */
export function scenario(handler: Type<object>, ...providers: Provider[]): Scenario {
  return new Scenario([handler, ...providers]);
}
