import iconv from 'iconv-lite';
import { field, OneOf } from '../fields/field.js';
import type { FileOptions } from './customer-file.js';
import { DELIMITERS } from './find-header.js';

const AN_ENCODING = 'the name of a character encoding, such as utf-8 or windows-1250';

/** What a query string may say about a file. */
export class FileQuery {
  @field('optional', AN_ENCODING, isEncoding, { type: String }) readonly encoding?: string;
  @OneOf(Object.keys(DELIMITERS)) readonly delimiter?: string;
}

/** The options of a request. Clients claim UTF-8 without looking, so only another charset counts. */
export function fileOptionsOf(query: FileQuery, contentType = ''): FileOptions {
  const charset = /;\s*charset="?(?!utf-?8)([\w-]+)/i.exec(contentType)?.[1];
  const { encoding = isEncoding(charset) ? charset : undefined, delimiter } = query;
  return { encoding: encoding?.toLowerCase(), delimiter: delimiter && DELIMITERS[delimiter] };
}

/** iconv-lite also knows names that are no character encodings. */
function isEncoding(name: unknown): name is string {
  return (
    typeof name === 'string' &&
    /^(?!base64|hex|binary)[a-z][\w-]{1,30}$/i.test(name) &&
    iconv.encodingExists(name)
  );
}
