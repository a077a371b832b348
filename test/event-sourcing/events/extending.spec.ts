import { expect, it } from '@jest/globals';
import { Test } from '@nestjs/testing';
import { gunzipSync, gzipSync } from 'node:zlib';
import { DataSource, Entity, PrimaryColumn } from 'typeorm';
import {
  DomainEvent,
  EventLog,
  EventNames,
  EventSourcingModule,
  EventStore,
  InMemoryEventStore,
  On,
  PersonalData,
  Projection,
  Serialization,
  type EventSourcingOptions,
  type JsonObject,
  type ProjectionContext,
  type SerializerStep,
  type ValueType,
  type Write,
} from '../../../src/event-sourcing/index.js';
import { twoNodes } from '../store/nodes.js';
import { Noted } from '../store/notes.js';
import { storeOld } from './old-rows.js';

class Money {
  constructor(
    readonly cents: bigint,
    readonly currency: string,
  ) {}
}

const money: ValueType<Money, { cents: bigint; currency: string }> = {
  name: 'Money',
  is: (value) => value instanceof Money,
  encode: ({ cents, currency }) => ({ cents, currency }),
  decode: ({ cents, currency }) => new Money(cents, currency),
};

class Gzip implements SerializerStep {
  readonly name = 'gzip';
  #packed = 0;

  packed() {
    return this.#packed;
  }

  async encode(data: JsonObject) {
    const text = JSON.stringify(data);
    if (text.length < 200) return undefined;
    this.#packed++;
    return { gzip: gzipSync(text).toString('base64') };
  }

  decode({ gzip }: JsonObject) {
    return JSON.parse(gunzipSync(Buffer.from(gzip as string, 'base64')).toString());
  }
}

const wrap: SerializerStep = {
  name: 'wrap',
  encode: (body) => ({ body }),
  decode: ({ body }) => body as JsonObject,
};

class Registry extends EventNames {
  #types = new Map<string, any>();

  register(type: any) {
    this.#types.set(`plugin.${type.name}`, type);
    return this;
  }

  nameOf(type: any) {
    return this.#types.has(`plugin.${type.name}`) ? `plugin.${type.name}` : undefined;
  }

  typeOf(name: string) {
    return this.#types.get(name.replace('legacy.', 'plugin.'));
  }

  override aliasesOf(type: any) {
    return [`legacy.${type.name}`];
  }
}

class Tagged {
  constructor(readonly tag: string) {}
}

@Entity()
class Tag {
  @PrimaryColumn('text') tag!: string;
}

@Projection({ name: 'tags', version: 1, entities: [Tag] })
class Tags {
  @On(Tagged)
  tagged({ tag }: Tagged, { rows }: ProjectionContext) {
    rows.insert(Tag, { tag });
  }
}

const gzip = new Gzip();
const registry = new Registry().register(Tagged);
const nodes = twoNodes({
  providers: [Tags],
  entities: [Tag],
  options: { valueTypes: [money], serializerSteps: [gzip, wrap], eventNames: registry },
});
const long = 'x'.repeat(300);
const read = async (streamId: string, more = {}) =>
  (await nodes.all({ streamId, ...more })).map(({ data }) => data);
const stored = async (streamId: string) =>
  (
    (await nodes.sql('SELECT data FROM annals.events WHERE stream_id = $1 ORDER BY version', [
      streamId,
    ])) as any[]
  ).map(({ data }) => data);
const inMemory = async (options: EventSourcingOptions) =>
  (
    await Test.createTestingModule({
      imports: [EventSourcingModule.forRoot({ store: new InMemoryEventStore(), ...options })],
    }).compile()
  ).init();

it('stores value types as plain JSON and gives instances back, however they are nested', async () => {
  const event = new Noted(new Map([['total', [new Money(5n, 'EUR')]]]));
  await nodes.append('money', event);
  expect(await stored('money')).toEqual([
    { body: { value: [['total', [{ cents: '5', currency: 'EUR' }]]] } },
  ]);
  const [{ value }] = (await read('money')) as any[];
  expect(value.get('total')).toStrictEqual([new Money(5n, 'EUR')]);
});

