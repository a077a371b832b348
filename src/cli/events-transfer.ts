import type { Command } from 'commander';
import { open } from 'node:fs/promises';
import { addAbortSignal, type Readable } from 'node:stream';
import type { Counts } from '../event-sourcing/transfer/export-format.js';
import { stopSignal } from '../platform/stop-signal.js';
import { print } from './print.js';
import { progress, writeOut } from './terminal.js';
import { withApplication } from './with-application.js';
import { withDataSource } from './with-data-source.js';

/** The application is not started, so the history can be saved even when the code cannot read it. */
export async function exportTo(file: string, _options: object, command: Command): Promise<void> {
  const { Database } = await import('../event-sourcing/database/database.js');
  const { assertMigrated } = await import('../event-sourcing/migrations/migrate.js');
  const { exportHistory } = await import('../event-sourcing/transfer/export-history.js');
  const { writePrivateFile } = await import('../event-sourcing/transfer/private-file.js');

  const options = { signal: stopSignal(), onProgress: progress() };
  const fill = (write: (text: string) => Promise<void>): Promise<Counts> =>
    withDataSource(command, async (dataSource) => {
      await assertMigrated(dataSource);
      return exportHistory(new Database(dataSource, false), write, options);
    });
  if (file === '-') return console.error(`Exported ${listed(await fill(writeOut))}.`);
  const counts = await writePrivateFile(file, fill);
  print(command, { file, counts }, `Exported ${listed(counts)} to ${file}.`);
}

export async function importFrom(file: string, _options: object, command: Command): Promise<void> {
  const { HistoryImport } = await import('../event-sourcing/transfer/history-import.js');
  const input = file === '-' ? process.stdin : await openFile(file);
  const counts = await withApplication(command, (app, signal) => {
    // Until the import reads, nothing else would listen for the abort.
    addAbortSignal(signal, input).on('error', () => undefined);
    return app.get(HistoryImport).run(input, { signal, onProgress: progress() });
  });
  print(command, { file, counts }, `Imported ${listed(counts)}, and built the read models.`);
}

async function openFile(path: string): Promise<Readable> {
  const file = await open(path).catch(({ code, message }: NodeJS.ErrnoException) => {
    throw new Error(`Cannot read ${path}: ${code === 'ENOENT' ? 'there is no such file' : message}.`);
  });
  if (!(await file.stat()).isDirectory()) return file.createReadStream();
  await file.close();
  throw new Error(`Cannot read ${path}: it is a folder.`);
}

function listed(counts: Counts): string {
  return Object.entries(counts)
    .map(([table, count]) => `${count.toLocaleString('en')} ${table.replaceAll('_', ' ')}`)
    .join(', ');
}
