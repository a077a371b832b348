import { CommandHandler } from '@nestjs/cqrs';
import { IsInt } from 'class-validator';
import { DomainCommand } from 'nestjs-annals';
import { Orders } from './orders.js';

// #region pay
export class PayOrder extends DomainCommand {
  @IsInt() readonly orderId!: number;
}

@CommandHandler(PayOrder)
export class PayOrderHandler {
  constructor(private readonly orders: Orders) {}

  async execute({ orderId }: PayOrder): Promise<void> {
    const order = await this.orders.load(orderId);
    order.pay();
    await this.orders.writeRow(order);
  }
}
// #endregion
