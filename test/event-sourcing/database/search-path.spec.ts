import { afterEach, beforeEach, expect, it } from '@jest/globals';
import { Entity, PrimaryColumn } from 'typeorm';
import { Projection } from '../../../src/event-sourcing/index.js';
import { createDatabase, query, type TestDatabase } from '../../support/database.js';
import { startHost } from '../../support/host.js';

@Entity()
class Plain {
  @PrimaryColumn('text') id!: string;
}

@Projection({ name: 'plain', version: 1, entities: [Plain] })
class Plains {}

let database: TestDatabase;
beforeEach(async () => void (database = await createDatabase()));
afterEach(() => database.drop());

const start = async (settings: object) =>
  (await startHost(database.url, { providers: [Plains], entities: [Plain], ...settings })).close();

async function expectTablesInPublic() {
  expect(
    await query(database.url, `SELECT schemaname FROM pg_tables WHERE tablename IN ('migrations', 'plain')`),
  ).toEqual([{ schemaname: 'public' }, { schemaname: 'public' }]);
}

// The role of the test servers is named annals, like the library's schema.
it.each([
  ['migrate', {}],
  ["TypeORM's migrationsRun", { options: { migrate: false }, typeorm: { migrationsRun: true } }],
])('starts again under a role that is named like the schema, with %s', async (_, settings) => {
  await start(settings);
  await start(settings);
  await expectTablesInPublic();
});

it("starts without the role's settings, which a dump leaves out", async () => {
  await start({ providers: [] });
  await query(
    database.url,
    `ALTER ROLE CURRENT_USER IN DATABASE ${new URL(database.url).pathname.slice(1)} RESET ALL`,
  );
  await start({});
  await start({ options: { migrate: false } });
  await expectTablesInPublic();
});
