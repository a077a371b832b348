import { isUtf8 } from 'node:buffer';
import { HttpException } from '@nestjs/common';
import express, { type NextFunction, type Request, type Response } from 'express';

const MAX_BYTES = 1024 * 1024;
const MAX_DEPTH = 32;

const parse = express.json({
  limit: MAX_BYTES,
  type: ['application/json', 'application/*+json'],
  verify(_request, _response, bytes, charset) {
    if (charset !== 'utf-8') throw unsupported();
    if (!isUtf8(bytes)) throw refusal(400, 'unreadable-body', 'The body is not valid UTF-8.');
    if (nestsDeeperThan(MAX_DEPTH, bytes)) {
      throw refusal(400, 'body-too-deep', `The body may nest at most ${MAX_DEPTH} levels deep.`);
    }
  },
});

/** Parses a JSON body. Any other leaves `request.body` an empty object and the stream unread. */
export function jsonBody(request: Request, response: Response, next: NextFunction): void {
  parse(request, response, (error?: unknown) => {
    request.body ??= {};
    next(error ? explain(error) : undefined);
  });
}

/** The parser's own messages quote the body, which may hold a password. */
function explain(error: unknown): HttpException {
  // A copy, since the parser marks what `verify` threw as its own, and Nest would then drop the code.
  if (error instanceof HttpException) return new HttpException(error.getResponse(), error.getStatus());
  const { status } = error as { status?: number };
  if (status === 413) return refusal(413, 'body-too-large', `The body may have at most ${MAX_BYTES} bytes.`);
  if (status === 415) return unsupported();
  return refusal(400, 'unreadable-body', 'The body is not a valid JSON object or array.');
}

function unsupported(): HttpException {
  return refusal(415, 'unsupported-encoding', 'Send JSON in UTF-8, plain or with gzip, deflate or br.');
}

function refusal(status: number, code: string, message: string): HttpException {
  return new HttpException({ code, message }, status);
}

const [QUOTE, BACKSLASH, OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('"\\[]{}');

/** Runs before parsing, so that a hostile body costs one pass over its first bytes and no memory. */
function nestsDeeperThan(limit: number, bytes: Buffer): boolean {
  let depth = 0;
  let inString = false;
  for (let at = 0; at < bytes.length && depth <= limit; at++) {
    const byte = bytes[at];
    if (byte === QUOTE) inString = !inString;
    else if (inString) at += byte === BACKSLASH ? 1 : 0;
    else if (byte === OPEN_ARRAY || byte === OPEN_OBJECT) depth++;
    else if (byte === CLOSE_ARRAY || byte === CLOSE_OBJECT) depth--;
  }
  return depth > limit;
}
