import { columnsOf, type Columns, type Field } from './columns.js';
import { recordsOf, type CsvRecord } from './csv-records.js';
import { CsvText } from './csv-text.js';
import { CsvTooLargeError, LIMITS, UnreadableCsvError } from './csv.errors.js';
import { findHeader, type Header } from './find-header.js';
import { restored } from './formulas.js';

const YES = /^(true|yes|y|1|x|wahr|ja|vrai|oui)$/i;
const NO = /^(false|no|n|0|-|falsch|nein|faux|non|)$/i;
const TOTAL = /^((grand |sub-?)?totals?|sum|summe|gesamt(summe|ergebnis)?)\s*(:|$)/i;
const ADDRESS = /^[^\s@]+@[^\s@]+$/;

/** A row that asks for a customer. */
export interface CustomerLine {
  readonly line: number;
  readonly name: string;
  readonly email: string | null;
  readonly vip: boolean;
  readonly archived: boolean;
}

/** A row that made no customer. The reason never quotes it, so a report holds no personal data. */
export interface SkippedLine {
  readonly line: number;
  readonly reason: string;
}

/** What the sender says about a file, where it cannot be seen from the file. */
export interface FileOptions {
  readonly encoding?: string;
  readonly delimiter?: string;
}

/** A CSV file of customers that is known to be readable to its end. */
export class CustomerFile {
  private titles: string[] = [];
  private columns: Columns = {};

  private constructor(
    private readonly text: CsvText,
    private readonly header: Header,
  ) {}

  /** Reads the whole file once, so that a fault near its end is found before anything is imported. */
  static async open(bytes: Buffer, { encoding, delimiter }: FileOptions = {}): Promise<CustomerFile> {
    const text = new CsvText(bytes, encoding);
    const file = new CustomerFile(text, await findHeader(text, delimiter));
    let rows = 0;
    for await (const record of file.records()) {
      if (++rows > LIMITS.rows) throw new CsvTooLargeError('The file', LIMITS.rows, 'rows');
      file.assertNoUnreadAddress(record);
    }
    return file;
  }

  get encoding(): string {
    return this.text.encoding;
  }

  get ignoredColumns(): string[] {
    const read = Object.values(this.columns);
    return this.titles.filter((title, at) => title !== '' && !read.includes(at));
  }

  async *lines(): AsyncGenerator<CustomerLine | SkippedLine> {
    for await (const record of this.records()) yield this.interpret(record);
  }

  private async *records(): AsyncGenerator<CsvRecord> {
    for await (const record of recordsOf(this.text, this.header.delimiter, this.header.line - 1)) {
      if (record.line > this.header.line) yield record;
      else [this.titles, this.columns] = [record.cells, columnsOf(record.cells, record.line)];
    }
  }

  /** Importing without the addresses could not be mended by importing again: that would add everyone twice. */
  private assertNoUnreadAddress({ line, cells }: CsvRecord): void {
    if (this.columns.email !== undefined) return;
    const read = Object.values(this.columns);
    const at = cells.findIndex(
      (cell, at) => at < this.titles.length && !read.includes(at) && ADDRESS.test(cell),
    );
    if (at < 0) return;
    throw new UnreadableCsvError(
      'csv-ambiguous',
      `Column ${at + 1} has an email address on line ${line}, but its header is ${JSON.stringify(this.titles[at])}. ` +
        'Name it "email", or remove it.',
    );
  }

  private interpret({ line, cells }: CsvRecord): CustomerLine | SkippedLine {
    const cell = (field: Field): string =>
      restored(cells[this.columns[field] ?? -1]?.trim().replace(/\t+/g, ' ') ?? '');
    if (cells.slice(this.titles.length).some((extra) => extra !== ''))
      return {
        line,
        reason: 'It has more cells than the header. Put quotes around a cell that holds the delimiter.',
      };
    if (this.titles.every((title, at) => title === cells[at]))
      return { line, reason: 'It repeats the header.' };
    if (/^(`{3,}|~{3,})$/.test(cells.join(''))) return { line, reason: 'It ends a Markdown code block.' };
    const name = cell('name') || `${cell('first')} ${cell('last')}`.trim() || cell('company');
    if (name === '') return { line, reason: 'It has no name.' };
    if (TOTAL.test(name) && !ADDRESS.test(cell('email')) && /\d/.test(cells.join('')))
      return { line, reason: 'It looks like a row of totals. If it is a customer, add that by hand.' };
    const unclear = (['vip', 'archived'] as const).find(
      (flag) => !YES.test(cell(flag)) && !NO.test(cell(flag)),
    );
    if (unclear) return { line, reason: `The ${unclear} cell must be yes, no or empty.` };
    return {
      line,
      name,
      email: cell('email') || null,
      vip: YES.test(cell('vip')),
      archived: YES.test(cell('archived')),
    };
  }
}
