import type { Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { randomUUID } from 'node:crypto';
import { AppModule } from '../../src/app.module.js';
import { configureHttp } from '../../src/platform/http/configure-http.js';
import { Settings } from '../../src/platform/settings/settings.js';
import { ADMIN, Client } from './client.js';
import { createDatabase } from './database.js';

export { ADMIN, Client };

const defaults = {
  ADMIN_LOGIN: ADMIN.login,
  ADMIN_PASSWORD: ADMIN.password,
  ALLOW_SIGN_UP: 'false',
  DATABASE_POOL_SIZE: '10',
  MASTER_KEY: '',
  PREVIOUS_MASTER_KEYS: '',
  NATS_URL: '',
  NODE_ROLE: 'all',
  TRUST_PROXY: 'false',
};

/** Serves the whole app inside this process, on a new database unless DATABASE_URL names one. */
export async function openApp(env: Record<string, string> = {}, module: Type = AppModule) {
  const database = env.DATABASE_URL ? undefined : await createDatabase();
  const databaseUrl = database?.url ?? env.DATABASE_URL;
  const nest = await withEnvironment({ ...defaults, ...env, DATABASE_URL: databaseUrl }, () =>
    NestFactory.create<NestExpressApplication>(module, {
      logger: ['error'],
      bodyParser: false,
      abortOnError: false,
    }),
  );
  const intake = configureHttp(nest, nest.get(Settings));
  await nest.listen(0, '127.0.0.1');
  const url = await nest.getUrl();
  const anonymous = new Client(url);
  const admin = await anonymous.signIn(ADMIN);

  return {
    nest,
    url,
    databaseUrl,
    anonymous,
    admin,
    /** Makes an account and signs in with it. */
    async signInAs(role: string, customerId?: string) {
      const credentials = { login: `${role}-${randomUUID()}`, password: randomUUID() };
      await admin.ok('POST', '/api/accounts', { ...credentials, role, customerId });
      return anonymous.signIn(credentials);
    },
    async close() {
      await intake.close();
      await nest.close();
      await database?.drop();
    },
  };
}

export type App = Awaited<ReturnType<typeof openApp>>;

async function withEnvironment<T>(env: Record<string, string>, work: () => Promise<T>): Promise<T> {
  const before = process.env;
  process.env = { ...before, ...env };
  try {
    return await work();
  } finally {
    process.env = before;
  }
}
