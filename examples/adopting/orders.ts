import { Injectable } from '@nestjs/common';
import { AggregateRepository, Commands, DomainError } from 'nestjs-annals';
import { OrderEntity } from './order.entity.js';
import { Order } from './order.js';

// #region orders
@Injectable()
export class Orders {
  constructor(
    protected readonly aggregates: AggregateRepository,
    private readonly commands: Commands,
  ) {}

  /** Takes the id from the table's sequence, as the old code does. */
  async place(total: number): Promise<Order> {
    const manager = await this.commands.entityManager();
    const [{ id }] = await manager.query<{ id: number }[]>("SELECT nextval('orders_id_seq')::int AS id");
    const order = this.aggregates.create(Order, `order-${id}`);
    order.place(id, total);
    return order;
  }

  async load(id: number): Promise<Order> {
    return (await this.import(id)).order;
  }

  /** Brings the history up to the row, which stays locked until the commit. */
  async import(id: number): Promise<{ order: Order; imported: boolean }> {
    const order = await this.aggregates.loadOrCreate(Order, `order-${id}`);
    const manager = await this.commands.entityManager();
    const row = await manager.findOne(OrderEntity, { where: { id }, lock: { mode: 'pessimistic_write' } });
    if (!row) throw new DomainError('not-found', `There is no order ${id}.`, 'not-found');
    return { order, imported: order.import(row) };
  }

  async writeRow({ orderId, total, paid }: Order): Promise<void> {
    const manager = await this.commands.entityManager();
    await manager.query(
      `INSERT INTO orders (id, total, paid) VALUES ($1, $2, $3)
       ON CONFLICT (id) DO UPDATE SET total = $2, paid = $3`,
      [orderId, total, paid],
    );
  }
}
// #endregion
