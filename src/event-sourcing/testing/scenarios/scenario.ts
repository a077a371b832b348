import type { InjectionToken, Provider, Type } from '@nestjs/common';
import { AggregateRepository } from '../../aggregates/aggregate-repository.js';
import type { AggregateClass } from '../../aggregates/aggregate.decorator.js';
import { Commands } from '../../commands/commands.js';
import type { DomainCommand } from '../../commands/domain-command.js';
import { withMetadata, type Metadata } from '../../metadata/metadata.js';
import type { EventSourcingOptions } from '../../options.js';
import { EventLog } from '../../store/event-log.js';
import type { TransactionOptions } from '../../unit-of-work/transactor.js';
import { callSiteOf } from '../call-site.js';
import { Expectations } from './expectations.js';
import { play, type Setting, type Step } from './play.js';

/** The history before a command. Each call makes a new scenario, so several tests can share one. */
export class Scenario {
  /** @internal */
  constructor(private readonly setting: Setting) {}

  /** Events that have happened to an aggregate, or to a stream of this type that belongs to none. */
  given(type: AggregateClass | string, id: string, ...events: object[]): Scenario {
    return this.after({
      name: `The given events of ${JSON.stringify(id)}`,
      site: callSiteOf(this.given),
      run: (app) =>
        app.get(Commands).transaction(async () => {
          if (typeof type === 'string') return app.get(EventLog).append({ type, id }, ...events);
          const aggregate = await app.get(AggregateRepository).loadOrCreate(type, id);
          for (const event of events) aggregate.apply(event);
        }),
    });
  }

  /** Sets the `Clock` for what follows. It stands still in between. */
  at(time: Date | string): Scenario {
    return this.after({ name: 'The time', site: callSiteOf(this.at), run: (_, clock) => clock.set(time) });
  }

  /** Injects this value in place of a provider. */
  fake<T>(token: InjectionToken<T>, value: Partial<NoInfer<T>>): Scenario {
    const providers = [...this.setting.providers, { provide: token, useValue: value }];
    return new Scenario({ ...this.setting, providers });
  }

  /** Settings of `EventSourcingModule`, such as middleware. */
  configure(options: Omit<EventSourcingOptions, 'clock' | 'store' | 'dataSource'>): Scenario {
    return new Scenario({ ...this.setting, options: { ...this.setting.options, ...options } });
  }

  /** The command under test. */
  when<Result>(
    command: DomainCommand<Result>,
    {
      metadata = {},
      ...options
    }: Pick<TransactionOptions, 'expectedVersions'> & { metadata?: Metadata } = {},
  ): Expectations<Result> {
    const action: Step<Result> = {
      name: command.constructor.name,
      site: callSiteOf(this.when),
      run: (app) => withMetadata(metadata, () => app.get(Commands).execute(command, options)),
    };
    return new Expectations(action, () => play(this.setting, action));
  }

  /** @internal */
  then(_: unknown, reject: (error: Error) => void): void {
    reject(new Error('This scenario has no command, so it checks nothing. Add when() and an expectation.'));
  }

  private after(step: Step): Scenario {
    return new Scenario({ ...this.setting, history: [...this.setting.history, step] });
  }
}

/** Starts a given/when/then test of a command handler, with the providers that it needs and no database. */
export function scenario(handler: Type<object>, ...providers: Provider[]): Scenario {
  return new Scenario({ providers: [handler, ...providers], options: {}, history: [] });
}
