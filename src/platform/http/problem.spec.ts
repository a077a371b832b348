import { expect, it } from '@jest/globals';
import { problemFor } from './problem.js';

const libraryError = (kind: string, rest = {}) =>
  Object.assign(new Error('What happened'), { kind, code: 'its-code', ...rest });

it.each([
  ['not-found', 404],
  ['conflict', 409],
  ['stale', 412],
  ['too-large', 413],
])('answers an error of kind %s with %i', (kind, status) => {
  expect(problemFor(libraryError(kind))).toMatchObject({ status, code: 'its-code', detail: 'What happened' });
});

it('names the fields of an invalid command', () => {
  const errors = { name: ['must not be empty'] };
  expect(problemFor(libraryError('invalid', { errors }))).toMatchObject({ status: 422, errors });
});

it.each([
  ['unavailable', 503],
  ['internal', 500],
])('withholds the message of an error of kind %s', (kind, status) => {
  const problem = problemFor(libraryError(kind));

  expect(problem.status).toBe(status);
  expect(JSON.stringify(problem)).not.toContain('What happened');
});

it.each([undefined, null, 'text'])('answers a thrown %s with 500', (thrown) => {
  expect(problemFor(thrown)).toMatchObject({ status: 500, code: 'internal-error' });
});
