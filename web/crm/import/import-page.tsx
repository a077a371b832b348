import { FileSpreadsheet } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Card, count, Notice, plural, request, SelectField, toast } from '../../shared';
import { cache, noticeSignOut } from '../api/reading';
import type { ImportReport } from '../api/resources';
import { Form, type Values } from '../forms/form';
import { Page } from '../shell/page';
import { ImportOutcome } from './import-outcome';

const MAX_MEGABYTES = 32;
const ENCODINGS = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16',
  'windows-1252': 'Western (Windows)',
  macintosh: 'Western (Mac)',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  shift_jis: 'Japanese (Shift JIS)',
};
const DELIMITERS = { comma: 'Comma', semicolon: 'Semicolon', tab: 'Tab', pipe: 'Vertical bar' };

/** Imports customers from a CSV file, and shows what became of its lines. */
export function ImportPage(): ReactNode {
  const [file, setFile] = useState<File>();
  const [report, setReport] = useState<ImportReport>();
  const [isRunning, setRunning] = useState(false);

  async function send({ encoding, delimiter }: Values): Promise<void> {
    if (!file) throw new Error('Choose a file first.');
    if (file.size > MAX_MEGABYTES * 2 ** 20)
      throw new Error(`A file may have at most ${MAX_MEGABYTES} MB. Split it into parts.`);
    const bytes = await file.arrayBuffer().catch(() => {
      throw new Error('The file has changed or moved since it was chosen. Choose it again.');
    });
    setReport(undefined);
    setRunning(true);
    try {
      // It needs no idempotency key: a second import skips what the first one added.
      const answer = await request<ImportReport>('POST', '/api/customers/import', {
        body: new Blob([bytes]),
        query: { encoding, delimiter },
      });
      setReport(answer);
      toast(`${plural(answer.created, 'customer')} imported`);
      void cache.invalidateQueries();
    } catch (error) {
      noticeSignOut(error);
      throw error;
    } finally {
      setRunning(false);
    }
  }

  return (
    <Page title="Import customers" back={['/customers', 'Customers']}>
      <div className="columns">
        <div className="stack">
          <div className="card card-body">
            <Form action="Import" onSubmit={send}>
              <label className="drop-zone">
                <FileSpreadsheet aria-hidden />
                <strong>{file?.name ?? 'Drop a CSV file here, or click to choose one'}</strong>
                <span className="muted small">
                  {file
                    ? `${count(Math.ceil(file.size / 1024))} KB`
                    : `Up to ${MAX_MEGABYTES} MB and 200,000 rows`}
                </span>
                <input
                  type="file"
                  aria-label="CSV file"
                  accept=".csv,.tsv,.txt,text/csv"
                  onChange={({ target }) => {
                    setFile(target.files?.[0]);
                    // Or choosing the same file again, after mending it, would go unnoticed.
                    target.value = '';
                  }}
                />
              </label>
              <div className="field-pair">
                <SelectField label="Encoding" name="encoding">
                  {options(ENCODINGS)}
                </SelectField>
                <SelectField label="Separator" name="delimiter">
                  {options(DELIMITERS)}
                </SelectField>
              </div>
              {isRunning && (
                <Notice>
                  Importing. A large file takes a few minutes; stay on this page to get its report.
                </Notice>
              )}
            </Form>
          </div>
          {report && <ImportOutcome report={report} />}
        </div>
        <Card title="What the file needs">
          <div className="card-body stack">
            <p>
              A header row with a <strong>Name</strong> column, or <strong>First name</strong> and{' '}
              <strong>Last name</strong>. <strong>Email</strong> and <strong>VIP</strong> are optional.
            </p>
            <pre className="sample">
              {'Name,Email,VIP\nHarbour Books,hello@example.com,yes\nAlder & Finch,,'}
            </pre>
            <p className="muted">
              Save it as CSV from any spreadsheet. Customers that are already here are skipped, so it is safe
              to import a file again.
            </p>
          </div>
        </Card>
      </div>
    </Page>
  );
}

function options(texts: Record<string, string>): ReactNode {
  return Object.entries({ '': 'Detect', ...texts }).map(([value, text]) => (
    <option key={value} value={value}>
      {text}
    </option>
  ));
}
