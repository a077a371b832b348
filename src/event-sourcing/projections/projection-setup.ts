import { Injectable, Optional, type OnModuleInit } from '@nestjs/common';
import { Table, type QueryRunner } from 'typeorm';
import { UsageError } from '../annals-error.js';
import { Database } from '../database/database.js';
import { lockOnSpace, LockSpace, takeLocks } from '../database/locks.js';
import type { Transaction } from '../database/transaction.js';
import { restoreDefaultSchema } from '../migrations/search-path.js';
import { recordPersonalColumns } from '../privacy/personal-columns.js';
import { InlineProjections } from './inline-projections.js';
import { ProjectionCatalog } from './projection-catalog.js';
import type { Projector } from './projector.js';
import { PROJECTING } from './row-statements.js';
import type { RowTable } from './row-table.js';

/** Makes the tables of new projections at start. */
@Injectable()
export class ProjectionSetup implements OnModuleInit {
  constructor(
    private readonly catalog: ProjectionCatalog,
    private readonly inline: InlineProjections,
    @Optional() private readonly database?: Database,
  ) {}

  async onModuleInit(): Promise<void> {
    const projectors = this.catalog.all;
    await this.database?.transaction(async (transaction) => {
      await transaction.send([takeLocks([lockOnSpace(LockSpace.setUp)])]);
      await restoreDefaultSchema(transaction.manager.queryRunner as QueryRunner);
      for (const projector of projectors) {
        await install(transaction, projector);
        for (const table of projector.tables.values()) await recordPersonalColumns(transaction, table);
      }
    });
    await this.inline.refresh();
  }
}

async function install(
  transaction: Transaction,
  { name, options, tables, storedTypes }: Projector,
): Promise<void> {
  const [stored] = await transaction.query<{ version: number }>(
    'SELECT version FROM annals.projections WHERE name = $1',
    [name],
  );
  if (stored?.version === options.version) return;
  const history = await transaction.query('SELECT FROM annals.events WHERE type = ANY ($1) LIMIT 1', [
    storedTypes,
  ]);
  if (stored || history.length > 0) {
    throw new UsageError(
      'needs-rebuild',
      `Version ${options.version} of ${name} needs a replay of the history.`,
    );
  }
  for (const table of tables.values())
    await createTable(transaction.manager.queryRunner as QueryRunner, table);
  await transaction.query('INSERT INTO annals.projections (name, version) VALUES ($1, $2)', [
    name,
    options.version,
  ]);
  await transaction.query('UPDATE annals.projection_epoch SET epoch = epoch + 1');
}

async function createTable(runner: QueryRunner, { metadata, path }: RowTable): Promise<void> {
  if (metadata.schema) await runner.createSchema(metadata.schema, true);
  await runner.createTable(Table.create(metadata, runner.dataSource.driver), true);
  await runner.query(`
    CREATE OR REPLACE TRIGGER annals_read_model BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON ${path}
    FOR EACH STATEMENT WHEN (current_setting('${PROJECTING}', true) IS DISTINCT FROM 'on')
    EXECUTE FUNCTION annals.refuse_change('it is a read model, which only its projection may write')`);
}
