import type { MigrationInterface } from 'typeorm';

export class CreateHistory1790000000200 implements MigrationInterface {
  readonly name = 'AnnalsCreateHistory1790000000200';

  async up(): Promise<void> {}

  async down(): Promise<void> {}
}
