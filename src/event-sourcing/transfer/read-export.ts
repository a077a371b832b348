import { isDeepStrictEqual } from 'node:util';
import { isPlainObject } from '../serialization/payload.js';
import { badLine, Checksums, FORMAT, FORMAT_VERSION, type Counts } from './export-format.js';
import { readLines, type Line } from './read-lines.js';
import type { TableColumns } from './table-columns.js';

/** A row of an export. It stays text, so that no number passes through a double. */
export interface ExportedRow {
  readonly line: number;
  readonly table: string;
  readonly columns: readonly string[];
  readonly json: string;
}

const ROW = /^\{"table":"(\w+)","row":(?=\{)/;

/** The rows of an export for a database with these tables. The file is whole only if this ends without an error. */
export async function* readExport(
  bytes: AsyncIterable<Uint8Array>,
  known: TableColumns,
): AsyncGenerator<ExportedRow> {
  const checksums = new Checksums();
  const counts: Counts = {};
  let tables: TableColumns | undefined;
  let ended = false;
  let last = 0;
  for await (const line of readLines(bytes)) {
    last = line.number;
    if (ended) throw badLine(last, 'comes after the end of the export');
    if (!tables) {
      tables = readHeader(line, checksums, known);
      for (const table of Object.keys(tables)) counts[table] = 0;
    } else if (line.text.startsWith('{"end":')) {
      const expected = { end: true, counts, sha256: checksums.sha256 };
      if (!isDeepStrictEqual(parse(unsealed(line, checksums)), parse(JSON.stringify(expected))))
        throw badLine(last, 'has counts or a checksum that the lines before it do not match');
      ended = true;
    } else {
      const row = readRow(line, checksums, tables);
      counts[row.table]++;
      yield row;
    }
  }
  if (!tables) throw badLine(1, 'is missing: the file is empty', 'not-an-export');
  if (!ended) throw badLine(last, 'is the last one, and no trailer follows: the file is cut off');
}

function readHeader(line: Line, checksums: Checksums, known: TableColumns): TableColumns {
  const { format, version, tables } = parse(line.text) ?? {};
  if (format !== FORMAT) throw badLine(line.number, 'is not the header of an Annals export', 'not-an-export');
  const unknown = (what: string): Error =>
    badLine(line.number, `names ${what}, which this release does not know. Upgrade it`, 'newer-export');
  if (typeof version === 'number' && version > FORMAT_VERSION) throw unknown(`format version ${version}`);
  unsealed(line, checksums);
  if (version !== FORMAT_VERSION || !isPlainObject(tables) || !Object.values(tables).every(Array.isArray))
    throw badLine(line.number, 'is not a complete header');
  for (const [table, columns] of Object.entries(tables as TableColumns)) {
    if (!Object.hasOwn(known, table)) throw unknown(`the table ${named(table)}`);
    for (const column of columns)
      if (!known[table].includes(column)) throw unknown(`the column ${named(column)} of ${table}`);
  }
  return tables as TableColumns;
}

function readRow(line: Line, checksums: Checksums, tables: TableColumns): ExportedRow {
  const text = unsealed(line, checksums);
  const [prefix = '', table = ''] = ROW.exec(text) ?? [];
  const json = text.slice(prefix.length, -1);
  if (!Object.hasOwn(tables, table) || !parse(json))
    throw badLine(line.number, 'is not a row of a table that the header names');
  return { line: line.number, table, columns: tables[table], json };
}

function unsealed({ number, text }: Line, checksums: Checksums): string {
  const json = checksums.unseal(text);
  if (json !== undefined) return json;
  if (!parse(text)) throw badLine(number, 'is not a whole JSON object: it is cut off or damaged');
  if (text.includes('\uFFFD')) throw badLine(number, 'has bytes that are neither UTF-8 nor UTF-16');
  throw badLine(number, 'does not match its checksum: it was changed, or a line before it is missing');
}

function parse(json: string): Record<string, unknown> | undefined {
  try {
    const value = JSON.parse(json) as unknown;
    return isPlainObject(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

function named(name: unknown): string {
  return JSON.stringify(name)
    .slice(0, 65)
    .replace(/[^ -~]/g, '?');
}
