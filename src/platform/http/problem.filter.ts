import { Catch, Logger, type ArgumentsHost, type ExceptionFilter } from '@nestjs/common';
import type { Request, Response } from 'express';
import { describeError, safeMessage } from '../logging/describe-error.js';
import { problemFor } from './problem.js';

/** Answers every error as `application/problem+json`, and logs those that are the server's. */
@Catch()
export class ProblemFilter implements ExceptionFilter {
  private readonly logger = new Logger('Http');

  catch(error: unknown, host: ArgumentsHost): void {
    const request = host.switchToHttp().getRequest<Request>();
    const response = host.switchToHttp().getResponse<Response>();
    const problem = problemFor(error);

    // The path alone: a query string may hold secrets.
    const where = `${request.method} ${request.path} (request ${request.get('x-request-id')})`;
    if (problem.status === 503) this.logger.warn(`${where}: ${safeMessage(error)}`);
    else if (problem.status >= 500) this.logger.error(`${where}: ${describeError(error)}`);

    // Cutting the connection is the only way left to tell the client that the answer is incomplete.
    if (response.headersSent) return void response.destroy();

    for (const header of ['Content-Disposition', 'ETag', 'Location']) response.removeHeader(header);
    if (problem.status === 401) response.setHeader('WWW-Authenticate', 'Bearer');
    if (problem.status === 503) response.setHeader('Retry-After', '1');
    response.status(problem.status).type('application/problem+json').json(problem);
  }
}
