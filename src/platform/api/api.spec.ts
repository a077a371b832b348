import { describe, expect, it } from '@jest/globals';
import { pageRequest } from './paging.js';
import { writeOptions } from './write.js';

const write = (headers: Record<string, string>, rest = {}) =>
  writeOptions({ method: 'PATCH', url: '/things/a', params: { id: 'a' }, headers, ...rest });

describe('If-Match', () => {
  it.each(['"3"', 'W/"3"', '3'])('reads %s as a version', (tag) => {
    expect(write({ 'if-match': tag })).toEqual({ expectedVersions: { a: 3 } });
  });

  it('expects no version for *', () => expect(write({ 'if-match': '*' })).toEqual({}));

  it.each(['', '"0"', '"3', '"abc"', '"1", "2"', '99999999999'])('never matches %j', (tag) => {
    expect(() => write({ 'if-match': tag })).toThrow(expect.objectContaining({ status: 412 }));
  });
});

describe('Idempotency-Key', () => {
  it('belongs to one account', () => {
    const keyOf = (id: string) => write({ 'idempotency-key': 'k' }, { user: { id } }).idempotencyKey;
    expect(keyOf('one')).toBe(keyOf('one'));
    expect(keyOf('one')).not.toBe(keyOf('two'));
  });

  it.each(['', 'k'.repeat(256)])('is refused when empty or too long', (key) => {
    expect(() => write({ 'idempotency-key': key })).toThrow(/1 to 255 characters/);
  });
});

describe('paging', () => {
  it('has a default limit', () => expect(pageRequest({})).toEqual({ limit: 50 }));

  it.each(['0', '501', '1.5', '-1', '', ['1', '2']])('refuses the limit %j', (limit) => {
    expect(() => pageRequest({ limit })).toThrow(/limit must be a whole number from 1 to 500/);
  });

  it('refuses two cursors', () => expect(() => pageRequest({ cursor: ['a', 'b'] })).toThrow(/cursor/));
});
