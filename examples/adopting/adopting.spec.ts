import { afterEach, beforeEach, expect, it } from '@jest/globals';
import type { INestApplicationContext, Type } from '@nestjs/common';
import { Test } from '@nestjs/testing';
import { TypeOrmModule } from '@nestjs/typeorm';
import { annalsMigrations, Commands, EventLog, EventSourcingModule } from 'nestjs-annals';
import { readFileSync } from 'node:fs';
import pg from 'pg';
import { createDatabase, query, type TestDatabase } from '../../test/support/database.js';
import { eventually } from '../../test/support/eventually.js';
import { CutOverOrders } from './cut-over-orders.js';
import { importOrders } from './import-orders.js';
import { OrderList, OrderRow } from './order-list.projection.js';
import { OrderEntity } from './order.entity.js';
import { OrderImported, OrderPaid, OrderPlaced } from './order.events.js';
import { Orders } from './orders.js';
import { PayOrder, PayOrderHandler } from './pay-order.js';
import { PlaceOrder, PlaceOrderHandler } from './place-order.js';

class WithoutRows extends CutOverOrders {
  override writeRow = () => Promise.resolve();
}

let database: TestDatabase;
let apps: INestApplicationContext[];

const sql = (text: string) => query(database.url, text);
const sqlFile = (name: string) => sql(readFileSync(new URL(name, import.meta.url), 'utf8'));
const pay = (app: INestApplicationContext, orderId: number) =>
  app.get(Commands).execute(PayOrder.of({ orderId }));
const place = (app: INestApplicationContext, total: number) =>
  app.get(Commands).execute(PlaceOrder.of({ total }));
const historyOf = async (app: INestApplicationContext, id: number) =>
  (await app.get(EventLog).read({ streamId: `order-${id}` })).items.map(({ data }) => data);

async function deploy(orders: Type<Orders>, ...projections: Type[]) {
  const module = await Test.createTestingModule({
    imports: [
      TypeOrmModule.forRoot({
        type: 'postgres',
        driver: pg,
        url: database.url,
        entities: [OrderEntity, ...(projections.length > 0 ? [OrderRow] : [])],
        migrations: [...annalsMigrations],
      }),
      EventSourcingModule.forRoot({ migrate: true }),
    ],
    providers: [{ provide: Orders, useClass: orders }, PlaceOrderHandler, PayOrderHandler, ...projections],
  }).compile();
  apps.push(module);
  return module.init();
}

beforeEach(async () => {
  apps = [];
  database = await createDatabase();
  await sql(`CREATE TABLE orders (id serial PRIMARY KEY, total int NOT NULL, paid bool NOT NULL DEFAULT false);
             INSERT INTO orders (total, paid) VALUES (10, false), (20, true), (30, false)`);
});

afterEach(async () => {
  for (const app of apps) await app.close();
  await database.drop();
});

it('imports a row when a command first meets it, and writes both', async () => {
  const app = await deploy(Orders);
  await pay(app, 1);

  expect(await historyOf(app, 1)).toEqual([new OrderImported(1, 10, false), new OrderPaid(1)]);
  expect(await sql('SELECT paid FROM orders WHERE id = 1')).toEqual([{ paid: true }]);
  await expect(pay(app, 2)).rejects.toMatchObject({ code: 'already-paid' });
  await expect(pay(app, 9)).rejects.toMatchObject({ code: 'not-found' });
});

it('shares the ids with the old code', async () => {
  const app = await deploy(Orders);

  expect(await place(app, 40)).toBe(4);
  expect(await sql('INSERT INTO orders (total) VALUES (50) RETURNING id')).toEqual([{ id: 5 }]);
  expect(await historyOf(app, 4)).toEqual([new OrderPlaced(4, 40)]);
});

