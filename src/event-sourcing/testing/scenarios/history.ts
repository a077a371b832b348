import type { INestApplicationContext, InjectionToken, Provider } from '@nestjs/common';
import { AggregateRepository } from '../../aggregates/aggregate-repository.js';
import type { AggregateClass } from '../../aggregates/aggregate.decorator.js';
import { Commands } from '../../commands/commands.js';
import type { DomainCommand } from '../../commands/domain-command.js';
import { withMetadata, type Metadata } from '../../metadata/metadata.js';
import type { EventSourcingOptions } from '../../options.js';
import { EventLog } from '../../store/event-log.js';
import { callSiteOf } from '../call-site.js';
import type { Setting, Step } from './stage.js';

/** What has happened before the point of a test. Each call makes a new one, so tests can share a start. */
export abstract class History {
  /** @internal */
  protected readonly setting: Setting;

  /** @internal */
  constructor(providers: readonly Provider[]) {
    this.setting = { providers, options: {}, metadata: {}, history: [] };
  }

  /** Events that have happened to an aggregate, or to a stream of this type that belongs to none. */
  given(type: AggregateClass | string, id: string, ...events: object[]): this {
    return this.after({
      name: `The given events of ${JSON.stringify(id)}`,
      site: callSiteOf(this.given),
      run: (app) => withMetadata(this.setting.metadata, () => storeEvents(app, type, id, events)),
    });
  }

  /** A command that has run. What it stored counts as given, and what it scheduled is waiting. */
  givenCommand(command: DomainCommand<unknown>): this {
    return this.after({
      name: `The given ${command.constructor.name}`,
      site: callSiteOf(this.givenCommand),
      run: (app) => withMetadata(this.setting.metadata, () => app.get(Commands).execute(command)),
    });
  }

  /** Sets the `Clock` for what follows. It stands still in between. */
  at(time: Date | string): this {
    return this.after({ name: 'The time', site: callSiteOf(this.at), run: (_, clock) => clock.set(time) });
  }

  /** Adds to the metadata of what follows. */
  withMetadata(metadata: Metadata): this {
    return this.with({ metadata: { ...this.setting.metadata, ...metadata } });
  }

  /** Injects this value in place of a provider. */
  fake<T>(token: InjectionToken<T>, value: Partial<NoInfer<T>>): this {
    return this.with({ providers: [...this.setting.providers, { provide: token, useValue: value }] });
  }

  /** Settings of `EventSourcingModule`, such as middleware. */
  configure(options: Omit<EventSourcingOptions, 'clock' | 'store' | 'dataSource'>): this {
    return this.with({ options: { ...this.setting.options, ...options } });
  }

  /** @internal */
  then(_: unknown, reject: (error: Error) => void): void {
    reject(new Error('This scenario ends with what is given, so it checks nothing. Say what to expect.'));
  }

  private after(step: Step): this {
    return this.with({ history: [...this.setting.history, step] });
  }

  private with(changes: Partial<Setting>): this {
    const copy = Object.create(Object.getPrototypeOf(this) as object) as this;
    return Object.assign(copy, this, { setting: { ...this.setting, ...changes } });
  }
}

/** @internal In one transaction. */
export function storeEvents(
  app: INestApplicationContext,
  type: AggregateClass | string,
  id: string,
  events: readonly object[],
): Promise<void> {
  return app.get(Commands).transaction(async () => {
    if (typeof type === 'string') return app.get(EventLog).append({ type, id }, ...events);
    const aggregate = await app.get(AggregateRepository).loadOrCreate(type, id);
    for (const event of events) aggregate.apply(event);
  });
}
