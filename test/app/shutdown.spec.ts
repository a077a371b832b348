import { expect, it } from '@jest/globals';
import { DataSource } from 'typeorm';
import { Lifecycle } from '../../src/event-sourcing/lifecycle.js';
import { openApp } from '../support/app.js';

it('keeps the pool open until the library has drained', async () => {
  const app = await openApp();
  const [dataSource, lifecycle] = [app.nest.get(DataSource), app.nest.get(Lifecycle)];
  const drain = lifecycle.onApplicationShutdown.bind(lifecycle);
  let openAfterDraining;
  lifecycle.onApplicationShutdown = async () => {
    await drain();
    openAfterDraining = dataSource.isInitialized;
  };

  await app.close();
  expect([openAfterDraining, dataSource.isInitialized]).toEqual([true, false]);
});
