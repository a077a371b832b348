import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { sumByCurrency, toDecimal, toMinor } from '../../web/crm/format/money.js';

it('reads back every amount that it writes', () => {
  const amounts = fc.integer({ min: 0, max: 999_999_999_999_999 });
  const property = fc.property(amounts, fc.constantFrom('EUR', 'JPY', 'KWD'), (minor, currency) => {
    expect(toMinor(toDecimal(minor, currency), currency)).toBe(minor);
  });
  fc.assert(property, { seed: 1 });
});

it.each([
  ['19.99', 'EUR', 1999],
  ['.5', 'EUR', 50],
  ['100.00', 'JPY', 100],
  ['1.005', 'KWD', 1005],
  ['1.005', 'EUR', undefined],
  ['-1', 'EUR', undefined],
  ['', 'EUR', undefined],
])('reads %j in %s as %s', (decimal, currency, minor) => {
  expect(toMinor(decimal, currency)).toBe(minor);
});

it('adds up each currency apart, without rounding', () => {
  const totals = [
    { currency: 'USD', value: '5' },
    { currency: 'EUR', value: '9007199254740993' },
    { currency: 'EUR', value: '2' },
  ];

  expect(sumByCurrency(totals)).toEqual([
    { currency: 'EUR', value: '9007199254740995' },
    { currency: 'USD', value: '5' },
  ]);
});
