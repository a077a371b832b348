import { expect, it } from '@jest/globals';
import { runCli, Program, root } from '../../test/support/process.js';
import { appModule, manifest, SampleProject } from '../../test/support/sample-project.js';
import { planGenerate, type Kind } from './generate.js';
import { planInit } from './init/init.js';
import { filesOnDisk } from './project/files.js';

async function bank(files?: Record<string, string>) {
  const project = new SampleProject(files);
  await project.generate('aggregate', 'bank/account');
  return project;
}

it('makes the same project whether or not the context and the aggregate come first', async () => {
  const [stepwise, atOnce] = [new SampleProject(), new SampleProject()];
  await stepwise.generate('context', 'bank');
  await stepwise.generate('aggregate', 'Account');
  await stepwise.generate('command', 'DepositMoney');
  const { next } = await atOnce.generate('command', 'bank/account/deposit_money');

  expect(atOnce.contents()).toEqual(stepwise.contents());
  expect(atOnce.read('src/bank/bank.module.ts')).toContain('[CreateAccountHandler, DepositMoneyHandler]');
  expect(atOnce.read('src/app.module.ts')).toContain('imports: [BankModule]');
  expect(next).toContain('annals init');
});

it('asks which aggregate is meant, and takes its name alone', async () => {
  const project = await bank();
  await project.generate('aggregate', 'bank/loan');

  await expect(project.generate('event', 'bank/Paid')).rejects.toThrow('bank/account/paid, bank/loan/paid.');
  await project.generate('event', 'loan/Paid');
  expect(project.read('src/bank/loan/loan.events.ts')).toContain("@DomainEvent('bank.Paid')");
  expect(project.read('src/bank/loan/loan.ts')).toContain('@On(Paid)');
});

it("takes a command's fields from a method that the aggregate has", async () => {
  const project = await bank();
  const path = 'src/bank/account/account.ts';
  project.write(
    path,
    project.read(path)!.replace('create()', 'close(reason: string, fee: number) {}\ncreate()'),
  );

  expect((await project.generate('command', 'close-account')).paths).not.toContain(path);
  expect(project.read('src/bank/account/close-account.ts')).toMatch(
    /@IsNumber\(\) readonly fee!: number;[^]*account\.close\(reason, fee\)/,
  );
});

it('hides neither a keyword nor a method that every aggregate has', async () => {
  const project = new SampleProject();
  await project.generate('command', 'court/case/publish-case');

  expect(project.read('src/court/case/publish-case.ts')).toContain('loaded.publishCase()');
});

it("uses an existing feature's module, wherever it is", async () => {
  const project = new SampleProject({
    'src/modules/users/users.module.ts': '@Module({ providers }) export class UsersModule {}',
  });
  await project.generate('aggregate', 'users/profile');

  expect(project.read('src/modules/users/users.module.ts')).toContain('[...providers, CreateProfileHandler]');
  expect(project.read('src/app.module.ts')).toBe(appModule());
});

it('follows the runner and the options of nest-cli.json', async () => {
  const jest = await bank({
    'package.json': manifest({ devDependencies: { jest: '30', '@types/jest': '30' } }),
    'src/app.module.ts': appModule('', "import './a';\nimport { B } from './b';"),
    'nest-cli.json': '{ "generateOptions": { "baseDir": "modules", "specFileSuffix": "test" } }',
  });
  const spec = jest.read('src/modules/bank/account/account.test.ts');
  expect(spec).toContain("from './account';");
  expect(spec).not.toMatch(/vitest|globals/);

  const untested = await bank({ 'nest-cli.json': '{ "generateOptions": { "spec": false } }' });
  expect(Object.keys(untested.contents()).join()).not.toContain('spec');
});

it.each<[Kind, string, RegExp]>([
  ['context', '', /starts with a letter/],
  ['context', 'a/b', /too many parts/],
  ['context', 'annals', /schema annals is reserved/],
  ['context', 'app', /already has something else named AppModule/],
  ['context', 'Bank', /already exists/],
  ['aggregate', '../account', /starts with a letter/],
  ['aggregate', "bank/it's", /starts with a letter/],
  ['aggregate', 'bank/2fa', /starts with a letter/],
  ['aggregate', `bank/${'a'.repeat(41)}`, /40 characters/],
  ['aggregate', 'bank/promise', /JavaScript's own/],
  ['aggregate', 'shop/aggregate', /two things named Aggregate/],
  ['aggregate', 'bank/account', /already has the stored name bank.Account/],
  ['aggregate', 'shop/account', /command CreateAccount already exists/],
  ['command', 'apply', /already has a member named apply/],
  ['command', 'shop/pay', /Found no aggregate.*shop\/<aggregate>\/pay/],
  ['command', 'taken', /taken.spec.ts already exists, and is never overwritten/],
  ['event', 'AccountCreated', /already has the stored name/],
  ['process-manager', 'balances', /already has the stored name bank.balances/],
])('refuses the %s %j, and writes nothing', async (kind, name, reason) => {
  const project = await bank({ 'src/bank/account/taken.spec.ts': 'mine' });
  await project.generate('projection', 'balances');
  const before = project.contents();

  await expect(project.generate(kind, name)).rejects.toThrow(reason);
  expect(project.contents()).toEqual(before);
});

it('takes back what it wrote when a file cannot be written', async () => {
  const project = await bank({ 'src/bank/welcome': 'a file where the folder would be' });
  const before = project.contents();

  await expect(project.generate('process-manager', 'welcome')).rejects.toThrow(
    'Cannot write src/bank/welcome/',
  );
  expect(project.contents()).toEqual(before);
});

it('works in this repository', async () => {
  const { changes } = await planGenerate(filesOnDisk(root), 'command', 'crm/note/frame-note');

  expect(changes.map(({ path }) => path)).toContain('src/crm/note/frame-note.spec.ts');
  expect(changes[0].text).toContain("from '../../event-sourcing/index.js'");
  expect(await planInit(filesOnDisk(root))).toEqual({ changes: [], next: [] });
});

it('lists a dry run as JSON, and writes nothing', async () => {
  const project = new SampleProject();
  const before = project.contents();
  const args = ['generate', 'context', 'bank', '--dry-run', '--json'];

  const { stdout } = await new Program('src/cli/main.ts', { args, cwd: project.folder }).exited;

  expect(JSON.parse(stdout)).toMatchObject({
    created: ['src/bank/bank.module.ts', 'src/bank/index.ts'],
    updated: ['src/app.module.ts'],
    dryRun: true,
  });
  expect(project.contents()).toEqual(before);
});

it('refuses a folder that is no Nest project', async () => {
  expect(await runCli(['init', '--dry-run'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("Run this in a Nest project's folder"),
  });
});
