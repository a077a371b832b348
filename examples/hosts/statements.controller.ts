import { Controller, Get } from '@nestjs/common';
import { CurrentPrincipal, Roles, type Principal } from 'nestjs-annals/authentication';

// #region roles
@Controller('statements')
export class StatementsController {
  @Get()
  @Roles('staff', 'client')
  scope(@CurrentPrincipal() { role, clientId }: Principal): string {
    return role === 'staff' ? 'all' : (clientId ?? 'none');
  }
}
// #endregion
