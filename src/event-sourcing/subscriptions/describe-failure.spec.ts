import { expect, it } from '@jest/globals';
import { DomainEvent } from '../events/domain-event.js';
import { framesOf } from '../privacy/scrub-failure.js';
import { describeFailure } from './describe-failure.js';

@DomainEvent('failure.Moved', { personal: ['address'], secret: ['pin'] })
class Moved {
  readonly address = { street: 'Große Straße 12', town: 'Köln' };
  readonly pin = 4711;
  readonly order = 'A7';
}
const events: any[] = [{ data: new Moved(), metadata: { remoteIp: '203.0.113.9' } }];

it.each([
  ['A7 to KÖLN, große Straße 12 failed', 'A7 to [filtered] failed'],
  ['pin 4711 from 203.0.113.9 is wrong', 'pin [filtered] from [filtered] is wrong'],
  ['550 <ada@example.org> unknown', '550 <[filtered]> unknown'],
  ['smtp://user:hunter2@mail refused', 'smtp://[filtered]@mail refused'],
  ['sent Bearer abc.def and token=xyz', 'sent Bearer [filtered] and token=[filtered]'],
  ['one\nline\0 \ud800!', 'one line   !'],
])('turns %j into %j', (message, expected) => {
  expect(describeFailure(new TypeError(message), events)).toBe(`TypeError: ${expected}`);
});

it('bounds the text, and takes whatever is thrown', () => {
  expect(describeFailure(new Error('x'.repeat(1e6)), [])).toHaveLength(1007);
  expect([null, 'text', { message: 5 }].map((thrown) => describeFailure(thrown, []))).toEqual([
    'Error: no message',
    'String: text',
    'Object: no message',
  ]);
});

it('leaves the message out of a stack', () => {
  const frames = framesOf(new Error('Lovelace\n    at home'));
  expect(frames).toMatch(/describe-failure\.spec/);
  expect(frames).not.toMatch(/Lovelace|at home/);
});
