import { afterEach, beforeEach, expect, it } from '@jest/globals';
import { createDatabase, query, type TestDatabase } from '../support/database.js';
import type { Folder } from './support/folder.js';
import { newNestProject } from './support/nest-project.js';

const EVERY_KIND = [
  'context bank',
  'aggregate Account',
  'event MoneyDeposited',
  'command bank/account/DepositMoney',
  'projection bank/balances',
  'process-manager welcome',
];

const id = '0193e8a0-0000-7000-8000-000000000001';

let database: TestDatabase;
beforeEach(async () => void (database = await createDatabase()));
afterEach(() => database.drop());

/** Starts the built application with a route for the generated command, and calls that. */
async function createAccount(project: Folder) {
  project.write('.env', `DATABASE_URL=${database.url}\n`);
  project.write(
    'serve.mjs',
    `import { NestFactory } from '@nestjs/core';
import { CommandBus } from '@nestjs/cqrs';
import { AppModule } from './dist/app.module.js';
import { CreateAccount } from './dist/bank/account/create-account.js';

const app = await NestFactory.create(AppModule);
await app.listen(0, '127.0.0.1');
await app.get(CommandBus).execute(CreateAccount.of({ accountId: '${id}' }));
await app.close();
`,
  );
  await project.run('node serve.mjs', {
    DATABASE_URL: project.has('src/database-options.ts') ? undefined : database.url,
  });
  expect(await query(database.url, 'SELECT id FROM bank.balances')).toEqual([{ id }]);
}

it.each([
  ['esm', 'npx annals init', 'npx annals generate'],
  ['cjs', 'npx nest add nestjs-annals --skip-install', 'npx nest g -c nestjs-annals'],
] as const)('a new %s project works after `%s` and `%s` of every kind', async (format, init, generate) => {
  const project = await newNestProject(format);
  await project.run(init);
  expect(await project.run('npx annals init')).toContain('Nothing was changed.');
  await project.run('npm install');
  for (const what of EVERY_KIND) await project.run(`${generate} ${what}`);

  const again = await project.attempt(`${generate} aggregate bank/account`);
  expect(again).toMatchObject({ code: 1, stderr: expect.stringContaining('stored name bank.Account') });

  await project.run('npx prettier --check src');
  await project.run('npm run lint -- --deny-warnings');
  const tests = await project.attempt('npm test');
  expect(tests.stdout + tests.stderr).toMatch(/Tests:? +14 passed/);
  expect(tests.code).toBe(0);
  await project.run('npm run build');
  await createAccount(project);
  expect(await project.run('npx annals migrate --app dist/app.module.js')).toContain('up to date');
  expect(await project.run('npx annals events list --app dist/app.module.js')).toContain(
    'bank.AccountCreated',
  );
});

it("a CRUD project keeps its migrations, and gets the library's", async () => {
  const project = await newNestProject('cjs');
  project.write(
    'src/migrations/1700000000000-users.ts',
    `import type { MigrationInterface, QueryRunner } from 'typeorm';
export class Users1700000000000 implements MigrationInterface {
  up = (runner: QueryRunner) => runner.query('CREATE TABLE users (id int)');
  down = (runner: QueryRunner) => runner.query('DROP TABLE users');
}`,
  );
  project.write(
    'src/data-source.ts',
    `import { DataSource, type DataSourceOptions } from 'typeorm';
export const options: DataSourceOptions = {
  type: 'postgres',
  url: process.env.DATABASE_URL,
  migrations: [__dirname + '/migrations/*.js'],
};
export default new DataSource(options);`,
  );
  project.write(
    'src/app.module.ts',
    `import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { options } from './data-source';
@Module({ imports: [TypeOrmModule.forRoot(options)] })
export class AppModule {}`,
  );

  expect(await project.run('npx annals init')).toContain('npx annals migrate --app dist/app.module.js');
  await project.run('npx annals generate projection bank/account/balances');
  await project.run('npm run build');
  const applied = await project.run('npx annals migrate --app dist/app.module.js', {
    DATABASE_URL: database.url,
  });

  expect(applied).toMatch(/Users1700000000000\n.*CreateEventStore/);
  await createAccount(project);
});
