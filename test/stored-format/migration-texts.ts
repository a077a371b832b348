import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { root } from '../support/process.js';

/** The SHA-256 of each migration's file, by the file's name. */
export function migrationHashes(): Record<string, string> {
  const paths = readdirSync(join(root, 'src'), { recursive: true, encoding: 'utf8' });
  const hashes = paths
    .filter((path) => /migrations[/\\]\d{13}-[\w-]+\.ts$/.test(path))
    .map((path) => {
      const text = readFileSync(join(root, 'src', path), 'utf8').replaceAll('\r\n', '\n');
      return [basename(path), createHash('sha256').update(text).digest('hex')];
    });
  return Object.fromEntries(hashes.sort());
}
