import { ApiProperty } from '@nestjs/swagger';
import { SUBJECTS } from './subjects.js';

/** The account that acted. */
class Actor {
  @ApiProperty() readonly id!: string;
  @ApiProperty({ type: String, nullable: true, description: 'Its login, unless that is erased or hidden.' })
  readonly name!: string | null;
}

/** Who changed what, and when. */
export class TimelineEntry {
  @ApiProperty({ format: 'uuid' }) readonly eventId!: string;
  @ApiProperty({ example: 'crm.DealMoved' }) readonly type!: string;
  @ApiProperty({ enum: Object.values(SUBJECTS) }) readonly subject!: string;
  @ApiProperty({ format: 'uuid' }) readonly subjectId!: string;
  @ApiProperty() readonly recordedAt!: Date;
  @ApiProperty({ example: 'Moved the deal “Shop fitting” to Proposal' }) readonly summary!: string;
  @ApiProperty({ type: Object }) readonly data!: object;
  @ApiProperty({ type: Actor, nullable: true, description: 'Null if no account did it.' })
  readonly actor!: Actor | null;
}
