import type { IncomingMessage } from 'node:http';
import { Module, type CanActivate, type ExecutionContext } from '@nestjs/common';
import { ConsoleModule } from 'nestjs-annals/console';

class ThisMachineOnly implements CanActivate {
  canActivate(context: ExecutionContext): boolean {
    const { socket } = context.switchToHttp().getRequest<IncomingMessage>();
    return ['127.0.0.1', '::1', '::ffff:127.0.0.1'].includes(socket.remoteAddress ?? '');
  }
}

@Module({ imports: [ConsoleModule.register({ guard: ThisMachineOnly })] })
export class OperationsModule {}
