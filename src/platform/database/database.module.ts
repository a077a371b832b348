import { Module, type OnApplicationShutdown } from '@nestjs/common';
import { TypeOrmModule, type TypeOrmModuleOptions } from '@nestjs/typeorm';
import pg from 'pg';
import { DataSource } from 'typeorm';
import { Settings } from '../settings/settings.js';
import { isDatabaseAway } from './database-away.js';
import { DatabaseLogger } from './database-logger.js';
import { DatabaseServer } from './database-server.js';

@Module({
  providers: [
    {
      provide: DatabaseServer,
      inject: [Settings],
      useFactory: (settings: Settings): Promise<DatabaseServer> => DatabaseServer.reach(settings),
    },
  ],
  exports: [DatabaseServer],
})
class DatabaseServerModule {}

function connectionOptions(server: DatabaseServer, settings: Settings): TypeOrmModuleOptions {
  return {
    type: 'postgres',
    driver: pg,
    url: server.url,
    applicationName: 'annals',
    autoLoadEntities: true,
    installExtensions: false,
    poolSize: settings.databasePoolSize,
    // Also bounds the wait for a free connection, so that requests get a 503 instead of piling up.
    connectTimeoutMS: 4000,
    extra: { keepAlive: true, keepAliveInitialDelayMillis: 10_000 },
    logger: new DatabaseLogger(),
    // A server that is still coming up is worth waiting for; a wrong password is not.
    toRetry: isDatabaseAway,
    retryAttempts: 5,
    retryDelay: 1000,
  };
}

/** The app's one `DataSource`. */
@Module({
  imports: [
    DatabaseServerModule,
    TypeOrmModule.forRootAsync({
      imports: [DatabaseServerModule],
      inject: [DatabaseServer, Settings],
      useFactory: connectionOptions,
    }),
  ],
})
export class DatabaseModule implements OnApplicationShutdown {
  constructor(
    private readonly dataSource: DataSource,
    private readonly server: DatabaseServer,
  ) {}

  /** Work has drained in the earlier hooks. TypeORM would close the pool only after the server is gone. */
  async onApplicationShutdown(): Promise<void> {
    if (this.dataSource.isInitialized) await this.dataSource.destroy();
    await this.server.release();
  }
}
