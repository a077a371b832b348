import { expect, it } from '@jest/globals';
import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { CustomerFile } from './customer-file.js';
import { defused, restored } from './formulas.js';

async function read(content, options = {}) {
  const lines = [];
  for await (const line of (await CustomerFile.open(Buffer.from(content), options)).lines()) lines.push(line);
  return lines;
}

const plain = 'name,email\nZoë O’Neil,zoe@example.com\nJosé Müller,\n';

it.each([
  ['a byte-order mark', `\ufeff${plain}`],
  ['UTF-16 with a mark', iconv.encode(plain, 'utf-16le', { addBOM: true })],
  ['UTF-16 without one', iconv.encode(plain, 'utf-16be')],
  ['Windows-1252', iconv.encode(plain, 'windows-1252')],
  ['semicolons and CRLF', `sep=;\r\n${plain.replaceAll(',', ';').replaceAll('\n', '\r\n')}`],
  ['tabs and CR', plain.replaceAll(',', '\t').replaceAll('\n', '\r')],
  ['a title and empty rows', `Customer\n"Spring list, 5" long\n\n${plain.replaceAll('\n', '\n,\n\n')}`],
  ['a tab inside a name', plain.replace('é M', 'é\tM')],
  ['other headers', ' E-Mail ,Phone,FULL_NAME\nzoe@example.com,1, "Zoë O’Neil" \n,2,José Müller'],
  ['names in two columns', 'Last name;First Name;e-mail address\nO’Neil;Zoë;zoe@example.com\nMüller;José'],
])('reads a file with %s', async (_, content) => {
  expect(await read(content)).toMatchObject([
    { name: 'Zoë O’Neil', email: 'zoe@example.com' },
    { name: 'José Müller', email: null },
  ]);
});

it('counts lines as an editor does, across parts and cells of several lines', async () => {
  const lines = await read(`Title\r\nname,note\r\n${'Zoë,"a\r\nb"\r\n\r\n'.repeat(20_000)}`);
  expect(lines.map(({ line, name }) => `${line} ${name}`)).toEqual(
    Array.from({ length: 20_000 }, (_, n) => `${3 + 3 * n} Zoë`),
  );
});

it('makes no customer of a repeated header, or of the fence around a pasted file', async () => {
  expect(await read('```csv\nname\nAcme\nname\n```')).toMatchObject([
    { name: 'Acme' },
    { line: 4, reason: expect.stringMatching(/header/) },
    { line: 5, reason: expect.stringMatching(/Markdown/) },
  ]);
});

it.each([
  ['a title that could be a header', 'Customer\n\nPhone;Name\n1;Anna\n2;Ben'],
  ['a label above it', 'Company,Acme Ltd\nPhone,Name\n1,Anna\n2,Ben'],
  ['a label above a header of everyday words', 'Company,Acme Ltd,\nClient,Email,Phone\nAnna\nBen'],
  ['a cell that could be a header', 'Name,Type\nAnna,Client\nBen,Company'],
  ['a row that names more fields', 'Name,Type,Tier\nAnna,Client,VIP\nBen,Client,Basic'],
  ['such a row below everyday words', 'Customer,Type,State\nAnna,Client,Active\nBen,Company,Archived'],
])('finds the header despite %s', async (_, content) => {
  expect(await read(content)).toMatchObject([{ name: 'Anna' }, { name: 'Ben' }]);
});

it('makes no customer of a row of totals, but of a firm with such a name', async () => {
  const totals = ['Total,,1200.50', 'Grand Total,2,', 'Summe:,,"1.200,50"', 'Total: 2 customers'];
  const firms = ['Total,,', 'Total,info@total.example,1200', 'Total 24 Fitness,,1200'];
  expect(await read(['name,email,revenue', ...totals, ...firms].join('\n'))).toMatchObject([
    ...totals.map(() => ({ reason: expect.stringMatching(/totals/) })),
    ...firms.map((row) => ({ name: row.split(',')[0] })),
  ]);
});

const polish = iconv.encode('name\nAnna\nPaweł Wałęsa\n', 'windows-1250');

it.each([
  ['csv-no-header', /empty/, ''],
  ['csv-no-header', /"name"/, 'Acme,a@example.com\n'],
  ['csv-not-text', /workbook/, 'PK\x03\x04'],
  ['csv-encoding', /Line 3.*encoding=/, polish],
  ['csv-encoding', /Line 2/, iconv.encode('name\nИван\n', 'windows-1251')],
  ['csv-encoding', /Line 2/, Buffer.concat([Buffer.from('name\nJosé\n'), Buffer.from('Zoë', 'latin1')])],
  ['csv-ambiguous', /"Email".*"E-mail"/, 'name,Email,E-mail\n'],
  ['csv-ambiguous', /"Name".*"First name"/, 'Name,First name\n'],
  ['csv-ambiguous', /"Courriel"/, 'name,Courriel\nAcme,a@example.com'],
  ['csv-malformed', /line 3/, 'name\nA\n"B\nC\n'],
  ['csv-malformed', /line 2/, 'name,note\nA,"open\nB,\nC,"closed"\n'],
  ['too-large', /Line 2/, `name\n${','.repeat(70_000)}`],
  ['too-large', /cell on line 2/, `name\n${'x'.repeat(40_000)}`],
  ['too-large', /200,000 rows/, `name\n${'x\n'.repeat(200_001)}`],
])('refuses a file with %s, saying %s', async (code, message, content) => {
  await expect(read(content)).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
});

it('takes the word of the sender where a file is ambiguous', async () => {
  expect((await read(polish, { encoding: 'windows-1250' }))[1].name).toBe('Paweł Wałęsa');
  expect(await read('name\nAcme, Inc.')).toMatchObject([{ reason: expect.stringMatching(/more cells/) }]);
  expect(await read('name\nAcme, Inc.', { delimiter: ';' })).toMatchObject([{ name: 'Acme, Inc.' }]);
});

it('defuses every formula, in a way that reading undoes', async () => {
  const names = fc
    .string({ unit: fc.constantFrom(...`'"=+-@;, aé＝`), minLength: 1 })
    .filter((name) => name === name.trim());
  const property = fc.asyncProperty(names, async (name) => {
    expect(defused(name)).not.toMatch(/(^|;)["\s]*[=+\-@＝]/);
    expect(restored(defused(name))).toBe(name);
    expect(
      await read(
        stringify([
          ['name', 'email'],
          [defused(name), ''],
        ]),
      ),
    ).toMatchObject([{ name }]);
  });
  await fc.assert(property, { seed: 6, numRuns: 200 });
});
