import { once } from 'node:events';
import { Logger, type Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { DatabaseServer } from './database/database-server.js';
import { configureHttp } from './http/configure-http.js';
import { AppLogger } from './logging/app-logger.js';
import { readSettings } from './settings/read-settings.js';
import type { Settings } from './settings/settings.js';
import { stopSignal } from './stop-signal.js';

/** What a caller of `serve` may change. */
export interface ServeOptions {
  logger?: AppLogger;
  onListening?: (url: string) => void;
}

/** Serves a module until SIGTERM or SIGINT. Then intake stops, work drains and the database closes. */
export async function serve(
  module: Type,
  { logger = new AppLogger(), onListening }: ServeOptions = {},
): Promise<void> {
  const log = new Logger('Annals');
  const settings = readSettings();
  const stop = stopSignal();
  let app: NestExpressApplication | undefined;
  try {
    app = await NestFactory.create<NestExpressApplication>(module, {
      logger,
      bodyParser: false,
      abortOnError: false,
    });
    const intake = configureHttp(app, settings);
    const url = await listen(app, settings);
    log.log(`Listening on ${url} (API reference: ${url}/api/docs)`);
    onListening?.(url);

    if (!stop.aborted) await once(stop, 'abort');
    log.log('Stopping');
    // Before Nest's own shutdown, whose first hooks run while it still takes requests.
    await intake.close();
  } finally {
    try {
      await app?.close();
    } finally {
      await DatabaseServer.releaseAll();
    }
  }
}

async function listen(app: NestExpressApplication, { port, host }: Settings): Promise<string> {
  await app.init();
  try {
    await app.listen(port, host);
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    const reason = code === 'EADDRINUSE' ? 'it is in use' : message;
    throw new Error(`Cannot listen on ${host}:${port}: ${reason}. Set another PORT or HOST.`, { cause });
  }
  return app.getUrl();
}
