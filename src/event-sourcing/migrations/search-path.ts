import type { QueryRunner } from 'typeorm';

/*
 * PostgreSQL's search path starts with the schema that is named like the role. For a role named annals,
 * ours would become the default schema: TypeORM would lose its table of migrations and run them all again,
 * and the host's tables would be made among ours.
 */
const PATH_WITHOUT_USER = `
  SELECT set_config('search_path', string_agg(entry, ', ' ORDER BY place), $1) AS path
  FROM pg_settings, regexp_split_to_table(reset_val, '\\s*,\\s*') WITH ORDINALITY AS path (entry, place)
  WHERE name = 'search_path' AND current_user = 'annals' AND reset_val LIKE '%"$user"%' AND entry <> '"$user"'
  HAVING count(*) > 0`;

/** Keeps the role's default schema what it was, in this session and in later ones. */
export async function pinDefaultSchema(runner: QueryRunner): Promise<void> {
  if (!(await leaveOutUser(runner, false))) return;
  await runner.query(`
    DO $$ BEGIN
      EXECUTE format('ALTER ROLE CURRENT_USER IN DATABASE %I SET search_path FROM CURRENT', current_database());
    END $$`);
}

/** The same for the runner's transaction, or else its session: its connection may be older than the pin, and a dump does not carry it. */
export async function restoreDefaultSchema(runner: QueryRunner): Promise<void> {
  if (!(await leaveOutUser(runner, runner.isTransactionActive))) return;
  const { driver } = runner.dataSource;
  if (driver.schema === 'annals') driver.schema = await runner.getCurrentSchema();
}

async function leaveOutUser(runner: QueryRunner, local: boolean): Promise<boolean> {
  if ((runner.dataSource.options as { schema?: string }).schema === 'annals') return false;
  return ((await runner.query(PATH_WITHOUT_USER, [local])) as unknown[]).length > 0;
}
