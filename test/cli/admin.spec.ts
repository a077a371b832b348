import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { ADMIN, openApp, type App } from '../support/app.js';
import { Program, stopPrograms } from '../support/process.js';

let app: App;

beforeAll(async () => {
  app = await openApp();
});

afterAll(async () => {
  await stopPrograms();
  await app.close();
});

function reset(args, input = '') {
  const env = { DATABASE_URL: app.databaseUrl };
  const program = new Program('src/cli/main.ts', { args: ['admin', 'reset-password', ...args], env });
  program.child.stdin!.end(input);
  return program.exited;
}

const signIn = async (password) =>
  (await app.anonymous.post('/api/sessions', { login: 'admin', password })).status;

it('refuses a password as an argument, and a login that is no admin', async () => {
  expect(await reset(['admin', 'a new password'])).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/too many arguments/),
  });
  expect(await reset(['nobody'])).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(/admin/),
  });
  expect((await app.admin.get('/api/me')).status).toBe(200);
});

it('prints a new password, and ends the sign-ins on a running node', async () => {
  const { password } = JSON.parse((await reset(['admin', '--json'])).stdout);
  expect([
    (await app.admin.get('/api/me')).status,
    await signIn(ADMIN.password),
    await signIn(password),
  ]).toEqual([401, 401, 201]);
});

it('takes a password from standard input, and does not print it', async () => {
  const { code, stdout, stderr } = await reset(['admin', '--stdin'], 'piped in by hand\n');
  expect([code, await signIn('piped in by hand')]).toEqual([0, 201]);
  expect(stdout + stderr).not.toContain('piped in');
});
