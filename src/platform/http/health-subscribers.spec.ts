import { expect, it } from '@jest/globals';
import { SubscribersGlance } from './health-subscribers.js';

it('answers while a measurement hangs, and starts no second one', async () => {
  let calls = 0;
  const glance = new SubscribersGlance(() => new Promise(() => calls++));
  expect(await Promise.all([glance.read(), glance.read()])).toEqual([{}, {}]);
  expect([await glance.read(), calls]).toEqual([{}, 1]);
});

it('tells nothing of a measurement that failed', async () => {
  expect(await new SubscribersGlance(() => Promise.reject(new Error('private'))).read()).toEqual({});
});
