// These specs install from the registry, so `npm test` leaves them to `npm run test:package`.
import { fileURLToPath } from 'node:url';
import base from '../../jest.config.js';

export default {
  ...base.projects.find(({ displayName }) => displayName === 'integration'),
  displayName: 'package',
  rootDir: fileURLToPath(new URL('../..', import.meta.url)),
  testMatch: ['<rootDir>/test/package/*.spec.ts'],
  testPathIgnorePatterns: [],
  globalSetup: '<rootDir>/test/package/support/global-setup.js',
  globalTeardown: '<rootDir>/test/package/support/global-teardown.js',
  // One spec after another, so that each finds the installs of those before it.
  maxWorkers: 1,
  testTimeout: 1_200_000,
};
