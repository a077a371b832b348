import { expect, it } from '@jest/globals';
import { StreamQueue } from './stream-queue.js';
import { UnitOfWork } from './unit-of-work.js';

const newUnit = () => new UnitOfWork(undefined, new Map(), false, 0);
const settled = () => new Promise(setImmediate);

it.each(['enter', 'tryEnter'])(
  'lets no two units wait for each other, when one that waits calls %s',
  async (way) => {
    const queue = new StreamQueue();
    const [holder, together, sideBySide] = [newUnit(), newUnit(), newUnit()];
    const order: string[] = [];
    const finish = (name, unit) => () => (order.push(name), queue.leave(unit));
    await queue.enter(holder, ['x']);
    void queue.enter(together, ['x', 'y']).then(finish('together', together));
    void queue.enter(sideBySide, ['x']).then(finish('side by side', sideBySide));
    await (way === 'enter' ? queue.enter(sideBySide, ['y']) : queue.tryEnter(sideBySide, 'y'));
    queue.leave(holder);
    await settled();
    expect(order).toEqual(['together', 'side by side']);
  },
);
