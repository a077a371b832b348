import { resolve } from 'node:path';
import { expect, it } from '@jest/globals';
import { readSettings } from './read-settings.js';

it('has safe defaults, also for empty values', () => {
  expect(readSettings({ PORT: '', DATABASE_URL: '', ADMIN_PASSWORD: '' })).toEqual({
    port: 3000,
    host: '127.0.0.1',
    databasePoolSize: 10,
    preparedStatements: true,
    nodeRole: 'all',
    previousMasterKeys: [],
    dataDir: resolve('.data'),
    adminLogin: 'admin',
    allowSignUp: false,
    trustedProxies: 0,
  });
});

it.each([
  ['PORT', '0', { port: 0 }],
  ['NODE_ROLE', 'Worker', { nodeRole: 'worker' }],
  ['DATABASE_PREPARED_STATEMENTS', 'false', { preparedStatements: false }],
  ['NATS_URL', 'nats://a:4222, tls://b', { natsUrl: 'nats://a:4222, tls://b' }],
  ['HOST', '::1', { host: '::1' }],
  ['ALLOW_SIGN_UP', 'TRUE', { allowSignUp: true }],
  ['ALLOW_SIGN_UP', 'false', { allowSignUp: false }],
  ['TRUST_PROXY', 'true', { trustedProxies: 1 }],
  ['TRUST_PROXY', '2', { trustedProxies: 2 }],
  [
    'PREVIOUS_MASTER_KEYS',
    `${'a'.repeat(43)}=, ${'b'.repeat(43)}`,
    { previousMasterKeys: [`${'a'.repeat(43)}=`, 'b'.repeat(43)] },
  ],
  ['ADMIN_PASSWORD', ' as typed ', { adminPassword: ' as typed ' }],
  ['DATABASE_URL', 'postgres://me@/app?host=/run', { databaseUrl: 'postgres://me@/app?host=/run' }],
])('reads %s=%s', (name, value, expected) => {
  expect(readSettings({ [name]: value })).toMatchObject(expected);
});

it('names every wrong setting and repeats no value', () => {
  const read = () =>
    readSettings({ PORT: '70000', DATABASE_URL: 'mysql://me:hunter2@db', TRUST_PROXY: 'maybe' });

  expect(read).toThrow(/PORT must be.*\n.*DATABASE_URL must be.*\n.*TRUST_PROXY must be/);
  expect(read).not.toThrow(/hunter2/);
});

it('names a wrong role and a wrong broker', () => {
  expect(() => readSettings({ NODE_ROLE: 'both', NATS_URL: 'a:4222' })).toThrow(
    /NODE_ROLE must.*NATS_URL must/s,
  );
});
