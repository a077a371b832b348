import { Catch, HttpException, Inject, Logger, UnauthorizedException } from '@nestjs/common';
import type { ArgumentsHost, ExceptionFilter } from '@nestjs/common';
import { STATUS_CODES } from 'node:http';
import { AnnalsError } from '../../event-sourcing/annals-error.js';
import { STATUS_OF_KIND } from '../../event-sourcing/http-status.js';
import { describeUnreadable } from '../../event-sourcing/subscriptions/describe-failure.js';
import { CONSOLE_OPTIONS, type ConsoleOptions } from '../options.js';
import { send, sendJson, type Reply, type Request } from './exchange.js';
import { Refusal } from './same-site.guard.js';

/** Answers the console's errors, and leads to the sign-in page. Whatever else a guard throws is the host's. */
@Catch(AnnalsError, Refusal, UnauthorizedException)
export class ProblemFilter implements ExceptionFilter {
  private readonly logger = new Logger('Console');

  constructor(@Inject(CONSOLE_OPTIONS) private readonly options: ConsoleOptions) {}

  catch(error: AnnalsError | HttpException, host: ArgumentsHost): void {
    const { method, headers, originalUrl } = host.switchToHttp().getRequest<Request>();
    const reply = host.switchToHttp().getResponse<Reply>();
    const answer = (status: number, code: string, detail: string, errors?: object): void =>
      sendJson(
        reply,
        { type: 'about:blank', title: STATUS_CODES[status], status, code, detail, errors },
        status,
      );

    if (error instanceof HttpException) {
      const { signInUrl } = this.options;
      if (
        error.getStatus() === 401 &&
        signInUrl &&
        method === 'GET' &&
        headers.accept?.includes('text/html')
      ) {
        const next = `next=${encodeURIComponent(originalUrl)}`;
        return send(reply, 302, { Location: `${signInUrl}${signInUrl.includes('?') ? '&' : '?'}${next}` });
      }
      const { code = 'not-signed-in' } = error.getResponse() as { code?: string };
      return answer(error.getStatus(), code, error.message);
    }
    const status = STATUS_OF_KIND[error.kind];
    if (status < 500) return answer(status, error.code, error.message, error.errors);
    this.logger.error(`${method} ${originalUrl.split('?')[0]}: ${describeUnreadable(error)}`);
    answer(status, error.code, status === 503 ? 'Try again shortly.' : "The server's log has the cause.");
  }
}
