import type { DataSource } from 'typeorm';
import { UsageError } from '../annals-error.js';

const OLDEST_MAJOR = 15;

const SERVER = `
  SELECT current_setting('server_version_num') AS version, current_setting('server_encoding') AS encoding`;

/** The rows come from the statement's snapshot and the sequences are read after it, so writers cannot fool this. */
const CATCH_UPS = `
  SELECT format('SELECT setval(%L, %s);', name, used) AS statement FROM (
    SELECT 'annals.event_positions' AS name, (SELECT max(position) FROM annals.events) AS used, last_value, is_called
    FROM annals.event_positions
    UNION ALL
    SELECT 'annals.projection_epoch_epoch_seq', (SELECT epoch FROM annals.projection_epoch), last_value, is_called
    FROM annals.projection_epoch_epoch_seq
  ) AS sequences WHERE used >= last_value + is_called::int`;

/** Each of these would otherwise fail only later, and with an error that does not name the cause. */
export async function assertSupported(dataSource: DataSource): Promise<void> {
  const runner = dataSource.createQueryRunner('master');
  try {
    if ('native' in (await runner.connect())) {
      throw unsupported(
        "Annals needs pg's own client, and TypeORM uses pg-native. Set nativeDriver: false in TypeORM's options.",
      );
    }
    const [{ version, encoding }] = (await runner.query(SERVER)) as Record<string, string>[];
    const major = Math.floor(Number(version) / 10_000);
    if (major < OLDEST_MAJOR)
      throw unsupported(`Annals needs PostgreSQL ${OLDEST_MAJOR} or later, and this is ${major}.`);
    if (encoding !== 'UTF8')
      throw unsupported(`Annals needs a database with the encoding UTF8, and this one has ${encoding}.`);
  } finally {
    await runner.release();
  }
}

/** Logical replication copies no sequences. New events would then fill old gaps, which no subscriber reads again. */
export async function assertSequencesAhead(dataSource: DataSource): Promise<void> {
  const behind = await dataSource.query<{ statement: string }[]>(CATCH_UPS);
  if (behind.length === 0) return;
  throw new UsageError(
    'sequence-behind',
    'The rows of the event store were copied without its sequences. With every node stopped, run: ' +
      behind.map(({ statement }) => statement).join(' '),
  );
}

function unsupported(problem: string): UsageError {
  return new UsageError('unsupported-database', problem);
}
