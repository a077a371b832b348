import { Module } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { AuthenticationModule } from '../../src/authentication/index.js';
import { appConsole } from '../../src/console-mount.js';
import { CrmModule } from '../../src/crm/index.js';
import { EventSourcingModule } from '../../src/event-sourcing/index.js';
import { OnboardingModule } from '../../src/onboarding/onboarding.module.js';
import { PlatformModule } from '../../src/platform/platform.module.js';
import { Settings } from '../../src/platform/settings/settings.js';
import { gzip, LedgerModule, money } from './ledger.js';

/** Stands still until it is set, so that nothing expires or falls due as real time passes. */
export const clock = { time: '2026-03-01T09:00:00.000Z', now: (): Date => new Date(clock.time) };

export const MASTER_KEY = Buffer.from('the master key of the fixtures..').toString('base64');

/** The app, with the ledger and this clock. */
@Module({
  imports: [
    PlatformModule,
    EventSourcingModule.forRootAsync({
      inject: [Settings],
      useFactory: ({ masterKey, nodeRole }: Settings) => ({
        migrate: true,
        clock,
        masterKey,
        backgroundWork: nodeRole !== 'web',
        valueTypes: [money],
        serializerSteps: [gzip],
      }),
    }),
    AuthenticationModule.forRootAsync({
      inject: [Settings, HttpAdapterHost],
      useFactory: ({ adminLogin, adminPassword }: Settings, { httpAdapter }: HttpAdapterHost) => ({
        firstAdmin: httpAdapter ? { login: adminLogin, password: adminPassword } : undefined,
      }),
    }),
    CrmModule,
    OnboardingModule,
    appConsole,
    LedgerModule,
  ],
})
export class AppModule {}
