import { BadRequestException } from '@nestjs/common';
import type { NextFunction, Request, Response } from 'express';

/** Refuses a URL that does not decode to text which PostgreSQL can hold. */
export function readableUrl(request: Request, _response: Response, next: NextFunction): void {
  if (isReadable(request.url)) return next();
  const message = 'The URL must be percent-encoded UTF-8, without NUL.';
  next(new BadRequestException({ code: 'unreadable-url', message }));
}

function isReadable(url: string): boolean {
  try {
    return !decodeURIComponent(url).includes('\0');
  } catch {
    return false;
  }
}
