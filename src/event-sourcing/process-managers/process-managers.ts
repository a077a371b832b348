import { Injectable, type OnModuleInit } from '@nestjs/common';
import { AggregateRepository } from '../aggregates/aggregate-repository.js';
import { Commands } from '../commands/commands.js';
import type { EventEnvelope } from '../events/event-envelope.js';
import { causedBy, withMetadata } from '../metadata/metadata.js';
import { Providers } from '../providers.js';
import { dueTime } from '../scheduling/schedule-options.js';
import { Scheduler } from '../scheduling/scheduler.js';
import { SubscriberRegistry } from '../subscriptions/subscriber-registry.js';
import { assertKeyUnmarked, correlationKeyOf, processStreamId } from './correlation.js';
import { ParkedStarts } from './parked-starts.js';
import { ProcessHistory } from './process-history.js';
import { ProcessInstance, scheduleKeyOf, type Effect } from './process-instance.js';
import { PROCESS_MANAGER, type ProcessType } from './process-manager.decorator.js';
import { ProcessRecord } from './process-record.js';

/** Runs each process manager as a durable subscriber: its step, its commands and its checkpoint are one commit. */
@Injectable()
export class ProcessManagers implements OnModuleInit {
  private types: ProcessType[] = [];

  constructor(
    private readonly providers: Providers,
    private readonly registry: SubscriberRegistry,
    private readonly aggregates: AggregateRepository,
    private readonly history: ProcessHistory,
    private readonly parkedStarts: ParkedStarts,
    private readonly commands: Commands,
    private readonly scheduler: Scheduler,
  ) {}

  onModuleInit(): void {
    this.types = this.providers.marked<ProcessType>(PROCESS_MANAGER).map(({ mark }) => mark);
    for (const process of this.types) {
      assertKeyUnmarked(process);
      const {
        name,
        events,
        from,
        partitions,
        retries,
        backoffMs,
        maxBackoffMs,
        onFailure = 'park',
      } = process;
      this.registry.register({
        ...{ name, from, partitions, retries, backoffMs, maxBackoffMs, onFailure },
        mode: 'unit',
        types: events,
        handle: (event) => this.advance(process, event, true),
      });
    }
  }

  /** For the past of a test: processes take their step and schedule, but what they would send is given. */
  async catchUpWith(event: EventEnvelope): Promise<void> {
    for (const process of this.types.filter(({ events }) =>
      events.some((type) => event.data.constructor === type),
    ))
      await withMetadata(causedBy(event), () =>
        this.commands.transaction(() => this.advance(process, event, false)),
      );
  }

  private async advance(process: ProcessType, event: EventEnvelope, sends: boolean): Promise<void> {
    const key = correlationKeyOf(process, event);
    if (key === undefined) return;
    const record = await this.aggregates.loadOrCreate(ProcessRecord, processStreamId(process, key));
    const starts = process.startedBy?.some((type) => event.data.constructor === type) ?? true;
    if (record.hasHandled(event)) return;
    if (!starts && !record.beganBy(event)) return this.parkedStarts.assertNone(process, key, event);

    const instance = new ProcessInstance(process, key);
    for await (const past of this.history.before(event, record.steps, process, key)) instance.handle(past);
    const effects = instance.handle(event);
    record.advance(
      event,
      effects.some(({ kind }) => kind === 'finish'),
    );
    for (const effect of effects)
      if (sends || effect.kind !== 'send') await this.carryOut(effect, record.id, event);
  }

  private async carryOut(effect: Effect, streamId: string, event: EventEnvelope): Promise<void> {
    if (effect.kind === 'cancel') await this.scheduler.cancel(scheduleKeyOf(streamId, effect.key));
    if (effect.kind === 'schedule') {
      const at = dueTime({ ...effect.options }, event.recordedAt);
      await this.scheduler.schedule(effect.command, { at, key: scheduleKeyOf(streamId, effect.key) });
    }
    if (effect.kind !== 'send') return;
    if (!effect.orElse) await this.commands.execute(effect.command);
    else if (!(await this.commands.tryExecute(effect.command)).ok)
      for (const command of effect.orElse) await this.commands.execute(command);
  }
}
