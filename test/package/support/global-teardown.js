import fs from 'node:fs';
import stopPostgres from '../../support/global-teardown.js';

export default async function tearDown() {
  await stopPostgres();
  const workspace = process.env.PACKAGE_TEST_WORKSPACE;
  if (process.env.PACKAGE_TEST_KEEP) console.error(`The projects are kept in ${workspace}`);
  else fs.rmSync(workspace, { recursive: true, force: true });
}
