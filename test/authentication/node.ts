import { jest } from '@jest/globals';
import { Controller, Get, Post } from '@nestjs/common';
import { Test } from '@nestjs/testing';
import { TypeOrmModule } from '@nestjs/typeorm';
import { randomUUID } from 'node:crypto';
import pg from 'pg';
import {
  authenticationMigrations,
  AuthenticationModule,
  CreateAccount,
  CurrentPrincipal,
  Public,
  Roles,
  type AuthenticationOptions,
} from '../../src/authentication/index.js';
import { annalsMigrations, Clock, Commands, EventSourcingModule } from '../../src/event-sourcing/index.js';

// Jest cannot load Fastify's plugin for middleware on Node 20. Nothing here is middleware, so it is skipped.
jest.unstable_mockModule('@fastify/middie', () => ({ default: undefined }));
const { FastifyAdapter } = await import('@nestjs/platform-fastify');

export const PASSWORD = 'correct horse battery';

/** Routes of the host's own. */
@Controller('host')
class HostController {
  @Get('open') @Public() open() {}
  @Get('unmarked') unmarked(@CurrentPrincipal() principal: any) {
    return principal;
  }
  @Post('unmarked') write() {}
  @Get('staff') @Roles('admin', 'staff') staff() {}
}

@Controller('lobby')
@Public()
class LobbyController {
  @Get() open() {}
  @Get('admin') @Roles('admin') admin() {}
}

export class MovableClock extends Clock {
  aheadMinutes = 0;

  override now() {
    return new Date(Date.now() + this.aheadMinutes * 60_000);
  }
}

export interface NodeOptions extends AuthenticationOptions {
  platform?: 'express' | 'fastify';
  clock?: Clock;
  typeorm?: object;
}

export interface Call {
  token?: string;
  body?: unknown;
  headers?: Record<string, string>;
}

/** Starts a host that has Authentication and nothing else of the app: no CRM, and no filter for errors. */
export async function startNode(url: string, { platform, clock, typeorm, ...options }: NodeOptions = {}) {
  const host = await Test.createTestingModule({
    imports: [
      TypeOrmModule.forRoot({
        type: 'postgres',
        driver: pg,
        url,
        autoLoadEntities: true,
        migrations: [...annalsMigrations, ...authenticationMigrations],
        retryAttempts: 0,
        ...typeorm,
      }),
      EventSourcingModule.forRoot({ migrate: true, clock }),
      AuthenticationModule.forRoot(options),
    ],
    controllers: [HostController, LobbyController],
  }).compile();
  const app: any =
    platform === 'fastify'
      ? host.createNestApplication(new FastifyAdapter({ trustProxy: true, skipMiddie: true }))
      : host.createNestApplication();
  if (platform !== 'fastify') app.set('trust proxy', true);
  try {
    await app.listen(0, '127.0.0.1');
  } catch (error) {
    await app.close().catch(() => undefined);
    throw error;
  }
  const origin: string = await app.getUrl();

  async function call(route: string, { token, body, headers }: Call = {}) {
    const [method, path] = route.split(' ');
    const response = await fetch(origin + path, {
      method,
      body: body === undefined ? undefined : JSON.stringify(body),
      headers: {
        ...(body !== undefined && { 'content-type': 'application/json' }),
        ...(token !== undefined && { authorization: `Bearer ${token}` }),
        ...headers,
      },
    });
    const text = await response.text();
    return { status: response.status, headers: response.headers, body: text ? JSON.parse(text) : undefined };
  }

  const signIn = (login: string, password = PASSWORD, headers = {}) =>
    call('POST /api/sessions', { body: { login, password }, headers });
  const send = (command: any): Promise<any> => app.get(Commands).execute(command);

  /** A new account, signed in. */
  async function account(role: any = 'staff', clientId?: string) {
    const [id, login] = [randomUUID(), `user-${randomUUID()}`];
    await send(CreateAccount.of({ accountId: id, login, password: PASSWORD, role, clientId }));
    return { id, login, token: (await signIn(login)).body.token as string };
  }

  const statusOf = async (token: string) => (await call('GET /api/me', { token })).status;
  return { app, origin, call, signIn, send, account, statusOf, close: (): Promise<void> => app.close() };
}

export type Node = Awaited<ReturnType<typeof startNode>>;
