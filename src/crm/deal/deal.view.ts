import { ApiProperty, ApiSchema } from '@nestjs/swagger';
import { DEAL_STATUSES, type DealStatus } from './deal.js';

/** A deal as commands and queries answer with it. */
@ApiSchema({ name: 'Deal' })
export class DealView {
  @ApiProperty({ format: 'uuid' }) readonly id!: string;
  @ApiProperty({ type: String, nullable: true }) readonly title!: string | null;
  @ApiProperty({ format: 'uuid' }) readonly customerId!: string;
  @ApiProperty({ type: String, nullable: true, required: false, description: 'Only in reads.' })
  readonly customerName?: string | null;
  @ApiProperty({ format: 'uuid' }) readonly pipelineId!: string;
  @ApiProperty({ format: 'uuid' }) readonly stageId!: string;
  @ApiProperty({ type: 'integer', format: 'int64', description: 'In minor units.' }) readonly value!: number;
  @ApiProperty({ example: 'EUR' }) readonly currency!: string;
  @ApiProperty({ type: String, format: 'date', nullable: true }) readonly expectedCloseDate!: string | null;
  @ApiProperty({ type: [String] }) readonly contactIds!: readonly string[];
  @ApiProperty({ type: String, enum: DEAL_STATUSES }) readonly status!: DealStatus;
  @ApiProperty({ type: String, nullable: true }) readonly lostReason!: string | null;
  @ApiProperty({ type: 'integer' }) readonly version!: number;
}
