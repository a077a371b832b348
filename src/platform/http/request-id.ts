import { randomUUID } from 'node:crypto';
import type { NextFunction, Request, Response } from 'express';

// The id ends up in logs and in events, so it must be short and plain.
const SANE = /^[\w.:/+=@|-]{1,128}$/;

/** Takes or makes the request's id. Whatever runs later reads it from the request's header. */
export function requestId(request: Request, response: Response, next: NextFunction): void {
  const given = request.get('x-request-id');
  const id = given && SANE.test(given) ? given : randomUUID();
  request.headers['x-request-id'] = id;
  response.setHeader('X-Request-Id', id);
  next();
}
