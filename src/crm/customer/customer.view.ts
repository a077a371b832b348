import { ApiProperty, ApiSchema } from '@nestjs/swagger';

/** A customer as commands and queries answer with it. */
@ApiSchema({ name: 'Customer' })
export class CustomerView {
  @ApiProperty({ format: 'uuid' })
  readonly id!: string;

  @ApiProperty({ type: String, nullable: true, description: 'Null once erased.' })
  readonly name!: string | null;

  @ApiProperty({ type: String, format: 'email', nullable: true })
  readonly email!: string | null;

  @ApiProperty()
  readonly vip!: boolean;

  @ApiProperty()
  readonly archived!: boolean;

  @ApiProperty({ type: 'integer', description: 'Also the ETag.' })
  readonly version!: number;
}
