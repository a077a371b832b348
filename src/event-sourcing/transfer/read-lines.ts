import { badLine, MAX_LINE_LENGTH } from './export-format.js';

export interface Line {
  readonly number: number;
  readonly text: string;
}

/** The lines of a file that are not blank, trimmed, in whichever Unicode form and with whichever line ends. */
export async function* readLines(bytes: AsyncIterable<Uint8Array>): AsyncGenerator<Line> {
  let number = 1;
  let line = '';
  let afterReturn = false;
  for await (const chunk of decode(bytes)) {
    if (chunk === '') continue;
    const parts = chunk.slice(afterReturn && chunk.startsWith('\n') ? 1 : 0).split(/\r\n?|\n/);
    afterReturn = chunk.endsWith('\r');
    for (const [index, part] of parts.entries()) {
      line += part;
      if (line.length > MAX_LINE_LENGTH)
        throw badLine(number, `is longer than ${MAX_LINE_LENGTH} characters`, 'line-too-long');
      if (index === parts.length - 1) break;
      if (line.trim() !== '') yield { number, text: line.trim() };
      line = '';
      number++;
    }
  }
  if (line.trim() !== '') yield { number, text: line.trim() };
}

/** Bytes that are not valid become U+FFFD, so that the checksum of their line names them. */
async function* decode(bytes: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let start = Buffer.alloc(0);
  for await (const chunk of bytes) {
    if (decoder) {
      yield decoder.decode(chunk, { stream: true });
    } else if ((start = Buffer.concat([start, chunk])).length >= 4) {
      decoder = new TextDecoder(encodingOf(start));
      yield decoder.decode(start, { stream: true });
    }
  }
  yield decoder ? decoder.decode() : start.toString();
}

/** An export starts with an ASCII character, so UTF-16 shows even without a byte-order mark. */
function encodingOf(start: Buffer): string {
  const hex = start.toString('hex', 0, 4);
  const refuse = (problem: string): Error => badLine(1, problem, 'not-an-export');
  if (hex.startsWith('1f8b') || hex === '504b0304') throw refuse('starts a compressed file. Unpack it first');
  if (/^(fffe0000|0000|..000000)/.test(hex)) throw refuse('is neither UTF-8 nor UTF-16');
  if (/^(fffe|..00)/.test(hex)) return 'utf-16le';
  return /^(feff|00)/.test(hex) ? 'utf-16be' : 'utf-8';
}
