import { UsageError } from '../../annals-error.js';
import type { Statement } from '../../database/statement.js';
import type { Queryable } from '../../database/transaction.js';
import { generate, qualified } from './catalog-sql.js';
import { READ_MODEL } from './create-tables.js';

// Each statement that is made here runs after the swap, so it names the next table by the live one's name.
const GIVEN = `(SELECT $1::text::regclass AS live, $2::text::regclass AS next) AS given`;
const ROLE = (id: string): string => `CASE ${id} WHEN 0 THEN 'PUBLIC' ELSE ${id}::regrole::text END`;
const GRANT_OPTION = `CASE WHEN is_grantable THEN ' WITH GRANT OPTION' END`;

const GRANTS = [
  `SELECT format('ALTER TABLE %s OWNER TO %s', live, old.relowner::regrole)
   FROM ${GIVEN}, pg_class AS old, pg_class AS new WHERE old.oid = live AND new.oid = next AND old.relowner <> new.relowner`,
  `SELECT DISTINCT format('REVOKE ALL ON %s FROM %s CASCADE', live, ${ROLE('grantee')})
   FROM ${GIVEN}, pg_class AS new, pg_class AS old, pg_attribute, aclexplode(nullif(new.relacl || attacl, '{}'))
   WHERE new.oid = next AND old.oid = live AND attrelid = next AND grantee NOT IN (new.relowner, old.relowner)`,
  `SELECT format('GRANT %s ON %s TO %s%s', string_agg(privilege_type, ', '), live, ${ROLE('grantee')}, ${GRANT_OPTION})
   FROM ${GIVEN}, pg_class, aclexplode(relacl) WHERE oid = live AND grantee <> relowner GROUP BY live, grantee, is_grantable`,
  `SELECT format('GRANT %s (%I) ON %s TO %s%s', privilege_type, old.attname, live, ${ROLE('grantee')}, ${GRANT_OPTION})
   FROM ${GIVEN}, pg_attribute AS old JOIN pg_attribute AS new USING (attname), aclexplode(old.attacl)
   WHERE old.attrelid = live AND new.attrelid = next AND NOT old.attisdropped`,
];

const ROW_SECURITY = [
  `SELECT format('ALTER TABLE %s %s ROW LEVEL SECURITY, %s ROW LEVEL SECURITY', live,
     CASE WHEN relrowsecurity THEN 'ENABLE' ELSE 'DISABLE' END, CASE WHEN relforcerowsecurity THEN 'FORCE' ELSE 'NO FORCE' END)
   FROM ${GIVEN}, pg_class WHERE oid = live`,
  `SELECT format('DROP POLICY %I ON %s', polname, live) FROM ${GIVEN}, pg_policy WHERE polrelid = next`,
  `SELECT concat_ws(' ', format('CREATE POLICY %I ON %s', polname, live),
     CASE WHEN NOT polpermissive THEN 'AS RESTRICTIVE' END,
     'FOR ' || CASE polcmd WHEN 'r' THEN 'SELECT' WHEN 'a' THEN 'INSERT' WHEN 'w' THEN 'UPDATE' WHEN 'd' THEN 'DELETE' ELSE 'ALL' END,
     'TO ' || (SELECT string_agg(${ROLE('role')}, ', ') FROM unnest(polroles) AS role),
     'USING (' || pg_get_expr(polqual, polrelid) || ')', 'WITH CHECK (' || pg_get_expr(polwithcheck, polrelid) || ')')
   FROM ${GIVEN}, pg_policy WHERE polrelid = live`,
];

const OWN_TRIGGERS = `pg_trigger WHERE tgrelid = live AND NOT tgisinternal AND tgname <> '${READ_MODEL}'`;
const PUBLISHED = `pg_publication_rel JOIN pg_publication ON pg_publication.oid = prpubid WHERE prrelid = live`;

