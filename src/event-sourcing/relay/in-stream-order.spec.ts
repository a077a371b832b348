import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { inStreamOrder } from './in-stream-order.js';

const sample = fc.record({
  streamId: fc.nat(50).map(String),
  ticks: fc.nat(5),
  fails: fc.nat(60).map((n) => n === 7),
});

it('sends each stream in order and without holes, and ends with nothing under way', async () => {
  const property = fc.asyncProperty(fc.array(sample, { maxLength: 120, size: 'max' }), async (events) => {
    const sent: typeof events = [];
    let underWay = 0;
    const failed = await inStreamOrder(events, new AbortController().signal, async (event) => {
      underWay++;
      for (let tick = 0; tick < event.ticks; tick++) await Promise.resolve();
      underWay--;
      if (event.fails) throw new Error('refused');
      sent.push(event);
    }).then(
      () => false,
      () => true,
    );
    expect([underWay, failed]).toEqual([0, events.some(({ fails }) => fails)]);
    if (!failed) expect(sent).toHaveLength(events.length);
    for (const id of new Set(sent.map(({ streamId }) => streamId))) {
      const of = (list: typeof events) => list.filter(({ streamId }) => streamId === id);
      expect(of(sent)).toEqual(of(events).slice(0, of(sent).length));
    }
  });
  await fc.assert(property, { seed: 4, numRuns: 60 });
});

it('fails, and does not pass for done, when it is told to stop halfway', async () => {
  const stop = new AbortController();
  const events = [{ streamId: 'a' }, { streamId: 'a' }];
  await expect(inStreamOrder(events, stop.signal, async () => stop.abort(new Error('stop')))).rejects.toThrow(
    'stop',
  );
});
