import { Module } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { AuthenticationModule, type AuthenticationOptions } from './authentication/index.js';
import { appConsole } from './console-mount.js';
import { crmEvents, CrmModule, customerExists } from './crm/index.js';
import {
  AggregateRepository,
  EventSourcingModule,
  JetStreamTarget,
  RelayModule,
  type RelayOptions,
} from './event-sourcing/index.js';
import { DemoClock } from './onboarding/demo-clock.js';
import { OnboardingModule } from './onboarding/onboarding.module.js';
import { PlatformModule } from './platform/platform.module.js';
import { Settings } from './platform/settings/settings.js';

function authenticationOptions(
  { adminLogin, adminPassword }: Settings,
  { httpAdapter }: HttpAdapterHost,
  aggregates: AggregateRepository,
): AuthenticationOptions {
  return {
    // Only when serving. The command line opens this module too, and must leave an empty store empty.
    firstAdmin: httpAdapter ? { login: adminLogin, password: adminPassword } : undefined,
    clientExists: (id) => customerExists(aggregates, id),
  };
}

function relayOptions({ natsUrl }: Settings): RelayOptions | undefined {
  if (!natsUrl) return undefined;
  const target = new JetStreamTarget({ url: natsUrl, stream: 'ANNALS', subjectPrefix: 'annals' });
  return { name: 'crm.relay', source: '/crm', events: crmEvents, from: 'beginning', target };
}

/** The whole application. */
@Module({
  imports: [
    // First, so that it is shut down last.
    PlatformModule,
    EventSourcingModule.forRootAsync({
      inject: [Settings],
      useFactory: ({ masterKey, previousMasterKeys, nodeRole, preparedStatements }: Settings) => ({
        migrate: true,
        clock: new DemoClock(),
        backgroundWork: nodeRole !== 'web',
        preparedStatements,
        masterKey,
        previousMasterKeys,
      }),
    }),
    AuthenticationModule.forRootAsync({
      inject: [Settings, HttpAdapterHost, AggregateRepository],
      useFactory: authenticationOptions,
    }),
    CrmModule,
    OnboardingModule,
    appConsole,
    RelayModule.registerAsync({ inject: [Settings], useFactory: relayOptions }),
  ],
})
export class AppModule {}