/** What acts on other things passes from the old table to the new one, so that no replay sets it off. */
const DETACH = [
  `SELECT format('DROP TRIGGER %I ON %s', tgname, live) FROM ${GIVEN}, ${OWN_TRIGGERS}`,
  `SELECT format('ALTER PUBLICATION %I DROP TABLE %s', pubname, live) FROM ${GIVEN}, ${PUBLISHED}`,
  `SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', live, conname) FROM ${GIVEN}, pg_constraint WHERE conrelid = live AND contype = 'f'`,
];
const ATTACH = [
  `SELECT pg_get_triggerdef(oid) FROM ${GIVEN}, ${OWN_TRIGGERS}`,
  `SELECT format('ALTER TABLE %s DISABLE TRIGGER %I', live, tgname) FROM ${GIVEN}, ${OWN_TRIGGERS} AND tgenabled = 'D'`,
  `SELECT concat_ws(' ', format('ALTER PUBLICATION %I ADD TABLE %s', pubname, live),
     (SELECT '(' || string_agg(quote_ident(attname), ', ') || ')' FROM pg_attribute WHERE attrelid = live AND attnum = ANY (prattrs)),
     'WHERE (' || pg_get_expr(prqual, prrelid) || ')')
   FROM ${GIVEN}, ${PUBLISHED}`,
  `SELECT format('ALTER TABLE %s REPLICA IDENTITY FULL', live) FROM ${GIVEN}, pg_class WHERE oid = live AND relreplident = 'f'`,
  // Checking the rows would make writers wait for a scan.
  `SELECT format('ALTER TABLE %s ADD CONSTRAINT %I %s%s', live, conname, pg_get_constraintdef(oid), CASE WHEN convalidated THEN ' NOT VALID' END)
   FROM ${GIVEN}, pg_constraint WHERE conrelid = live AND contype = 'f'`,
];

const DEPENDENTS = `
  pg_depend JOIN pg_rewrite ON classid = 'pg_rewrite'::regclass AND pg_rewrite.oid = objid
  JOIN pg_class AS dependent ON dependent.oid = ev_class`;

/** A view holds on to the table itself, and would go on showing the archive. */
const VIEWS = `
  SELECT DISTINCT format('CREATE OR REPLACE VIEW %s %s AS %s', ev_class::regclass,
    'WITH (' || array_to_string(reloptions, ', ') || ')', rtrim(pg_get_viewdef(ev_class), ';'))
  FROM ${GIVEN}, ${DEPENDENTS} WHERE refobjid = live AND relkind = 'v'`;

const IMMOVABLE = `
  SELECT 'the materialized view ' || ev_class::regclass FROM ${DEPENDENTS} WHERE refobjid = $1::text::regclass AND relkind = 'm'
  UNION SELECT format('the foreign key %I of %s', conname, conrelid::regclass) FROM pg_constraint WHERE confrelid = $1::text::regclass`;

/** A table that is new gets what it would have got had it been made in its schema. */
const DEFAULT_GRANTS = `
  SELECT format('GRANT %s ON %s TO %s%s', privilege_type, $1::text, ${ROLE('grantee')}, ${GRANT_OPTION})
  FROM pg_default_acl, aclexplode(defaclacl)
  WHERE defaclobjtype = 'r' AND defaclrole = quote_ident(current_user)::regrole AND defaclnamespace = to_regnamespace(quote_ident($2))`;

/** The statements before and after a swap that hand a table's grants, policies, triggers and views to its successor. */
export function planHandOver(
  transaction: Queryable,
  live: string,
  next: string,
): Promise<{ before: Statement[]; after: Statement[] }> {
  return qualified(transaction, async () => ({
    before: await generate(transaction, DETACH, [live, next]),
    after: await generate(transaction, [...GRANTS, ...ROW_SECURITY, ...ATTACH, VIEWS], [live, next]),
  }));
}

export function planDefaultGrants(
  transaction: Queryable,
  path: string,
  schema: string,
): Promise<Statement[]> {
  return generate(transaction, [DEFAULT_GRANTS], [path, schema]);
}

/** Fails if something depends on the table that cannot be pointed at another. */
export async function assertMovable(target: Queryable, path: string): Promise<void> {
  const [found] = await generate(target, [IMMOVABLE], [path]);
  if (!found) return;
  throw new UsageError(
    'table-in-use',
    `The read model ${path} cannot be replaced while ${found.text} depends on it. Drop that, and make it again afterwards.`,
  );
}
