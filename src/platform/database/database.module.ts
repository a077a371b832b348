import { Global, Module, type OnApplicationShutdown } from '@nestjs/common';
import { TypeOrmModule, type TypeOrmModuleOptions } from '@nestjs/typeorm';
import pg from 'pg';
import { timeline } from '../../migrations/timeline.js';
import { Settings } from '../settings/settings.js';
import { isDatabaseAway } from './database-away.js';
import { DatabaseLogger } from './database-logger.js';
import { DatabaseServer } from './database-server.js';

@Global()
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
class DatabaseServerModule implements OnApplicationShutdown {
  constructor(private readonly server: DatabaseServer) {}

  onApplicationShutdown(): Promise<void> {
    return this.server.release();
  }
}

function connectionOptions(server: DatabaseServer, settings: Settings): TypeOrmModuleOptions {
  return {
    type: 'postgres',
    driver: pg,
    // TypeORM would switch to pg-native wherever that happens to be installed.
    nativeDriver: false,
    url: server.url,
    applicationName: 'annals',
    autoLoadEntities: true,
    // Otherwise the default would move to the schema `annals`, which is also the name of the user.
    schema: 'public',
    migrations: [...timeline],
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

/**
 * The app's one `DataSource`. Nest shuts global modules down last, in the reverse of the order of their
 * imports: whatever is imported after this module drains, then the pool closes, then the server stops.
 */
@Module({
  imports: [
    DatabaseServerModule,
    TypeOrmModule.forRootAsync({ inject: [DatabaseServer, Settings], useFactory: connectionOptions }),
  ],
})
export class DatabaseModule {}
