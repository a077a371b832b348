import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { Balance, Balances } from './balances.projection.js';
import { DepositMoneyHandler } from './deposit-money.js';
import { OpenAccountHandler } from './open-account.js';

@Module({
  imports: [TypeOrmModule.forFeature([Balance])],
  providers: [OpenAccountHandler, DepositMoneyHandler, Balances],
})
export class BankModule {}
