import { Column, Entity, PrimaryColumn } from 'typeorm';

/** A deal came into a stage, or was closed. Its stay lasts until its next step. */
@Entity({ schema: 'crm', name: 'deal_steps' })
export class DealStepRow {
  @PrimaryColumn('uuid', { name: 'deal_id' }) dealId!: string;
  @PrimaryColumn('integer') version!: number;
  @Column('uuid', { name: 'stage_id', nullable: true }) stageId!: string | null;
  @Column('timestamptz', { name: 'taken_at' }) takenAt!: Date;
}
