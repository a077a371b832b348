import { Body, Controller, Get, Module, Post } from '@nestjs/common';
import type { CanActivate, ExecutionContext } from '@nestjs/common';
import { CommandBus } from '@nestjs/cqrs';
import { InjectRepository, TypeOrmModule } from '@nestjs/typeorm';
import { annalsMigrations, EventSourcingModule } from 'nestjs-annals';
import { authenticationMigrations, AuthenticationModule, Roles } from 'nestjs-annals/authentication';
import { ConsoleModule } from 'nestjs-annals/console';
import { Repository } from 'typeorm';
import { Balance, Balances, OpenAccount, OpenAccountHandler } from './bank.js';

@Controller('balances')
@Roles('admin')
class BalancesController {
  constructor(
    private readonly commands: CommandBus,
    @InjectRepository(Balance) private readonly balances: Repository<Balance>,
  ) {}

  @Post()
  open(@Body() body: { accountId: string; amount: number }) {
    return this.commands.execute(OpenAccount.of(body));
  }

  @Get()
  list() {
    return this.balances.find();
  }
}

class AdminsOnly implements CanActivate {
  canActivate(context: ExecutionContext) {
    return context.switchToHttp().getRequest().user?.role === 'admin';
  }
}

@Module({
  imports: [
    TypeOrmModule.forRoot({
      type: 'postgres',
      url: process.env.DATABASE_URL,
      autoLoadEntities: true,
      migrations: [...annalsMigrations, ...authenticationMigrations],
    }),
    TypeOrmModule.forFeature([Balance]),
    EventSourcingModule.forRoot({ migrate: true }),
    AuthenticationModule.forRoot({ firstAdmin: { login: 'admin', password: 'correct-horse-battery' } }),
    ConsoleModule.register({ guard: AdminsOnly }),
  ],
  controllers: [BalancesController],
  providers: [OpenAccountHandler, Balances],
})
export class AppModule {}
