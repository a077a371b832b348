import { expect, it } from '@jest/globals';
import { execFile } from 'node:child_process';
import jestConfig from '../../../jest.config.js';

const FIXTURES = 'test/event-sourcing/testing/fixtures';

const node = (...args: string[]) =>
  new Promise<{ code: unknown; stdout: string; stderr: string }>((resolve) =>
    execFile(process.execPath, args, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    ),
  );

it('fails each Jest test that drops a scenario, at its line, and no other', async () => {
  const config = {
    ...jestConfig.projects[0],
    rootDir: process.cwd(),
    testMatch: [`**/${FIXTURES}/forgetful.ts`],
  };
  const jest = ['--experimental-vm-modules', 'node_modules/jest/bin/jest.js', '--runInBand', '--json'];
  const { stdout } = await node(...jest, '--config', JSON.stringify(config));
  const dropped = [expect.stringMatching(/never awaited.*\n.*forgetful\.ts:\d+/)];
  expect(JSON.parse(stdout).testResults[0].assertionResults).toMatchObject([
    { title: 'drops an expectation', failureMessages: dropped },
    { title: 'drops a command', failureMessages: dropped },
    { title: 'drops rows', failureMessages: dropped },
    { title: 'returns its scenario', status: 'passed' },
  ]);
});

it('works without a test runner, where a dropped scenario fails the process', async () => {
  expect(await node('--import', './test/support/typescript.js', `${FIXTURES}/no-runner.ts`)).toEqual({
    code: 1,
    stdout: 'bank.AccountOpened\n',
    stderr: expect.stringContaining('never awaited'),
  });
});

it('types matchers, results, rows and fakes', async () => {
  const result = await node('node_modules/typescript/bin/tsc', '--project', `${FIXTURES}/tsconfig.json`);
  expect(result).toMatchObject({ code: 0, stdout: '' });
});
