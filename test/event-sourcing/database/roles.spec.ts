import { expect, it } from '@jest/globals';
import { Projections } from '../../../src/event-sourcing/index.js';
import { eventually } from '../../support/eventually.js';
import type { Host } from '../../support/host.js';
import { greeted, hostsPerTest, open } from './hosts.js';

const hosts = hostsPerTest();
const { sql, start, role } = hosts;

async function expectToWork(host: Host) {
  await open(host, 'a');
  await eventually(() => expect(greeted).toEqual(['a']));
  expect(await sql('SELECT total FROM bank.balances')).toEqual([{ total: 0 }]);
}

it('migrates into schemas that were made for a role which may not make any', async () => {
  const { name, url } = await role();
  await sql(`CREATE SCHEMA annals AUTHORIZATION ${name}; CREATE SCHEMA bank AUTHORIZATION ${name};
             GRANT CREATE ON SCHEMA public TO ${name}`);
  await expectToWork((await start({}, url)).host);
});

it('runs and rebuilds with the documented grants, on tables that another role has migrated', async () => {
  await (await start({ providers: [] })).close();
  const { name, url } = await role();
  await sql(`GRANT CREATE ON DATABASE ${hosts.name()} TO ${name};
             GRANT USAGE ON SCHEMA annals TO ${name};
             GRANT SELECT, INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA annals TO ${name};
             GRANT ALL ON ALL SEQUENCES IN SCHEMA annals TO ${name};
             GRANT SELECT ON migrations TO ${name}`);
  const { host } = await start({ options: { migrate: false } }, url);
  await host.get(Projections).rebuild(['bank.balances']);
  await expectToWork(host);
});

it("takes on the role that the pool's onConnect sets, for its subscribers too", async () => {
  const owner = await role();
  const { url } = await role(`NOINHERIT IN ROLE ${owner.name}`);
  await sql(`ALTER DATABASE ${hosts.name()} OWNER TO ${owner.name}`);
  const onConnect = (client: any) => client.query(`SET ROLE ${owner.name}`);
  await expectToWork((await start({ typeorm: { extra: { onConnect } } }, url)).host);
});
