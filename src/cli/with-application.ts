import type { INestApplicationContext } from '@nestjs/common';
import type { Command } from 'commander';
import { applicationModule } from './application-module.js';

/**
 * Opens the application without HTTP or background work, does a command's work in it and closes it. The signal aborts on
 * SIGTERM or SIGINT; work that may run for long has to heed it.
 */
export async function withApplication<T>(
  command: Command,
  work: (app: INestApplicationContext, stop: AbortSignal) => T | Promise<T>,
): Promise<T> {
  // Loaded here, so that `--help` and a typing mistake are answered at once.
  const { NestFactory } = await import('@nestjs/core');
  const { DatabaseServer } = await import('../platform/database/database-server.js');
  const { AppLogger } = await import('../platform/logging/app-logger.js');
  const { stopSignal } = await import('../platform/stop-signal.js');

  const { VisitModule } = await import('../event-sourcing/subscriptions/this-node.js');

  const module = { module: class Task {}, imports: [VisitModule, await applicationModule(command)] };
  const stop = stopSignal();
  try {
    const logger = new AppLogger('stderr');
    const app = await NestFactory.createApplicationContext(module, { logger, abortOnError: false });
    try {
      stop.throwIfAborted();
      return await work(app, stop);
    } finally {
      await app.close();
    }
  } finally {
    await DatabaseServer.releaseAll();
  }
}
