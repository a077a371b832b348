import { Injectable, type CallHandler, type ExecutionContext, type NestInterceptor } from '@nestjs/common';
import { tap, type Observable } from 'rxjs';

/** Express and Fastify both have this. */
interface Reply {
  header(name: string, value: string): unknown;
}

/** Makes the `version` of an answered resource its `ETag`. */
@Injectable()
export class VersionTagInterceptor implements NestInterceptor {
  intercept(
    context: ExecutionContext,
    next: CallHandler<{ version?: unknown } | undefined>,
  ): Observable<unknown> {
    const reply = context.switchToHttp().getResponse<Reply>();
    return next.handle().pipe(
      tap((resource) => {
        if (typeof resource?.version === 'number') reply.header('ETag', `"${resource.version}"`);
      }),
    );
  }
}
