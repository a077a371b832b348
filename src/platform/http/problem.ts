import { STATUS_CODES } from 'node:http';
import { HttpException } from '@nestjs/common';
import { STATUS_OF_KIND } from '../../event-sourcing/http-status.js';
import type { AnnalsError, FieldErrors } from '../../event-sourcing/index.js';
import { isDatabaseAway } from '../database/database-away.js';
import { causesOf, isError } from '../logging/causes.js';

/** An error's answer, after RFC 9457. Clients branch on `code`. */
export interface Problem {
  type: 'about:blank';
  title: string;
  status: number;
  code: string;
  detail?: string;
  errors?: FieldErrors;
}

// PostgreSQL's answers to a NUL in text and in JSON, which can only have come from the client.
const UNSTORABLE_TEXT = new Set(['22021', '22P05']);

/** Decides what a client learns of an error. Of a fault in the server, that is nothing. */
export function problemFor(error: unknown): Problem {
  if (isAnnalsError(error) && error.kind !== 'internal') {
    const detail = error.kind === 'unavailable' ? 'Try again shortly.' : error.message;
    return problem(STATUS_OF_KIND[error.kind], error.code, detail, error.errors);
  }
  if (error instanceof HttpException && error.getStatus() !== 500) {
    const { code, errors } = error.getResponse() as { code?: string; errors?: FieldErrors };
    return problem(error.getStatus(), code, error.message, errors);
  }
  if (isDatabaseAway(error)) {
    return problem(503, 'database-unavailable', 'The database cannot be reached. Try again shortly.');
  }
  if (causesOf(error).some(({ code = '' }) => UNSTORABLE_TEXT.has(code))) {
    return problem(422, 'unstorable-text', 'Text must be valid Unicode, without NUL.');
  }
  // Express and its middleware mark the errors that are the client's doing.
  const { expose, status = 500 } = (error ?? {}) as { expose?: boolean; status?: number };
  return expose === true && status >= 400 && status < 500 ? problem(status) : problem(500, 'internal-error');
}

function isAnnalsError(error: unknown): error is AnnalsError {
  return (
    isError(error) && 'code' in error && 'kind' in error && Object.hasOwn(STATUS_OF_KIND, String(error.kind))
  );
}

function problem(status: number, code?: string, detail?: string, errors?: FieldErrors): Problem {
  const title = STATUS_CODES[status] ?? 'Error';
  return {
    type: 'about:blank',
    title,
    status,
    code: code ?? title.toLowerCase().replace(/\W+/g, '-'),
    detail,
    errors: status === 422 ? (errors ?? {}) : undefined,
  };
}
