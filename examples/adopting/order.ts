import { Aggregate, DomainError, EventSourcedAggregate, On } from 'nestjs-annals';
import type { OrderEntity } from './order.entity.js';
import { OrderImported, OrderPaid, OrderPlaced } from './order.events.js';

// #region aggregate
@Aggregate('shop.Order', { copies: [OrderImported, OrderPlaced] })
export class Order extends EventSourcedAggregate {
  orderId = 0;
  total = 0;
  paid = false;

  /** Records the row, unless the history already ends in it. */
  import({ id, total, paid }: OrderEntity): boolean {
    const differs = this.version === 0 || total !== this.total || paid !== this.paid;
    if (differs) this.apply(new OrderImported(id, total, paid));
    return differs;
  }

  place(orderId: number, total: number): void {
    this.apply(new OrderPlaced(orderId, total));
  }

  pay(): void {
    if (this.paid) throw new DomainError('already-paid', `Order ${this.orderId} is paid already.`);
    this.apply(new OrderPaid(this.orderId));
  }

  @On(OrderPaid)
  protected onOrderPaid(): void {
    this.paid = true;
  }
}
// #endregion
