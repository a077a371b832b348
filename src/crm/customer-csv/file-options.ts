import iconv from 'iconv-lite';
import { InvalidInputError } from '../../event-sourcing/index.js';
import type { FileOptions } from './customer-file.js';
import { DELIMITERS } from './find-header.js';

/** The options in a query string. Clients claim UTF-8 without looking, so only another charset counts. */
export function fileOptionsOf(query: Record<string, unknown>, contentType = ''): FileOptions {
  const charset = /;\s*charset="?(?!utf-?8)([\w-]+)/i.exec(contentType)?.[1];
  const { encoding = isEncoding(charset) ? charset : undefined } = query;
  if (encoding !== undefined && !isEncoding(encoding))
    refuse('encoding', 'the name of a character encoding, such as utf-8 or windows-1250');
  const delimiter = Object.entries(DELIMITERS).find(([name]) => name === query.delimiter)?.[1];
  if (query.delimiter !== undefined && !delimiter)
    refuse('delimiter', `one of ${Object.keys(DELIMITERS).join(', ')}`);
  return { encoding: encoding?.toLowerCase(), delimiter };
}

/** iconv-lite also knows names that are no character encodings. */
function isEncoding(name: unknown): name is string {
  return (
    typeof name === 'string' &&
    /^(?!base64|hex|binary)[a-z][\w-]{1,30}$/i.test(name) &&
    iconv.encodingExists(name)
  );
}

function refuse(name: string, expected: string): never {
  throw new InvalidInputError('The query', { [name]: [`${name} must be ${expected}`] });
}
