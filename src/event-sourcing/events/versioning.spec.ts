import { afterEach, expect, it, jest } from '@jest/globals';

afterEach(() => void jest.resetModules());

/** Declarations last as long as their module, so each case has a new one. */
async function start(declare: (library: any) => void) {
  const library = await import('../index.js');
  const { NestFactory } = await import('@nestjs/core');
  declare(library);
  const root = library.EventSourcingModule.forRoot({ store: new library.InMemoryEventStore() });
  await (await NestFactory.createApplicationContext(root, { abortOnError: false, logger: false })).close();
}

const same = (fields: object) => fields;

it.each<[object, RegExp]>([
  [{ version: 4, upcasters: { 1: same, 3: same } }, /a.A has no upcaster from version 2 to 3/],
  [{ version: 2 }, /no upcaster from version 1 to 2/],
  [{ upcasters: { 1: same } }, /upcasters\[1\] would never run/],
  [{ version: 0 }, /has the version 0/],
  [{ aliases: ['a b'] }, /An alias of a.A/],
])('does not start with the versioning %j', async (options, message) => {
  await expect(start(({ DomainEvent }) => DomainEvent('a.A', options)(class A {}))).rejects.toThrow(message);
});

it.each<[string, object, RegExp]>([
  ['a.Old', {}, /without `into`/],
  ['a.Old', { into: [{ type: 'a.None', version: 1, fields: same }] }, /"a.None", which nothing declares/],
  ['a.Old', { into: [{ type: 'a.A', version: 2, fields: same }] }, /version 2 of a.A/],
  ['a.Old', { into: [{ type: 'a.Old', version: 1, fields: same }] }, /retired into itself/],
  ['a.Alias', { into: [] }, /A and retireEvent\('a.Alias'\) claim/],
])('does not start when %s is retired with %j', async (name, options, message) => {
  const declare = ({ DomainEvent, retireEvent }: any) => {
    DomainEvent('a.A', { aliases: ['a.Alias'] })(class A {});
    retireEvent(name, options);
  };
  await expect(start(declare)).rejects.toThrow(message);
});
