import { Column, Entity, PrimaryColumn } from 'typeorm';

/** Where a pipeline stands in the list. */
@Entity({ schema: 'crm', name: 'pipelines' })
export class PipelineRow {
  @PrimaryColumn('uuid') id!: string;
  @Column({ type: 'text', name: 'folded_name', collation: 'C' }) foldedName!: string;
}
