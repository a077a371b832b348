import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm';

// #region entity
@Entity('orders')
export class OrderEntity {
  @PrimaryGeneratedColumn() id!: number;
  @Column('integer') total!: number;
  @Column('boolean', { default: false }) paid!: boolean;
}
// #endregion
