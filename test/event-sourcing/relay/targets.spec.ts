import { afterEach, describe, expect, it } from '@jest/globals';
import { connect } from '@nats-io/transport-node';
import { Controller, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import {
  ClientKafka,
  ClientProxyFactory,
  EventPattern,
  MessagePattern,
  Transport,
} from '@nestjs/microservices';
import { KafkaRequestSerializer } from '@nestjs/microservices/serializers/kafka-request.serializer.js';
import { randomUUID } from 'node:crypto';
import { of } from 'rxjs';
import { ClientProxyTarget, JetStreamTarget } from '../../../src/event-sourcing/relay/index.js';
import { eventually } from '../../support/eventually.js';
import { itWith } from '../../support/installed.js';
import { Broker, stopBrokers } from '../../support/nats.js';

const itWithNats = itWith('nats-server');
const open: any[] = [];
const closing = (thing) => (open.unshift(thing), thing);
const event = (more = {}): any => ({
  id: randomUUID(),
  type: 'a.Done',
  partitionkey: 's',
  data: {},
  ...more,
});
const target = (url, more = {}) =>
  closing(new JetStreamTarget({ url, stream: 'S', timeoutMs: 20_000, ...more }));
const unavailable = { kind: 'unavailable', code: 'broker-unavailable' };

afterEach(async () => {
  for (const thing of open.splice(0)) await thing.close();
  await stopBrokers();
});

describe('JetStream', () => {
  itWithNats('drops a repeat, also after the broker was killed', async () => {
    const broker = await new Broker().start();
    const [to, first] = [target(broker.url), event()];
    await to.publish(first);
    await to.publish(first);
    await broker.kill();
    await expect(to.publish(first)).rejects.toMatchObject(unavailable);
    await broker.start();
    await to.publish(first);

    const [only, ...rest] = await broker.messages('S');
    expect([only.subject, only.event, rest]).toEqual(['S.a.Done', first, []]);
    expect(only.headers.get('Nats-Msg-Id')).toBe(first.id);
    expect(only.headers.get('Content-Type')).toBe('application/cloudevents+json');
  });

  itWithNats('gives up on a frozen broker, and makes a lost stream again', async () => {
    const broker = await new Broker().start();
    const to = target(broker.url, { timeoutMs: 500 });
    const [first, second] = [event(), event()];
    await eventually(() => to.publish(first));
    broker.signal('SIGSTOP');
    // The signal takes a moment.
    await eventually(() => expect(to.publish(second)).rejects.toMatchObject(unavailable));
    await expect(to.publish(second)).rejects.toMatchObject(unavailable);
    await broker.kill();
    broker.loseFiles();
    await broker.start();
    await eventually(() => to.publish(second));
    expect(await broker.messages('S')).toMatchObject([{ event: second }]);
  });

  itWithNats('keeps any name as text in the subject', async () => {
    const broker = await new Broker().start();
    await target(broker.url).publish(event({ type: 'ü..* >\r\nPUB x.' }));
    expect(await broker.messages('S')).toMatchObject([{ subject: 'S.%C3%BC.%.%2A%20%3E%0D%0APUB%20x.%' }]);
  });

  itWithNats('names the limit that an event is over, and sends it once that is raised', async () => {
    const broker = await new Broker().start('max_payload: 4096');
    const [to, large] = [target(broker.url), event({ data: { text: 'x'.repeat(5000) } })];
    const over = (limit) => ({ code: 'too-large-for-broker', message: expect.stringContaining(limit) });
    await expect(to.publish(large)).rejects.toMatchObject(over('max_payload of 4096'));
    await broker.kill();
    await broker.start();
    await broker.manage((streams) => streams.update('S', { max_msg_size: 1000 }));
    await expect(to.publish(large)).rejects.toMatchObject(over('max_msg_size of the stream S'));
    await broker.manage((streams) => streams.update('S', { max_msg_size: -1 }));
    await to.publish(large);
    expect(await broker.messages('S')).toMatchObject([{ event: large }]);
  });

  itWithNats('lets the events that are under way finish when another is too large', async () => {
    const broker = await new Broker().start('max_payload: 4096');
    const [to, large] = [target(broker.url), event({ data: { text: 'x'.repeat(5000) } })];
    const answers = [event(), large, event()].map((one) => to.publish(one).catch(({ code }) => code));
    expect(await Promise.all(answers)).toEqual([undefined, 'too-large-for-broker', undefined]);
  });

  itWithNats("does not take a plain subscriber's reply for the stream's acknowledgement", async () => {
    const broker = await new Broker().start();
    await broker.manage((streams) => streams.add({ name: 'S', subjects: ['other.>'] }));
    const bystander = closing(await connect({ servers: broker.url }));
    bystander.subscribe('S.>', { callback: (_, message) => message.respond('{"isDisposed":true}') });
    await bystander.flush();
    await expect(target(broker.url).publish(event())).rejects.toThrow('answered in place of the stream S');
  });

  itWithNats('says so when an existing stream does not take its subjects', async () => {
    const broker = await new Broker().start();
    await broker.manage((streams) => streams.add({ name: 'S', subjects: ['other.>'] }));
    await expect(target(broker.url).publish(event())).rejects.toThrow('the stream S does not take S.>');
  });

  itWithNats('signs in with the URL, and never repeats its password', async () => {
    const broker = await new Broker().start('authorization { user: "u", password: "1p@ss" }');
    await target(broker.url.replace('//', '//u:1p%40ss@')).publish(event());
    const refused = target(broker.url.replace('//', '//u:hunter2@')).publish(event());
    await expect(refused).rejects.toThrow(/authorization/i);
    await expect(refused).rejects.not.toThrow('hunter2');
  });

  itWithNats('needs no right but to publish its subjects, once the stream is there', async () => {
    const broker = await new Broker().start();
    await broker.manage((streams) => streams.add({ name: 'S', subjects: ['S.>'] }));
    await broker.kill();
    const user = '{ user: "u", password: "p", permissions: { publish: "S.a.>", subscribe: "_INBOX.>" } }';
    await broker.start(`authorization { users: [${user}] }`);
    const to = target(broker.url.replace('//', '//u:p@'));
    await to.publish(event());
    await expect(to.publish(event({ type: 'b.Done' }))).rejects.toThrow(/Permissions Violation.*S.b.Done/);
    await broker.kill();
    await broker.start();
    expect(await broker.messages('S')).toHaveLength(1);
  });

  itWithNats('makes its stream on a server that allows only a short duplicate window', async () => {
    const broker = await new Broker().start('jetstream { limits { duplicate_window: "5m" } }');
    const [to, first] = [target(broker.url), event()];
    for (const same of [first, first]) await to.publish(same);
    expect(await broker.messages('S')).toHaveLength(1);
  });

  it.each([
    [{ url: 'http://u:hunter2@127.0.0.1' }, /^The NATS URL must be like nats:\/\/user:password@host:4222\.$/],
    [{ url: undefined }, /NATS URL/],
    [{ stream: 'a.b' }, /stream's name/],
    [{ subjectPrefix: 'a.>' }, /subjectPrefix/],
    [{ timeoutMs: 0 }, /timeoutMs/],
    [{ timeoutMs: Infinity }, /timeoutMs/],
  ])('refuses %j', (wrong, message) => {
    expect(() => target('nats://127.0.0.1', wrong)).toThrow(message);
  });
});

describe('ClientProxy', () => {
  let received: any[] = [];

  @Controller()
  class Receiver {
    @EventPattern('a.Done')
    done(message) {
      received.push(message);
    }

    @MessagePattern('asked')
    asked(message) {
      received.push(message);
      return true;
    }
  }

  @Module({ controllers: [Receiver] })
  class ReceiverModule {}

  async function serve(transport, options) {
    received = [];
    const service = await NestFactory.createMicroservice(ReceiverModule, {
      transport,
      options,
      logger: false,
    });
    await service.listen();
    return closing(service);
  }

  it('sends over TCP in order, and fails while nothing answers', async () => {
    const service = await serve(Transport.TCP, { host: '127.0.0.1', port: 0 });
    const options = { host: '127.0.0.1', port: service.unwrap().address().port };
    const client = closing(ClientProxyFactory.create({ transport: Transport.TCP, options }));
    const asking = new ClientProxyTarget(client, { pattern: 'asked', awaitReply: true, timeoutMs: 20_000 });
    const events = [event(), event(), event()];
    await new ClientProxyTarget(client).publish(events[0]);
    await eventually(() => expect(received).toHaveLength(1));
    for (const one of events.slice(1)) await asking.publish(one);
    expect(received).toEqual(events);

    const unheard = new ClientProxyTarget(client, { pattern: 'unheard', awaitReply: true });
    await expect(unheard.publish(event())).rejects.toMatchObject(unavailable);
    const small = new ClientProxyTarget(client, { maxBytes: 10 });
    await expect(small.publish(event())).rejects.toMatchObject({ code: 'too-large-for-broker' });
  });

  itWithNats('over core NATS, notices a missing receiver only when it awaits a reply', async () => {
    const options = { servers: [(await new Broker().start()).url] };
    const client = closing(ClientProxyFactory.create({ transport: Transport.NATS, options }));
    const asking = new ClientProxyTarget(client, { pattern: 'asked', awaitReply: true });
    const [lost, kept] = [event(), event()];
    await new ClientProxyTarget(client).publish(lost);
    await expect(asking.publish(kept)).rejects.toMatchObject(unavailable);
    await serve(Transport.NATS, options);
    await eventually(() => asking.publish(kept));
    expect(new Set(received.map(({ id }) => id))).toEqual(new Set([kept.id]));
  });

  it('refuses a time limit that a timer cannot hold', () => {
    const client = { emit: () => of(), send: () => of() };
    expect(() => new ClientProxyTarget(client, { timeoutMs: 2 ** 31 })).toThrow(/timeoutMs/);
  });

  it("makes a record that Nest's Kafka serializer keys by the stream", async () => {
    const records: any[] = [];
    const emit = (_topic, data) => of(records.push(new KafkaRequestSerializer().serialize(data)));
    const sent = event();
    await new ClientProxyTarget(Object.assign(Object.create(ClientKafka.prototype), { emit })).publish(sent);
    const headers = { 'content-type': 'application/cloudevents+json' };
    expect(records).toEqual([{ key: 's', value: JSON.stringify(sent), headers }]);
  });
});
