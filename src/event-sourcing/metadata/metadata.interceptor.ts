import { Inject, Injectable } from '@nestjs/common';
import type { CallHandler, ExecutionContext, NestInterceptor } from '@nestjs/common';
import { tap, type Observable } from 'rxjs';
import { markWithStatus } from '../http-status.js';
import { OPTIONS, type EventSourcingOptions } from '../options.js';
import { inScope, ROOT_SCOPE } from '../scope.js';
import { withMetadata } from './metadata.js';
import { describeRequest, type HttpRequest } from './request-metadata.js';

/** An interceptor rather than middleware, because the user is known only after the guards. */
@Injectable()
export class MetadataInterceptor implements NestInterceptor {
  constructor(@Inject(OPTIONS) private readonly options: EventSourcingOptions) {}

  intercept(context: ExecutionContext, next: CallHandler): Observable<unknown> {
    if (context.getType() !== 'http') return next.handle();
    const request = context.switchToHttp().getRequest<HttpRequest>();
    const standard = describeRequest(request);
    const metadata = this.options.requestMetadata?.(request, standard) ?? standard;
    // From the root, so that nothing carries over from an earlier request on the same socket.
    const answer = inScope(ROOT_SCOPE, () => withMetadata(metadata, () => next.handle()));
    return answer.pipe(tap({ error: markWithStatus }));
  }
}