it('runs steps in order, and undoes just those that each row went through', async () => {
  await storeOld(nodes, 'steps', [['test.Noted', 1, { value: 'before' }]]);
  await nodes.append('steps', new Noted('short'), new Noted([long, 7n]));
  expect(await stored('steps')).toEqual([
    { value: 'before' },
    { body: { value: 'short' } },
    { body: { gzip: expect.any(String) } },
  ]);
  expect(await read('steps')).toEqual([new Noted('before'), new Noted('short'), new Noted([long, 7n])]);
  expect(await read('steps', { data: { value: [long] } })).toEqual([new Noted([long, 7n])]);
});

it('keeps personal fields and their subject away from steps', async () => {
  @DomainEvent('test.Signed', { personal: ['name'], subject: 'by' })
  class Signed {
    constructor(
      readonly by: string,
      readonly name: string,
      readonly text: string,
    ) {}
  }
  await nodes.append('signed', new Signed('u1', 'Ann Example', 'hello'));
  const [row] = await stored('signed');
  expect(row.body).toEqual({ text: 'hello' });
  expect(await read('signed')).toEqual([new Signed('u1', 'Ann Example', 'hello')]);
  expect(JSON.stringify(row)).not.toContain('Ann Example');
  await nodes.host().get(PersonalData).erase('u1');
  expect(await read('signed')).toEqual([{ by: 'u1', name: null, text: 'hello' }]);
});

it('names a step that a row needs and the host lacks', async () => {
  await storeOld(nodes, 'lost', [['test.Noted', 1, {}, [[[], 'step:zstd']]]]);
  await expect(read('lost')).rejects.toThrow(/position \d+ was stored through the step "zstd"/);
});

it('stores nothing when a step gives what cannot be stored', async () => {
  const app = await inMemory({ serializerSteps: [{ ...wrap, encode: () => ({ body: '\0' }) }] });
  await expect(app.get(EventLog).append({ type: 'note', id: 'a' }, new Noted(1))).rejects.toThrow(
    /step wrap could not encode "test.Noted".*body contains NUL/,
  );
  expect((await app.get(EventLog).read()).items).toEqual([]);
  await app.close();
});

it('projects events that only the host has names for', async () => {
  await nodes.append('tags', new Tagged('new'));
  expect(await nodes.host().get(DataSource).manager.find(Tag)).toEqual([{ tag: 'new' }]);
});

it('takes types that are registered after the start', async () => {
  class Late {
    constructor(readonly n: number) {}
  }
  await storeOld(nodes, 'late', [['legacy.Late', 1, { n: 1 }]]);
  await expect(read('late')).rejects.toMatchObject({ code: 'unknown-event' });
  await expect(nodes.append('late', new Late(2))).rejects.toMatchObject({ code: 'not-an-event' });
  nodes.host().get<Registry>(EventNames).register(Late);
  await nodes.append('late', new Late(2));
  expect(await read('late', { types: [Late] })).toStrictEqual([new Late(1), new Late(2)]);
});

it('refuses a name that would be read back as another class', async () => {
  await expect(nodes.append('twin', new (class Tagged {})())).rejects.toMatchObject({ code: 'invalid-name' });
});

it('gives back the very objects that the host supplied', async () => {
  class CountingStore extends InMemoryEventStore {
    #writes = 0;
    writes() {
      return this.#writes;
    }
    override write(write: Write) {
      this.#writes++;
      return super.write(write);
    }
  }
  const [store, step] = [new CountingStore(), new Gzip()];
  const app = await inMemory({ store, eventNames: registry, serializerSteps: [step], valueTypes: [money] });
  await app.get(EventLog).append({ type: 'note', id: 'a' }, new Noted(long));
  expect(app.get(EventStore)).toBe(store);
  expect(app.get(EventNames)).toBe(registry);
  expect(app.get(Serialization).serializerSteps[0]).toBe(step);
  expect(app.get(Serialization).valueTypes[0]).toBe(money);
  expect([store.writes(), step.packed()]).toEqual([1, 1]);
  await app.close();
});

it.each<[any, RegExp]>([
  [{ valueTypes: [{ ...money, name: 'Date' }] }, /already a value type "Date"/],
  [{ valueTypes: [{ ...money, name: 'encrypted' }] }, /reserved/],
  [{ valueTypes: [{ ...money, name: 'step:gzip' }] }, /reserved/],
  [{ serializerSteps: [wrap, wrap] }, /already a serializer step "wrap"/],
  [{ serializerSteps: [{ name: 'half', encode() {} }] }, /half has no method decode/],
])('does not start with %j', async (options, message) => {
  await expect(inMemory(options)).rejects.toThrow(message);
});
