import { Injectable, Optional, type OnModuleInit } from '@nestjs/common';
import { Table, type QueryRunner } from 'typeorm';
import { UsageError } from '../annals-error.js';
import { UNHURRIED } from '../database/consistent-view.js';
import { Database } from '../database/database.js';
import { lockOnSpace, LockSpace, takeLocks } from '../database/locks.js';
import type { Transaction } from '../database/transaction.js';
import { restoreDefaultSchema } from '../migrations/search-path.js';
import { NO_ERASURE } from '../privacy/erasure-barrier.js';
import { recordPersonalColumns } from '../privacy/personal-columns.js';
import { InlineProjections } from './inline-projections.js';
import { ProjectionCatalog } from './projection-catalog.js';
import { ProjectionReplay, type ReplayOptions } from './projection-replay.js';
import type { Projector } from './projector.js';
import { ALLOW, FORBID, PROJECTING } from './row-statements.js';
import type { RowTable } from './row-table.js';

/** Makes the tables of new projections at start, and fills them from the history. */
@Injectable()
export class ProjectionSetup implements OnModuleInit {
  constructor(
    private readonly catalog: ProjectionCatalog,
    private readonly inline: InlineProjections,
    private readonly replay: ProjectionReplay,
    @Optional() private readonly database?: Database,
  ) {}

  async onModuleInit(): Promise<void> {
    const projectors = this.catalog.all;
    await this.database?.transaction(async (transaction) => {
      await transaction.send([takeLocks([lockOnSpace(LockSpace.setUp)])]);
      await this.install(transaction, projectors, {});
      for (const { tables } of projectors)
        for (const table of tables.values()) await recordPersonalColumns(transaction, table);
    });
    await this.inline.refresh();
  }

  /** Builds every read model anew. Projections that this code lacks count as new when they next start. */
  async reinstall(transaction: Transaction, options: ReplayOptions): Promise<void> {
    await transaction.query('DELETE FROM annals.projections');
    await this.install(transaction, this.catalog.all, options);
  }

  private async install(
    transaction: Transaction,
    all: readonly Projector[],
    options: ReplayOptions,
  ): Promise<void> {
    await restoreDefaultSchema(transaction.manager.queryRunner as QueryRunner);
    for (const projector of all) {
      if (await isInstalled(transaction, projector)) continue;
      // Writers and erasures wait until the commit, so none is under way during the replay.
      await transaction.send([UNHURRIED, takeLocks([NO_ERASURE, lockOnSpace(LockSpace.eventType)])]);
      for (const table of projector.tables.values()) {
        await emptyIfThere(transaction, table);
        await createTable(transaction.manager.queryRunner as QueryRunner, table);
      }
      await this.database?.within(transaction, () => this.replay.run(transaction, projector, options));
      await transaction.query('INSERT INTO annals.projections (name, version) VALUES ($1, $2)', [
        projector.name,
        projector.options.version,
      ]);
      await transaction.query('UPDATE annals.projection_epoch SET epoch = epoch + 1');
    }
  }
}

async function isInstalled(transaction: Transaction, { name, options }: Projector): Promise<boolean> {
  const [stored] = await transaction.query<{ version: number }>(
    'SELECT version FROM annals.projections WHERE name = $1',
    [name],
  );
  if (!stored || stored.version === options.version) return stored !== undefined;
  throw new UsageError(
    'needs-rebuild',
    `Version ${options.version} of ${name} needs a replay of the history.`,
  );
}

/** Only the rows of a read model are deleted, since only those can be made again. */
async function emptyIfThere(transaction: Transaction, { path }: RowTable): Promise<void> {
  const [table] = await transaction.query<{ projected: boolean }>(
    `SELECT EXISTS (SELECT FROM pg_trigger WHERE tgrelid = to_regclass($1) AND tgname = 'annals_read_model') AS projected
     WHERE to_regclass($1) IS NOT NULL`,
    [path],
  );
  if (!table || (await transaction.query(`SELECT FROM ${path} LIMIT 1`)).length === 0) return;
  if (!table.projected) {
    throw new UsageError(
      'invalid-projection',
      `The table ${path} has rows that no projection wrote. Give the read model a table of its own.`,
    );
  }
  await transaction.send([ALLOW, { text: `DELETE FROM ${path}` }, FORBID]);
}

async function createTable(runner: QueryRunner, { metadata, path }: RowTable): Promise<void> {
  if (metadata.schema) await runner.createSchema(metadata.schema, true);
  await runner.createTable(Table.create(metadata, runner.dataSource.driver), true);
  await runner.query(`
    CREATE OR REPLACE TRIGGER annals_read_model BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON ${path}
    FOR EACH STATEMENT WHEN (current_setting('${PROJECTING}', true) IS DISTINCT FROM 'on')
    EXECUTE FUNCTION annals.refuse_change('it is a read model, which only its projection may write')`);
}
