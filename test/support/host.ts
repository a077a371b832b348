import type { ModuleMetadata } from '@nestjs/common';
import { Test } from '@nestjs/testing';
import { TypeOrmModule } from '@nestjs/typeorm';
import pg from 'pg';
import {
  annalsMigrations,
  EventSourcingModule,
  type EventSourcingOptions,
} from '../../src/event-sourcing/index.js';

export interface HostOptions extends ModuleMetadata {
  entities?: any[];
  options?: EventSourcingOptions;
  typeorm?: object;
}

/** Starts an application on the library, as a host would. Two on one database act as two nodes. */
export async function startHost(
  url: string,
  { entities, options, typeorm, imports = [], ...rest }: HostOptions,
) {
  const host = await Test.createTestingModule({
    ...rest,
    imports: [
      TypeOrmModule.forRoot({
        type: 'postgres',
        driver: pg,
        url,
        entities,
        migrations: [...annalsMigrations],
        retryAttempts: 0,
        ...typeorm,
      }),
      EventSourcingModule.forRoot({ migrate: true, ...options }),
      ...imports,
    ],
  }).compile();
  try {
    return await host.init();
  } catch (error) {
    await host.close().catch(() => undefined);
    throw error;
  }
}

export type Host = Awaited<ReturnType<typeof startHost>>;
