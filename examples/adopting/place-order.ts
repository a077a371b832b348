import { CommandHandler } from '@nestjs/cqrs';
import { IsInt, IsPositive } from 'class-validator';
import { DomainCommand } from 'nestjs-annals';
import { Orders } from './orders.js';

export class PlaceOrder extends DomainCommand<number> {
  @IsInt() @IsPositive() readonly total!: number;
}

@CommandHandler(PlaceOrder)
export class PlaceOrderHandler {
  constructor(private readonly orders: Orders) {}

  async execute({ total }: PlaceOrder): Promise<number> {
    const order = await this.orders.place(total);
    await this.orders.writeRow(order);
    return order.orderId;
  }
}
