import type { AddressInfo, Server } from 'node:net';
import { afterAll, expect } from '@jest/globals';
import { Controller, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { CommandBus } from '@nestjs/cqrs';
import { EventPattern, Transport } from '@nestjs/microservices';
import type { CloudEvent } from 'nestjs-annals';
import { createDatabase } from '../../test/support/database.js';
import { eventually } from '../../test/support/eventually.js';
import { itWith } from '../../test/support/installed.js';
import { Broker, stopBrokers } from '../../test/support/nats.js';
import { OpenAccount } from '../bank/open-account.js';
import { startApp } from '../run-app.js';

const received: CloudEvent[] = [];

@Controller()
class Ledger {
  @EventPattern('bank')
  record(event: CloudEvent) {
    received.push(event);
  }
}

@Module({ controllers: [Ledger] })
class LedgerModule {}

afterAll(stopBrokers);

itWith('nats-server')('relays events to JetStream and through a Nest client', async () => {
  const broker = await new Broker().start();
  process.env.NATS_URL = broker.url;
  const { BankRelayModule, ledgerRelay } = await import('./relays.js');
  const options = { host: '127.0.0.1', port: 0 };
  const ledger = await NestFactory.createMicroservice(LedgerModule, {
    transport: Transport.TCP,
    options,
    logger: false,
  });
  await ledger.listen();
  const { port } = ledger.unwrap<Server>().address() as AddressInfo;
  const database = await createDatabase();
  const app = await startApp(database.url, { imports: [BankRelayModule, ledgerRelay(options.host, port)] });

  try {
    await app.get(CommandBus).execute(OpenAccount.of({ accountId: 'a', iban: 'NO93' }));

    const event = { source: '/bank', type: 'bank.AccountOpened', subject: 'a', data: { iban: 'NO93' } };
    await eventually(async () => {
      expect(await broker.messages('BANK')).toMatchObject([{ subject: 'events.bank.AccountOpened', event }]);
      expect(received).toMatchObject([event]);
    });
  } finally {
    await app.close();
    await Promise.all([ledger.close(), database.drop()]);
  }
});
