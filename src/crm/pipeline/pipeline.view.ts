import { ApiProperty, ApiSchema } from '@nestjs/swagger';

/** An id with its name. */
export class Named {
  @ApiProperty({ format: 'uuid' }) readonly id!: string;
  @ApiProperty() readonly name!: string;
}

/** A pipeline as commands and queries answer with it. */
@ApiSchema({ name: 'Pipeline' })
export class PipelineView extends Named {
  @ApiProperty({ type: [Named] }) readonly stages!: Named[];
  @ApiProperty({ type: 'integer' }) readonly version!: number;
}
