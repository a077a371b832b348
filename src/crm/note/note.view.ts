import { ApiProperty, ApiSchema } from '@nestjs/swagger';

/** A note as commands and queries answer with it. */
@ApiSchema({ name: 'Note' })
export class NoteView {
  @ApiProperty({ format: 'uuid' }) readonly id!: string;
  @ApiProperty({ format: 'uuid' }) readonly customerId!: string;
  @ApiProperty({ type: String, nullable: true }) readonly text!: string | null;
  @ApiProperty({ format: 'date-time' }) readonly createdAt!: string;
  @ApiProperty({ type: 'integer' }) readonly version!: number;
}
