import { ApiProperty } from '@nestjs/swagger';
import type { SkippedLine } from './customer-file.js';

class Skipped implements SkippedLine {
  @ApiProperty({ type: 'integer', description: 'The line on which the row starts, from 1.' })
  readonly line!: number;
  @ApiProperty() readonly reason!: string;
}

/** What became of a file. */
export class ImportReport {
  @ApiProperty({ type: 'integer' }) readonly created!: number;
  @ApiProperty({ type: [Skipped] }) readonly skipped!: SkippedLine[];
  @ApiProperty({ example: 'utf-8', description: 'How the file was read.' }) readonly encoding!: string;
  @ApiProperty({ type: [String] }) readonly ignoredColumns!: string[];
}
