import type { INestApplicationContext } from '@nestjs/common';
import { Commands } from 'nestjs-annals';
import { DataSource, MoreThan } from 'typeorm';
import { OrderEntity } from './order.entity.js';
import { Orders } from './orders.js';

// #region import
/** Gives the number of orders that needed an event. */
export async function importOrders(app: INestApplicationContext): Promise<number> {
  const [commands, orders] = [app.get(Commands), app.get(Orders)];
  const table = app.get(DataSource).getRepository(OrderEntity);
  let count = 0;
  for (let last = 0; ;) {
    const page = await table.find({ where: { id: MoreThan(last) }, order: { id: 'ASC' }, take: 100 });
    if (page.length === 0) return count;
    for (const { id } of page) {
      if (await commands.transaction(async () => (await orders.import(id)).imported)) count++;
      last = id;
    }
  }
}
// #endregion
