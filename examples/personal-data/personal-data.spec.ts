import { randomUUID } from 'node:crypto';
import { expect, it } from '@jest/globals';
import type { INestApplication } from '@nestjs/common';
import { CommandBus } from '@nestjs/cqrs';
import { TypeOrmModule } from '@nestjs/typeorm';
import { CommandLog, EventLog } from 'nestjs-annals';
import { DataSource } from 'typeorm';
import { runApp } from '../run-app.js';
import { CardRow, Cards, OrderCard, OrderCardHandler } from './cards.js';
import { EraseHolder, EraseHolderHandler } from './erase-holder.js';

let app: INestApplication;
runApp(
  {
    imports: [TypeOrmModule.forFeature([CardRow])],
    providers: [OrderCardHandler, EraseHolderHandler, Cards],
  },
  {},
  (started) => (app = started),
);

const read = async () => ({
  event: (await app.get(EventLog).read({})).items[0].data,
  command: (await app.get(CommandLog).read({ name: 'OrderCard' })).items[0].data,
  row: (await app.get(DataSource).manager.find(CardRow))[0],
});

it('stores marked fields encrypted, and erases them everywhere', async () => {
  const [holderId, address, pin] = [randomUUID(), '1 Quay Street', 'pin 4711'];
  const order = () => app.get(CommandBus).execute(OrderCard.of({ holderId, address, pin }));
  await order();

  const stored = JSON.stringify(
    await app.get(DataSource).query('SELECT e::text, c::text FROM annals.events e, annals.commands c'),
  );
  expect(stored).toContain(holderId);
  expect(stored).not.toMatch(/Quay Street|pin 4711/);
  expect(await read()).toMatchObject({
    event: { address, pin: '[filtered]' },
    command: { address, pin: '[filtered]' },
    row: { address },
  });

  await app.get(CommandBus).execute(EraseHolder.of({ holderId }));

  expect(await read()).toMatchObject({
    event: { holderId, address: null, pin: null },
    command: { address: null },
    row: { holderId, address: null },
  });
  await expect(order()).rejects.toMatchObject({ code: 'subject-erased' });
});
