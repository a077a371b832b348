import { On, Projection, type ProjectionContext } from 'nestjs-annals';
import { Column, Entity, PrimaryColumn } from 'typeorm';
import { OrderImported, OrderPaid, OrderPlaced } from './order.events.js';

@Entity({ schema: 'shop', name: 'order_list', synchronize: false })
export class OrderRow {
  @PrimaryColumn('integer') id!: number;
  @Column('integer') total!: number;
  @Column('boolean') paid!: boolean;
}

// #region projection
@Projection({ name: 'shop.order-list', version: 1, entities: [OrderRow] })
export class OrderList {
  @On(OrderImported)
  onOrderImported({ orderId, total, paid }: OrderImported, { rows }: ProjectionContext): void {
    rows.upsert(OrderRow, { id: orderId, total, paid });
  }

  @On(OrderPlaced)
  onOrderPlaced({ orderId, total }: OrderPlaced, { rows }: ProjectionContext): void {
    rows.insert(OrderRow, { id: orderId, total, paid: false });
  }

  @On(OrderPaid)
  onOrderPaid({ orderId }: OrderPaid, { rows }: ProjectionContext): void {
    rows.update(OrderRow, { id: orderId }, { paid: true });
  }
}
// #endregion
