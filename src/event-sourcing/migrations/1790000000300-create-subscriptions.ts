import type { MigrationInterface } from 'typeorm';

export class CreateSubscriptions1790000000300 implements MigrationInterface {
  readonly name = 'AnnalsCreateSubscriptions1790000000300';

  async up(): Promise<void> {}

  async down(): Promise<void> {}
}