it('stores no event if the row is refused', async () => {
  const app = await deploy(Orders);
  await sql('ALTER TABLE orders ADD CONSTRAINT unpaid CHECK (id <> 1 OR NOT paid)');

  await expect(pay(app, 1)).rejects.toThrow('unpaid');
  expect(await historyOf(app, 1)).toEqual([]);
});

it('imports each row once, though two imports and commands run side by side', async () => {
  await sql('INSERT INTO orders (total) SELECT generate_series(4, 120)');
  const [one, two] = [await deploy(Orders), await deploy(Orders)];
  const paying = async () => {
    for (let id = 3; id <= 120; id += 3) await pay(two, id);
  };
  await Promise.all([importOrders(one), importOrders(two), paying()]);

  expect(await sql('SELECT type, count(*)::int FROM annals.events GROUP BY type ORDER BY type')).toEqual([
    { type: 'shop.OrderImported', count: 120 },
    { type: 'shop.OrderPaid', count: 40 },
  ]);
  expect(await importOrders(one)).toBe(0);
});

it('waits for old code that is changing the row', async () => {
  const app = await deploy(Orders);
  const old = new pg.Client(database.url);
  await old.connect();
  await old.query('BEGIN; UPDATE orders SET total = 11 WHERE id = 1');

  const paid = pay(app, 1);
  const waiting =
    "SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'";
  await eventually(async () => expect(await sql(waiting)).toHaveLength(1));
  await old.query('COMMIT');
  await Promise.all([paid, old.end()]);

  expect(await historyOf(app, 1)).toEqual([new OrderImported(1, 11, false), new OrderPaid(1)]);
});

it('catches up after a return to the old code', async () => {
  const app = await deploy(Orders, OrderList);
  expect(await importOrders(app)).toBe(3);
  await sql('UPDATE orders SET total = 31 WHERE id = 3; INSERT INTO orders (total) VALUES (40)');
  expect(await sqlFile('differences.sql')).toEqual([{ id: 3 }, { id: 4 }]);

  expect(await importOrders(app)).toBe(2);
  expect(await sqlFile('differences.sql')).toEqual([]);
});

it('cuts over while nodes of both kinds serve, and then decides from the events alone', async () => {
  const before = await deploy(Orders);
  await importOrders(before);
  const after = await deploy(CutOverOrders, OrderList);

  await pay(before, await place(after, 40));
  await pay(after, await place(before, 50));
  expect(await importOrders(before)).toBe(0);
  await eventually(async () => expect(await sqlFile('differences.sql')).toEqual([]));

  await sql('UPDATE orders SET paid = false WHERE id = 2');
  await expect(pay(after, 2)).rejects.toMatchObject({ code: 'already-paid' });
});

it('fills the old table again after it was no longer written', async () => {
  const app = await deploy(WithoutRows, OrderList);
  await importOrders(app);
  await pay(app, 1);
  await place(app, 40);
  expect(await sqlFile('differences.sql')).toEqual([{ id: 1 }, { id: 4 }]);

  await sqlFile('way-back.sql');

  expect(await sqlFile('differences.sql')).toEqual([]);
  expect(await sql('INSERT INTO orders (total) VALUES (50) RETURNING id')).toEqual([{ id: 5 }]);
});

it('goes on giving ids after the old table is dropped', async () => {
  const app = await deploy(WithoutRows, OrderList);
  await importOrders(app);
  await sql('ALTER SEQUENCE orders_id_seq OWNED BY NONE; DROP TABLE orders');

  expect(await place(app, 40)).toBe(4);
  await pay(app, 1);
  expect(await sql('SELECT id FROM shop.order_list WHERE paid ORDER BY id')).toEqual([{ id: 1 }, { id: 2 }]);
});

it('does not let a projection take a table that has rows from elsewhere', async () => {
  await sql('CREATE SCHEMA shop; CREATE TABLE shop.order_list AS TABLE orders');

  await expect(deploy(Orders, OrderList)).rejects.toThrow('rows that no projection wrote');
  expect(await sql('TABLE shop.order_list')).toHaveLength(3);
});
