import busboy from 'busboy';
import type { IncomingMessage } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { CsvTooLargeError, LIMITS, UnreadableCsvError } from './csv.errors.js';

const IDLE_MS = 60_000;

/** The file in a request: the body itself whatever its type, or the one file of a form. */
export async function receiveFile(request: IncomingMessage): Promise<Buffer> {
  const type = request.headers['content-type'] ?? '';
  if (request.readableDidRead)
    throw new UnreadableCsvError('csv-not-text', 'The body is JSON. Send a CSV file.');
  const body = await bodyOf(request);
  return /^multipart\/form-data\s*;.*boundary=/i.test(type) ? fileOfForm(body, type) : body;
}

/** The rest of a body that is too large is dropped unread: closing the socket would lose the answer. */
function bodyOf(request: IncomingMessage): Promise<Buffer> {
  const tooLarge = new CsvTooLargeError('The file', LIMITS.bytes, 'bytes');
  if (Number(request.headers['content-length']) > LIMITS.bytes) return Promise.reject(tooLarge);
  const brokeOff = new UnreadableCsvError('csv-malformed', 'The upload broke off.');
  if (request.destroyed) return Promise.reject(brokeOff);
  const idle = setTimeout(() => request.destroy(), IDLE_MS);
  return new Promise<Buffer>((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    request.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size > LIMITS.bytes) return reject(tooLarge);
      chunks.push(chunk);
      idle.refresh();
    });
    request.on('end', () => resolve(Buffer.concat(chunks.splice(0))));
    request.on('close', () => reject(brokeOff));
  }).finally(() => clearTimeout(idle));
}

async function fileOfForm(body: Buffer, type: string): Promise<Buffer> {
  const files = await new Promise<Buffer[]>((resolve, reject) => {
    const found: Buffer[] = [];
    const reads: Promise<unknown>[] = [];
    busboy({ headers: { 'content-type': type }, limits: { files: 2, fields: 0 } })
      .on('file', (_name, file) => reads.push(buffer(file).then((bytes) => found.push(bytes), reject)))
      .on('close', () => resolve(Promise.all(reads).then(() => found)))
      .on('error', reject)
      .end(body);
  }).catch(() => {
    throw new UnreadableCsvError('csv-malformed', 'The form is not valid multipart/form-data.');
  });
  if (files.length === 1) return files[0];
  throw new UnreadableCsvError('csv-ambiguous', 'The form must hold exactly one file.');
}
