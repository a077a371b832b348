import { NotFoundException } from '@nestjs/common';
import type { NextFunction, Request, Response } from 'express';

/** A worker answers its health check and nothing else. */
export function healthOnly(request: Request, _response: Response, next: NextFunction): void {
  if (/^\/health\/?$/.test(request.path)) return next();
  const message = 'This node only does background work. Send requests to a web node.';
  next(new NotFoundException({ code: 'worker-only', message }));
}
