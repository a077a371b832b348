import { ApiProperty, ApiSchema } from '@nestjs/swagger';

/** A contact as commands and queries answer with it. */
@ApiSchema({ name: 'Contact' })
export class ContactView {
  @ApiProperty({ format: 'uuid' }) readonly id!: string;
  @ApiProperty({ format: 'uuid' }) readonly customerId!: string;
  @ApiProperty({ type: String, nullable: true, required: false, description: 'Only in reads.' })
  readonly customerName?: string | null;
  @ApiProperty({ type: String, nullable: true }) readonly name!: string | null;
  @ApiProperty({ type: String, nullable: true }) readonly email!: string | null;
  @ApiProperty({ type: String, nullable: true }) readonly phone!: string | null;
  @ApiProperty({ type: 'integer' }) readonly version!: number;
}
