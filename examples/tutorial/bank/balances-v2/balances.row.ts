import { Column, Entity, PrimaryColumn } from 'typeorm';

@Entity({ schema: 'bank', name: 'balances', synchronize: false })
export class BalancesRow {
  @PrimaryColumn('text') id!: string;
  @Column('integer', { default: 0 }) balance!: number;
  @Column('integer', { default: 0 }) withdrawn!: number; // New.
}
