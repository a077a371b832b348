import { Controller, Get } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { Repository } from 'typeorm';
import { BalancesRow } from './balances.row.js';

@Controller('balances')
export class BalancesController {
  constructor(@InjectRepository(BalancesRow) private readonly balances: Repository<BalancesRow>) {}

  @Get()
  richest(): Promise<BalancesRow[]> {
    return this.balances.find({ order: { balance: 'DESC' }, take: 10 });
  }
}
