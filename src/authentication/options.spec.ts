import { expect, it } from '@jest/globals';
import { checkOptions } from './options.js';

it.each([
  [{ sessionHours: 0 }, /sessionHours/],
  [{ throttle: { perLogin: NaN } }, /perLogin/],
  [{ trustedOrigins: ['https://example.com/'] }, /trusted origin/],
  [{ trustedOrigins: ['null'] }, /trusted origin/],
])('refuses %j by name', (options, message) => {
  expect(() => checkOptions(options)).toThrow(message);
});
