import { Injectable } from '@nestjs/common';
import { Order } from './order.js';
import { Orders } from './orders.js';

/** `Orders` as it is after the cut-over. */
@Injectable()
export class CutOverOrders extends Orders {
  // #region load
  override load(id: number): Promise<Order> {
    return this.aggregates.load(Order, `order-${id}`);
  }
  // #endregion
}
