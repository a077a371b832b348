import iconv from 'iconv-lite';
import { isUtf8 } from 'node:buffer';
import { setImmediate as breathe } from 'node:timers/promises';
import { CsvTooLargeError, LIMITS, UnreadableCsvError } from './csv.errors.js';

const CHUNK_BYTES = 16_384;
/** The marks of UTF-32 first, since one of them starts like that of UTF-16. */
const MARKS = {
  fffe0000: 'utf-32le',
  '0000feff': 'utf-32be',
  fffe: 'utf-16le',
  feff: 'utf-16be',
  efbbbf: 'utf-8',
};
/** Zip (xlsx, ods), xls, gzip and PDF. */
const BINARY = /^(504b0304|d0cf11e0|1f8b|255044462d)/;
/**
 * What other encodings look like when read as Windows-1252: unassigned bytes, long runs without ASCII, pairs of
 * UTF-8, capitals inside words, and signs that stand for letters.
 */
const NOT_WESTERN =
  /[\ufffd\x80-\x9f]|[^\0-\x7f\xa0]{5}|[À-ÿ]{4}|[ÂÃ][¡-¿]|\p{Ll}[À-ÖØ-ÞŠŽŒŸ]|[Ÿ£¥¯³¹]\p{L}|\p{L}[‚ƒ†‡ˆ‰˜¡-¨¬¯±¶¸¹¼-¿]/u;

/** The text of a file, with every kind of line end as `\n`. It can be read more than once. */
export class CsvText {
  readonly encoding: string;
  private readonly suspect?: RegExp;

  /** A byte-order mark beats the encoding that the sender declared. */
  constructor(
    private readonly bytes: Buffer,
    declared?: string,
  ) {
    const start = bytes.toString('hex', 0, 5);
    if (BINARY.test(start))
      throw new UnreadableCsvError(
        'csv-not-text',
        'The file is a workbook, a document or an archive. Save it as CSV.',
      );
    const known =
      Object.entries(MARKS).find(([mark]) => start.startsWith(mark))?.[1] ??
      declared ??
      wideEncodingOf(bytes);
    const valid = isUtf8(bytes);
    this.encoding = known ?? (valid ? 'utf-8' : 'windows-1252');
    if (!(valid && /^utf-?8$/.test(this.encoding))) this.suspect = known ? /\ufffd/ : NOT_WESTERN;
  }

  /** In small parts, between which other requests get their turn. */
  async *parts(): AsyncGenerator<string> {
    const decoder = iconv.getDecoder(this.encoding as 'utf8');
    let [line, rest] = [1, ''];
    for (let at = 0; at < this.bytes.length; at += CHUNK_BYTES) {
      const last = at + CHUNK_BYTES >= this.bytes.length;
      const text =
        rest + decoder.write(this.bytes.subarray(at, at + CHUNK_BYTES)) + ((last && decoder.end()) || '');
      // A CR at the end may be half of a CRLF. DOS ended files with Ctrl-Z.
      const lines = last ? text.replace(/\cZ$/, '').split(/\r\n|\n|\r/) : text.split(/\r\n|\n|\r(?!$)/);
      for (const [index, each] of lines.entries()) this.check(each, line + index);
      rest = last ? '' : (lines.pop() as string);
      line += lines.length;
      if (lines.length > 0) yield lines.join('\n') + (last ? '' : '\n');
      await breathe();
    }
  }

  private check(text: string, line: number): void {
    if (line > LIMITS.lines) throw new CsvTooLargeError('The file', LIMITS.lines, 'lines');
    if (text.length > LIMITS.line) throw new CsvTooLargeError(`Line ${line}`, LIMITS.line, 'characters');
    if (text.includes('\0'))
      throw new UnreadableCsvError(
        'csv-not-text',
        `Line ${line} holds a NUL, so this is no text. Save it as CSV.`,
      );
    const at = this.suspect ? text.search(this.suspect) : -1;
    if (at < 0) return;
    throw new UnreadableCsvError(
      'csv-encoding',
      `Line ${line} does not seem to be in ${this.encoding}: it reads ${JSON.stringify(text.slice(Math.max(0, at - 10), at + 15))}. ` +
        'Save the file as UTF-8, or name its encoding, as in ?encoding=windows-1250.',
    );
  }
}

/** UTF-16 without a mark shows in the zero halves of its ASCII characters. */
function wideEncodingOf(bytes: Buffer): string | undefined {
  const start = bytes.subarray(0, 1024);
  const [even, odd] = [0, 1].map((half) => start.filter((byte, at) => byte === 0 && at % 2 === half).length);
  if (Math.abs(odd - even) <= start.length / 8) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}
