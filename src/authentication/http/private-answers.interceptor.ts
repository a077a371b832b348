import { HttpException, Injectable } from '@nestjs/common';
import type { CallHandler, ExecutionContext, NestInterceptor } from '@nestjs/common';
import { catchError, type Observable } from 'rxjs';
import { AnnalsError } from '../../event-sourcing/index.js';
import { problemFor } from '../../platform/http/problem.js';
import { TooManyAttemptsError } from '../session/sign-in.errors.js';
import type { Reply } from './exchange.js';

/** Keeps answers out of caches, and gives refusals their status even in a host without a filter for them. */
@Injectable()
export class PrivateAnswers implements NestInterceptor {
  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    const reply = context.switchToHttp().getResponse<Reply>();
    reply.header('Cache-Control', 'no-store');
    return next.handle().pipe(
      catchError((error: unknown) => {
        if (error instanceof TooManyAttemptsError) reply.header('Retry-After', `${error.retryAfterSeconds}`);
        if (!(error instanceof AnnalsError) || error.kind === 'internal' || error.kind === 'unavailable')
          throw error;
        const { code, message, errors } = error;
        throw new HttpException({ code, message, errors }, problemFor(error).status, { cause: error });
      }),
    );
  }
}
