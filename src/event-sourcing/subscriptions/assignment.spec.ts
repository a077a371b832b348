import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { assign } from './assignment.js';

const names = ['x', 'y', 'z'];
const ids = ['a', 'b', 'c', 'd'];
const slots = fc.array(
  fc.record({ name: fc.constantFrom(...names), owner: fc.constantFrom(null, 'gone', ...ids) }),
);
const nodes = fc
  .array(fc.subarray(names), { maxLength: ids.length })
  .map((lists) => lists.map((subscribers, index) => ({ id: ids[index], subscribers })));

it('gives each partition to an able node, evenly, and then leaves it there', () => {
  const property = fc.property(slots, nodes, (slots, nodes) => {
    const owners = assign(slots, nodes);
    const load = (id) => [...owners.values()].filter((owner) => owner === id).length;
    for (const slot of slots) {
      const able = nodes.filter(({ subscribers }) => subscribers.includes(slot.name)).map(({ id }) => id);
      expect(able.length > 0 ? able : [undefined]).toContain(owners.get(slot));
      for (const id of able) expect(load(owners.get(slot)) - load(id)).toBeLessThan(2);
    }
    const settled = slots.map((slot) => ({ ...slot, owner: owners.get(slot) ?? null }));
    for (const [slot, owner] of assign(settled, nodes)) expect(owner).toBe(slot.owner);
  });
  fc.assert(property, { seed: 4 });
});
