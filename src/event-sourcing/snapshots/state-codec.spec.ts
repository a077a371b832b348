import 'reflect-metadata';
import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { Aggregate } from '../aggregates/aggregate.decorator.js';
import { EventSourcedAggregate } from '../aggregates/event-sourced-aggregate.js';
import { PayloadCodec } from '../serialization/payload-codec.js';
import { StateCodec } from './state-codec.js';

class Money {
  constructor(readonly cents: number) {}
}

class Box extends EventSourcedAggregate {
  value: any = 'initial';
}

const money = {
  name: 'Money',
  is: (value) => value instanceof Money,
  encode: (value: Money) => value.cents,
  decode: (cents: number) => new Money(cents),
};
const codec = new StateCodec(new PayloadCodec([money]));

function roundTrip(make: (box: Box) => unknown) {
  const [box, twin, copy] = [new Box('id'), new Box('id'), new Box('id')];
  for (const each of [box, twin]) each.value = make(each);
  codec.restore(copy, codec.encode(box, twin));
  return copy;
}

it('gives back any ordinary value', () => {
  const kinds = { withBigInt: true, withDate: true, withMap: true, withSet: true, withNullPrototype: true };
  const values = fc.anything({ ...kinds, stringUnit: 'binary' });
  const property = fc.property(fc.clone(values, 3), (copies) => {
    const [expected, ...rest] = copies;
    expect(fc.stringify(roundTrip(() => rest.pop()).value)).toBe(fc.stringify(expected));
  });
  fc.assert(property, { seed: 4, numRuns: 300 });
});

it('keeps shared references, cycles, frozen objects and value types', () => {
  const copy = roundTrip((owner) => {
    const line: any = { owner, price: new Money(5), bytes: Buffer.from('\0'), text: '\0\ud800' };
    line.self = line;
    return { list: [line], index: new Map([[line, Object.freeze([line])]]) };
  });
  const {
    list: [line],
    index,
  } = copy.value;
  expect([line.self === line, line.owner === copy, index.get(line)[0] === line]).toEqual([true, true, true]);
  expect(Object.isFrozen(index.get(line))).toBe(true);
  expect([line.price, line.bytes, line.text]).toStrictEqual([new Money(5), Buffer.from('\0'), '\0\ud800']);
});

it('keeps a field that has become undefined, and a key named __proto__', () => {
  expect(roundTrip(() => undefined).value).toBeUndefined();
  expect(Object.keys(roundTrip(() => JSON.parse('{"__proto__": {"a": 1}}')).value)).toEqual(['__proto__']);
});

const shared = {};
let count = 0;

it.each<[string, () => unknown, RegExp]>([
  ['an unknown class', () => [new (class Line {})()], /value is an instance of Line/],
  ['a subclass of Map', () => new (class Index extends Map {})(), /instance of Index/],
  ['a WeakMap', () => new WeakMap(), /instance of WeakMap/],
  ['a function', () => () => 1, /is a function/],
  ['a symbol', () => Symbol(), /is a symbol/],
  ['a getter', () => Object.defineProperty({}, 'a', { get: () => 1, enumerable: true }), /accessor/],
  ['a hidden property', () => Object.defineProperty({}, 'a', { value: 1 }), /hidden/],
  ['an array with a property', () => Object.assign([1], { sum: 1 }), /properties of its own/],
  ['an array with holes', () => new Array(3), /holes/],
  ['a constant that is compared by identity', () => shared, /other instances share/],
  ['a value that the events do not decide', () => count++, /two replays/],
  ['too much', () => 'x'.repeat(17 * 1024 * 1024), /passes \d+ bytes/],
])('refuses %s', (_, make, message) => {
  expect(() => roundTrip(make)).toThrow(message);
});

it('refuses at start a class with state that is out of reach, also an inherited one', () => {
  const totals = new WeakMap<object, number>();
  class Private extends EventSourcedAggregate {
    #total = 0;
    add() {
      return this.#total++;
    }
  }
  class Mapped extends EventSourcedAggregate {
    add() {
      totals.set(this, 1);
    }
  }
  for (const type of [Private, class extends Private {}, Mapped])
    expect(() => Aggregate('test.Hidden', { snapshots: true })(type)).toThrow(/cannot reach/);
});

it.each([{ every: 0 }, { every: 1.5 }, { version: NaN }])('refuses the options %p', (snapshots) => {
  expect(() => Aggregate('test.Box', { snapshots })(Box)).toThrow(/whole number/);
});
