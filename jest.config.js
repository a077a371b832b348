import { readFileSync } from 'node:fs';

const swc = JSON.parse(readFileSync(new URL('.swcrc', import.meta.url), 'utf8'));

const typescript = {
  testEnvironment: 'node',
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['@swc/jest', { ...swc, swcrc: false }] },
  resolver: '<rootDir>/test/support/jest-resolver.cjs',
  roots: ['<rootDir>/src', '<rootDir>/test', '<rootDir>/examples'],
  // The examples import the package by its name, as its users do.
  moduleNameMapper: {
    '^nestjs-annals$': '<rootDir>/src/event-sourcing/index.ts',
    '^nestjs-annals/testing$': '<rootDir>/src/event-sourcing/testing/index.ts',
    '^nestjs-annals/(\\w+)$': '<rootDir>/src/$1/index.ts',
  },
  setupFiles: ['reflect-metadata'],
};

export default {
  testTimeout: 120_000,
  // Jest keeps the modules of every spec that a worker has run.
  workerIdleMemoryLimit: '1GB',
  projects: [
    { ...typescript, displayName: 'unit', testMatch: ['<rootDir>/src/**/*.spec.ts'] },
    {
      ...typescript,
      displayName: 'integration',
      testMatch: ['<rootDir>/{test,examples}/**/*.spec.ts'],
      testPathIgnorePatterns: ['<rootDir>/test/package/'],
      globalSetup: '<rootDir>/test/support/global-setup.js',
      globalTeardown: '<rootDir>/test/support/global-teardown.js',
    },
  ],
};
