// One app process. It takes requests from the harness over the IPC channel.
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { TypeOrmModule } from '@nestjs/typeorm';
import * as annals from '../../dist/event-sourcing/index.js';
import { Chaining } from '../../dist/event-sourcing/unit-of-work/chaining.js';
import { Verifier } from '../../dist/event-sourcing/verification/verifier.js';
import { handlers } from './commands.js';
import { readModels } from './projections.js';
import { Register, Wires } from './subscribers.js';

if (!process.connected) process.exit();
process.once('disconnect', () => process.exit());

class Bank {}
Module({
  imports: [
    TypeOrmModule.forRoot({
      type: 'postgres',
      url: process.env.DATABASE_URL,
      entities: readModels.map(({ entity }) => entity),
      migrations: [...annals.annalsMigrations],
      installExtensions: false,
      retryAttempts: 100,
      retryDelay: 250,
    }),
    // Short times, so that a fault of a few seconds outlasts them.
    annals.EventSourcingModule.forRoot({
      migrate: true,
      subscriptions: { leaseMs: 1500 },
      databaseTimeoutMs: 2500,
      scheduling: { leaseMs: 1500, pollMs: 250, backoffMs: 50 },
    }),
  ],
  providers: [...handlers, ...readModels.map(({ projection }) => projection), Register, Wires],
})(Bank);

const app = await NestFactory.createApplicationContext(Bank, {
  logger: ['error', 'warn'],
  abortOnError: false,
});
const commands = app.get(annals.Commands);

// Counted for the report, which would otherwise not show that a run had tried no chain.
const chaining = app.get(Chaining);
const review = chaining.review.bind(chaining);
chaining.review = (unit) => {
  if (unit.predecessor) process.send({ chained: true });
  review(unit);
};

const requests = {
  command: ({ name, fields, attempt }) =>
    annals.withMetadata({ correlationId: attempt }, () =>
      commands.execute(commands.build(name, fields), { idempotencyKey: fields.ref }),
    ),
  rebuild: ({ name }) => app.get(annals.Projections).rebuild([name]),
  subscribers: () => app.get(annals.Subscriptions).status(),
  async verify() {
    const findings = [];
    await app.get(Verifier).run(({ check, streamId, projection, message }) => {
      findings.push(`${check} ${streamId ?? projection}: ${message}`);
    });
    return findings;
  },
};

process.on('message', async ({ id, request, ...parameters }) => {
  try {
    process.send({ id, value: await requests[request](parameters) });
  } catch (error) {
    process.send({ id, error: { kind: error.kind, code: error.code ?? error.name, message: error.message } });
  }
});
process.send({ ready: true });
