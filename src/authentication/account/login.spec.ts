import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { loginKey } from './login.js';

it('gives a login one key, whatever its case, its composition and the spaces around it', () => {
  const login = fc.string({ unit: fc.constantFrom(...'aZ1.@ éÉßẞσςΣİıǅﬁЖｂ') });
  const sameKey = fc.property(login, (text) => {
    const forms = [
      text.toUpperCase(),
      text.toLowerCase(),
      text.normalize('NFD'),
      ` ${text}\t`,
      loginKey(text),
    ];
    for (const form of forms) expect(loginKey(form)).toBe(loginKey(text));
  });
  fc.assert(sameKey, { seed: 1, numRuns: 500 });
});

it('keeps accents apart', () => {
  expect(loginKey('rené')).not.toBe(loginKey('rene'));
});
