import { expect, it } from '@jest/globals';
import { keyOfAddress } from './throttle-keys.js';

it.each([
  ['192.0.2.1', '::ffff:192.0.2.1'],
  ['192.0.2.1', '192.0.2.1:50000'],
  ['192.0.2.1', '[::ffff:192.0.2.1]:50000'],
  ['2001:db8::1', '2001:0DB8:0:0:ffff:1:2:3'],
  ['2001:db8::1', '[2001:db8::2]:50000'],
  ['fe80::1', 'fe80::2%eth0'],
])('counts %s and %s together', (one, other) => {
  expect(keyOfAddress(one)).toBe(keyOfAddress(other));
});

it.each([
  ['192.0.2.1', '192.0.2.2'],
  ['::ffff:192.0.2.1', '::ffff:192.0.2.2'],
  ['2001:db8::1', '2001:db8:0:1::1'],
  ['2001:db8::1:2:3:4:5', '2001:db8::2:2:3:4:5'],
  ['unknown', undefined],
])('counts %s and %s apart', (one, other) => {
  expect(keyOfAddress(one)).not.toBe(keyOfAddress(other));
});
