import type { Command } from 'commander';
import type { DataSource } from 'typeorm';
import { applicationModule } from './application-module.js';

/** Does a command's work on the application's database, without starting the application. */
export async function withDataSource<T>(
  command: Command,
  work: (dataSource: DataSource) => Promise<T>,
): Promise<T> {
  // Loaded here, so that `--help` and a typing mistake are answered at once.
  const { Logger } = await import('@nestjs/common');
  const { DatabaseServer } = await import('../platform/database/database-server.js');
  const { AppLogger } = await import('../platform/logging/app-logger.js');
  const { dataSourceOf } = await import('./data-source-of.js');

  Logger.overrideLogger(new AppLogger('stderr'));
  try {
    const dataSource = await dataSourceOf(await applicationModule(command));
    try {
      return await work(dataSource);
    } finally {
      await dataSource.destroy();
    }
  } finally {
    await DatabaseServer.releaseAll();
  }
}
