import type { EventStore, Write } from '../../store/event-store.js';
import { UniqueKeyTakenError } from '../../store/store-errors.js';
import { assertRefused, type Cases } from './contract-case.js';
import { appending, event, holding, NOTHING } from './samples.js';

function claim(store: EventStore, ...uniqueKeys: Write['uniqueKeys']): Promise<number[]> {
  return store.write({ ...NOTHING, uniqueKeys });
}

export const uniqueKeys: Cases = {
  async 'lets one stream hold a value, and names the key to the next'(store) {
    await claim(store, holding('a', 'x'));
    await assertRefused(claim(store, holding('b', 'y', 'x')), UniqueKeyTakenError, { key: 'name.x' });
    await assertRefused(claim(store, holding('c', 'z'), holding('d', 'z')), UniqueKeyTakenError);
  },

  async 'frees the values that a stream no longer names, and no others'(store) {
    await claim(store, holding('a', 'x', 'y'), holding('b', 'z'));
    await claim(store, holding('a', 'y'));
    await store.write(appending([event('b', 1)]));
    await claim(store, holding('c', 'x'));
    await assertRefused(claim(store, holding('d', 'y')), UniqueKeyTakenError);
    await assertRefused(claim(store, holding('d', 'z')), UniqueKeyTakenError);
    await claim(store, holding('a'));
    await claim(store, holding('d', 'y'));
  },

  async 'lets two streams swap their values in one write'(store) {
    await claim(store, holding('a', 'x'), holding('b', 'y'));
    await claim(store, holding('a', 'y'), holding('b', 'x'));
    await assertRefused(claim(store, holding('a', 'x')), UniqueKeyTakenError);
  },

  async 'frees nothing when the new value is taken'(store) {
    await claim(store, holding('a', 'x'), holding('b', 'y'));
    await assertRefused(claim(store, holding('a', 'y')), UniqueKeyTakenError);
    await assertRefused(claim(store, holding('c', 'x')), UniqueKeyTakenError);
  },
};
