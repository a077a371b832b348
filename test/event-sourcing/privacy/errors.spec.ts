import { EventsHandler } from '@nestjs/cqrs';
import { inspect } from 'node:util';
import { Entity, PrimaryColumn } from 'typeorm';
import { DomainEvent, EventLog, On, Projection, Projections } from '../../../src/event-sourcing/index.js';
import { createDatabase, query, type TestDatabase } from '../../support/database.js';
import { eventually } from '../../support/eventually.js';
import { startHost, type Host } from '../../support/host.js';

@DomainEvent('guests.Arrived', {
  personal: ['name'],
  secret: ['pin'],
  version: 2,
  upcasters: {
    1: (fields: any) => {
      const { surname } = fields;
      delete fields.surname;
      throw new Error(`Cannot split ${surname}`);
    },
  },
})
class Arrived {
  constructor(
    readonly name: string,
    readonly pin: string,
  ) {}
}

let failing: 'projection' | 'handler' | undefined;

@Entity()
class GuestRow {
  @PrimaryColumn('text') id!: string;
}

@Projection({ name: 'guests', version: 1, entities: [GuestRow] })
class Guests {
  @On(Arrived)
  arrived({ name, pin }: Arrived) {
    if (failing === 'projection') throw new Error(`No room for ${name} with ${pin}`);
  }
}

@EventsHandler(Arrived)
class Greeter {
  handle({ name }: Arrived) {
    if (failing === 'handler') throw new Error(`Cannot greet ${name}`);
  }
}

const CONFIDENTIAL = /Zebulon|x9y8z7/i;
const logged: unknown[] = [];
let database: TestDatabase;
let host: Host;

const arrive = () => host.get(EventLog).append({ type: 'guest', id: 'g' }, new Arrived('Zebulon', 'x9y8z7'));
const asPrinted = (work: Promise<unknown>) => work.catch((error) => inspect(error));

beforeAll(async () => {
  database = await createDatabase();
  host = await startHost(database.url, { entities: [GuestRow], providers: [Guests, Greeter] });
  host.useLogger({ log() {}, warn() {}, error: (...parts) => logged.push(parts) });
});
afterAll(async () => {
  await host.close();
  await database.drop();
});
beforeEach(() => void (failing = undefined));

it("keeps an event's marked values out of the log when a plain handler fails", async () => {
  failing = 'handler';
  await arrive();
  await eventually(() => expect(String(logged)).toMatch(/Cannot greet.*Greeter\.handle/s));
  expect(String(logged)).not.toMatch(CONFIDENTIAL);
});

it('keeps them out of the error of an inline projection, and out of its cause', async () => {
  failing = 'projection';
  const printed = await asPrinted(arrive());
  expect(printed).toMatch(/No room for.*Guests\.arrived/s);
  expect(printed).not.toMatch(CONFIDENTIAL);
});

it('keeps them out of the error that a failed rebuild stores', async () => {
  await arrive();
  failing = 'projection';
  await expect(host.get(Projections).rebuild(['guests'])).rejects.toMatchObject({
    code: 'projection-failed',
  });
  const { error } = await host.get(Projections).statusOf('guests');
  expect(error).toMatch(/No room for \[filtered\] with \[filtered\]$/);
});

it("keeps an old event's values out of the error of its upcaster", async () => {
  await query(
    database.url,
    `INSERT INTO annals.events (recorded_at, id, version, schema_version, stream_id, stream_type, type, data, metadata)
     VALUES (now(), gen_random_uuid(), 1, 1, 'old', 'guest', 'guests.Arrived', '{"surname": "Zebulon"}', '{}')`,
  );
  const printed = await asPrinted(host.get(EventLog).read({ streamId: 'old' }));
  expect(printed).toContain('Cannot split');
  expect(printed).not.toMatch(CONFIDENTIAL);
});

it('keeps a value out of the error of the value type that cannot take it', async () => {
  await query(
    database.url,
    `INSERT INTO annals.events (recorded_at, id, version, schema_version, stream_id, stream_type, type, data, encoding, metadata)
     VALUES (now(), gen_random_uuid(), 1, 2, 'odd', 'guest', 'guests.Arrived', '{"pin": "x9y8z7"}', '[[["pin"], "bigint"]]', '{}')`,
  );
  const printed = await asPrinted(host.get(EventLog).read({ streamId: 'odd' }));
  expect(printed).toContain('Cannot convert');
  expect(printed).not.toMatch(CONFIDENTIAL);
});
