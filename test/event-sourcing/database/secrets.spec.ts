import { expect, it } from '@jest/globals';
import { inspect } from 'node:util';
import { Column, Entity, PrimaryColumn } from 'typeorm';
import {
  DomainEvent,
  EventStore,
  On,
  Projection,
  type ProjectionContext,
} from '../../../src/event-sourcing/index.js';
import { twoNodes } from '../store/nodes.js';
import { writeOf } from '../store/notes.js';

const SECRET = 'correct-horse';

@Entity()
class Credential {
  @PrimaryColumn('text') hash!: string;
  @Column('text') login!: string;
  @Column('uuid', { nullable: true }) owner!: string;
}

@DomainEvent('test.CredentialSet')
class CredentialSet {
  constructor(
    readonly row: Partial<Credential>,
    readonly find = false,
  ) {}
}

@Projection({ name: 'credentials', version: 1, entities: [Credential] })
class Credentials {
  @On(CredentialSet)
  async set({ row, find }: CredentialSet, { rows }: ProjectionContext) {
    if (find) await rows.find(Credential, row);
    rows.insert(Credential, row);
  }
}

const logged: unknown[] = [];
const methods = ['logQuery', 'logQueryError', 'logQuerySlow', 'logSchemaBuild', 'logMigration', 'log'];
const logger = Object.fromEntries(
  methods.map((name) => [
    name,
    (...line: unknown[]) => logged.push(line.slice(0, 3).map((part) => inspect(part, { depth: 1 }))),
  ]),
);
const nodes = twoNodes({
  providers: [Credentials],
  entities: [Credential],
  typeorm: { logging: 'all', logger },
});
const set = (row: object, find = false) => nodes.append('credentials', new CredentialSet(row, find));

it.each<[string, () => Promise<unknown>, RegExp]>([
  [
    'a duplicate key',
    () => set({ hash: SECRET, login: 'a' }).then(() => set({ hash: SECRET, login: 'b' })),
    /23505/,
  ],
  ['a missing value', () => set({ hash: `${SECRET}!` }), /23502/],
  ['a malformed value', () => set({ hash: 'h', login: 'a', owner: `"\n${SECRET}` }), /22P02/],
  ['a malformed condition', () => set({ owner: SECRET }, true), /22P02/],
  [
    'unreadable JSON',
    () =>
      nodes
        .host()
        .get(EventStore)
        .write(writeOf('raw', [`${SECRET}\0`])),
    /22P05/,
  ],
])("keeps values out of the error and of TypeORM's log after %s", async (_, fail, cause) => {
  const error: any = await fail().catch((thrown) => thrown);
  expect(error.message).toMatch(cause);
  expect(inspect(error, { depth: null, showHidden: true })).not.toContain(SECRET);
  expect(logged).not.toEqual([]);
  expect(JSON.stringify(logged)).not.toContain(SECRET);
});
