import { AnnalsError } from '../annals-error.js';
import { inConsistentView } from '../database/consistent-view.js';
import { inBatches } from '../database/cursor.js';
import type { Database } from '../database/database.js';
import { Checksums, FORMAT, FORMAT_VERSION, MAX_LINE_LENGTH } from './export-format.js';
import type { Counts, TransferOptions } from './export-format.js';
import { EXPORTED_TABLES } from './exported-tables.js';
import { tableColumns } from './table-columns.js';

/** The same rows give the same text, whatever the server's settings are. */
const PLAIN_OUTPUT = `SELECT set_config('timezone', 'UTC', true), set_config('bytea_output', 'hex', true)`;

/** Writes the store as it is at one moment, as JSON Lines. Reading waits for each write. */
export function exportHistory(
  database: Database,
  write: (text: string) => Promise<void>,
  { signal, onProgress }: TransferOptions = {},
): Promise<Counts> {
  return inConsistentView(database, async (view) => {
    await view.send([{ text: PLAIN_OUTPUT }]);
    const checksums = new Checksums();
    const line = (json: string): string => `${withinLimit(checksums.seal(json))}\n`;
    const tables = await tableColumns(view);
    await write(line(JSON.stringify({ format: FORMAT, version: FORMAT_VERSION, tables })));

    const counts: Counts = {};
    for (const { name, order } of EXPORTED_TABLES) {
      counts[name] = 0;
      const query = `SELECT to_jsonb(stored.*) FROM annals.${name} AS stored ORDER BY ${order}`;
      for await (const rows of inBatches(view, query)) {
        signal?.throwIfAborted();
        let text = '';
        for (const [row] of rows) {
          text += line(`{"table":"${name}","row":${row}}`);
          if (text.length < 1024 * 1024) continue;
          await write(text);
          text = '';
        }
        await write(text);
        counts[name] += rows.length;
        onProgress?.(name, counts[name]);
      }
    }
    await write(line(JSON.stringify({ end: true, counts, sha256: checksums.sha256 })));
    return counts;
  });
}

function withinLimit(line: string): string {
  if (line.length <= MAX_LINE_LENGTH) return line;
  throw new AnnalsError(
    'too-large',
    'line-too-long',
    `A row is longer than the ${MAX_LINE_LENGTH} characters that an import takes. Use pg_dump for this store.`,
  );
}
