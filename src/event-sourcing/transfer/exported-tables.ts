/** A table of the schema `annals` that an export holds, with all its columns. */
export interface ExportedTable {
  /** Part of the file format. */
  readonly name: string;
  /** SQL that orders the rows. */
  readonly order: string;
  /** For a table that gets rows when an application merely starts: an import deletes them, and does not refuse. */
  readonly replaces?: boolean;
  /** SQL that runs last in an import, for what the rows alone do not restore. */
  readonly afterImport?: string;
}

/** In the order in which they are written. What the history can give again, such as snapshots, is left out. */
export const EXPORTED_TABLES: readonly ExportedTable[] = [
  {
    name: 'events',
    order: 'position',
    afterImport: `
      SELECT setval('annals.event_positions', max(position)) FROM annals.events
      HAVING max(position) >= (SELECT last_value FROM annals.event_positions)`,
  },
  { name: 'commands', order: 'id' },
  { name: 'subject_keys', order: 'id', afterImport: 'UPDATE annals.erasures SET count = count + 1' },
  { name: 'unique_keys', order: 'hash' },
  { name: 'answers', order: 'key' },
  { name: 'subscriptions', order: 'name', replaces: true },
  {
    name: 'checkpoints',
    order: 'name, partition',
    replaces: true,
    afterImport: 'UPDATE annals.checkpoints SET owner = NULL, lease = NULL',
  },
  { name: 'dead_letters', order: 'name, position' },
  { name: 'scheduled_commands', order: 'key' },
];
