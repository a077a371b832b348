import {
  Module,
  type DynamicModule,
  type FactoryProvider,
  type ModuleMetadata,
  type Provider,
} from '@nestjs/common';
import { APP_INTERCEPTOR, DiscoveryModule } from '@nestjs/core';
import { CqrsModule } from '@nestjs/cqrs';
import { AggregateCache } from './aggregates/aggregate-cache.js';
import { AggregateLoader } from './aggregates/aggregate-loader.js';
import { AggregateRepository } from './aggregates/aggregate-repository.js';
import { TimeTravel } from './aggregates/time-travel.js';
import { Clock } from './clock.js';
import { CommandCatalog } from './commands/command-catalog.js';
import { CommandLog } from './commands/command-log.js';
import { CommandPipeline } from './commands/command-pipeline.js';
import { Commands } from './commands/commands.js';
import { EventDelivery } from './delivery/event-delivery.js';
import { eventProviders } from './events/wiring.js';
import { exportedProviders } from './exported-providers.js';
import { LagReport } from './instrumentation/lag-report.js';
import { Lifecycle } from './lifecycle.js';
import { MetadataInterceptor } from './metadata/metadata.interceptor.js';
import { OPTIONS, type EventSourcingOptions } from './options.js';
import { DatabaseWatch } from './outages/database-watch.js';
import { privacyProviders } from './privacy/wiring.js';
import { processManagerProviders } from './process-managers/wiring.js';
import { projectionProviders } from './projections/wiring.js';
import { Providers } from './providers.js';
import { schedulingProviders } from './scheduling/wiring.js';
import { snapshotProviders } from './snapshots/wiring.js';
import { storeProviders } from './store/store.providers.js';
import { subscriptionProviders } from './subscriptions/wiring.js';
import { transferProviders } from './transfer/wiring.js';
import { Activity } from './unit-of-work/activity.js';
import { AfterCommit } from './unit-of-work/after-commit.js';
import { Answers } from './unit-of-work/answers.js';
import { Chaining } from './unit-of-work/chaining.js';
import { Committer } from './unit-of-work/committer.js';
import { Refusals } from './unit-of-work/refusals.js';
import { StreamQueue } from './unit-of-work/stream-queue.js';
import { Transactor } from './unit-of-work/transactor.js';
import { verificationProviders } from './verification/wiring.js';

const providers: Provider[] = [
  {
    provide: Clock,
    inject: [OPTIONS],
    useFactory: ({ clock }: EventSourcingOptions) => clock ?? new Clock(),
  },
  ...[Providers, Lifecycle, EventDelivery, DatabaseWatch],
  ...[AggregateCache, AggregateLoader, AggregateRepository],
  ...[CommandCatalog, CommandLog, CommandPipeline, Commands],
  ...[Activity, AfterCommit, Answers, Chaining, Committer, Refusals, StreamQueue, Transactor],
  ...storeProviders,
  ...eventProviders,
  ...snapshotProviders,
  TimeTravel,
  ...privacyProviders,
  ...projectionProviders,
  ...subscriptionProviders,
  LagReport,
  ...schedulingProviders,
  ...processManagerProviders,
  ...transferProviders,
  ...verificationProviders,
];

/** Import it once, beside `TypeOrmModule.forRoot()`. It is global, and brings Nest's CQRS buses. */
@Module({})
export class EventSourcingModule {
  static forRoot(options: EventSourcingOptions = {}): DynamicModule {
    return this.forRootAsync({ useFactory: () => options });
  }

  static forRootAsync({
    imports = [],
    ...factory
  }: Pick<ModuleMetadata, 'imports'> &
    Pick<FactoryProvider<EventSourcingOptions>, 'useFactory' | 'inject'>): DynamicModule {
    return {
      module: EventSourcingModule,
      global: true,
      imports: [CqrsModule, DiscoveryModule, ...imports],
      providers: [
        { provide: OPTIONS, ...factory },
        { provide: APP_INTERCEPTOR, useClass: MetadataInterceptor },
        ...providers,
      ],
      exports: [CqrsModule, ...exportedProviders],
    };
  }
}
