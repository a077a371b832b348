import { createHash } from 'node:crypto';
import { crc32 } from 'node:zlib';
import { AnnalsError } from '../annals-error.js';

export const FORMAT = 'annals-export';
export const FORMAT_VERSION = 1;
export const MAX_LINE_LENGTH = 64 * 1024 * 1024;

/** Numbers of rows, by table name. */
export type Counts = Record<string, number>;

/** How an export or an import is watched and stopped. */
export interface TransferOptions {
  readonly signal?: AbortSignal;
  /** Called after each batch, with what has been done so far. */
  readonly onProgress?: (step: string, done: number) => void;
}

const SEAL_LENGTH = ',"crc":"00000000"}'.length;

/**
 * The checksums of a file so far. Each line ends in a CRC that runs on from the line before, so the first
 * line that is changed, missing or out of place can be named. The trailer's SHA-256 covers the whole.
 */
export class Checksums {
  private crc = 0;
  private readonly hash = createHash('sha256');

  /** Makes the next line from the JSON text of an object. */
  seal(json: string): string {
    return this.extend(json.slice(0, -1));
  }

  /** The JSON text that the next line was made from, or undefined if it does not follow the lines before. */
  unseal(line: string): string | undefined {
    const body = line.slice(0, -SEAL_LENGTH);
    return this.extend(body) === line ? `${body}}` : undefined;
  }

  get sha256(): string {
    return this.hash.copy().digest('hex');
  }

  private extend(body: string): string {
    this.crc = crc32(body, this.crc);
    const line = `${body},"crc":"${this.crc.toString(16).padStart(8, '0')}"}`;
    this.hash.update(line).update('\n');
    return line;
  }
}

/** It never quotes the line, which may hold a key or personal data. */
export function badLine(line: number, problem: string, code = 'damaged-export'): AnnalsError {
  return new AnnalsError('invalid', code, `Line ${line} ${problem}. Nothing was imported.`);
}
