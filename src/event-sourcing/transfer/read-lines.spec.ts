import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { Readable } from 'node:stream';
import { MAX_LINE_LENGTH } from './export-format.js';
import { readLines } from './read-lines.js';

async function linesOf(chunks: Iterable<Buffer>) {
  const lines = [];
  for await (const line of readLines(Readable.from(chunks, { highWaterMark: 1 }))) lines.push(line);
  return lines;
}

it('reads the same lines in any Unicode form, with any line ends, in chunks of any size', async () => {
  const encoders = [
    (text: string) => Buffer.from(text),
    (text: string) => Buffer.from(text, 'utf16le'),
    (text: string) => Buffer.from(text, 'utf16le').swap16(),
  ];
  const property = fc.asyncProperty(
    fc.array(fc.string({ unit: 'binary' }), { minLength: 1 }),
    fc.constantFrom(...encoders),
    fc.constantFrom('', '\uFEFF'),
    fc.constantFrom('\n', '\r\n', '\r'),
    fc.integer({ min: 1, max: 9 }),
    async (values, encode, mark, end, size) => {
      const texts = values.map((value) => JSON.stringify({ value }));
      const bytes = encode(mark + texts.join(end) + end + end);
      const chunks = [];
      for (let start = 0; start < bytes.length; start += size)
        chunks.push(bytes.subarray(start, start + size));
      expect(await linesOf(chunks)).toEqual(texts.map((text, index) => ({ number: index + 1, text })));
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 100 });
});

it('refuses an endless line once it is past the limit', async () => {
  const chunk = Buffer.alloc(1024 * 1024, 'x');
  let read = 0;
  function* endless() {
    yield Buffer.from('{}\n');
    for (; ; read += chunk.length) yield chunk;
  }
  await expect(linesOf(endless())).rejects.toThrow(/Line 2 is longer than/);
  expect(read).toBeLessThan(MAX_LINE_LENGTH * 1.1);
});
