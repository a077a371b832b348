import { Injectable, Module, type CanActivate, type ExecutionContext } from '@nestjs/common';
// #region console
import { ConsoleModule } from 'nestjs-annals/console';

@Injectable()
class AdminsOnly implements CanActivate {
  canActivate(context: ExecutionContext): boolean {
    return context.switchToHttp().getRequest().user?.role === 'admin';
  }
}

@Module({ imports: [ConsoleModule.register({ guard: AdminsOnly })] })
export class BackOfficeModule {}
// #endregion
