import { ApiProperty, ApiSchema } from '@nestjs/swagger';
import { FOLLOW_UP_STATUSES, type FollowUpStatus } from './follow-up.js';

/** A follow-up as commands and queries answer with it. */
@ApiSchema({ name: 'FollowUp' })
export class FollowUpView {
  @ApiProperty({ format: 'uuid' }) readonly id!: string;
  @ApiProperty({ format: 'uuid' }) readonly dealId!: string;
  @ApiProperty({ format: 'uuid' }) readonly customerId!: string;
  @ApiProperty({ type: String, nullable: true }) readonly text!: string | null;
  @ApiProperty({ format: 'date-time' }) readonly dueAt!: string;
  @ApiProperty({ type: String, enum: FOLLOW_UP_STATUSES }) readonly status!: FollowUpStatus;
  @ApiProperty({ type: 'integer' }) readonly version!: number;
}
