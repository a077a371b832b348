import type { MigrationInterface, QueryRunner } from 'typeorm';

export class CreateProjections1790000000100 implements MigrationInterface {
  readonly name = 'AnnalsCreateProjections1790000000100';

  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE annals.projections (
        name    text PRIMARY KEY,
        version integer NOT NULL
      );

      -- One row. It changes whenever writers must look at annals.projections again.
      CREATE TABLE annals.projection_epoch (
        single boolean PRIMARY KEY DEFAULT true CHECK (single),
        epoch  integer NOT NULL
      );
      INSERT INTO annals.projection_epoch (epoch) VALUES (0);
    `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('DROP TABLE annals.projection_epoch, annals.projections');
  }
}
