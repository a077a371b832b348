import { afterAll, describe, expect, it } from '@jest/globals';
import fs from 'node:fs';
import { join } from 'node:path';
import { root } from '../support/process.js';
import { Reader, sectionsOf } from './support/reader.js';

describe('the tutorial, word for word', () => {
  const reader = new Reader();
  const steps = [...sectionsOf('docs/tutorial.md')].filter(([, blocks]) => blocks.length > 0);
  afterAll(() => reader.stopApp());

  it.each(steps)('%s', (_heading, blocks) => reader.follow(blocks));

  it('has run the specs that it shows, with the generated ones', () => {
    const runs = reader.transcript.filter(({ command }) => command === 'npm test');

    expect(runs.map(({ output }) => /Tests +(\d+) passed/.exec(output)?.[1])).toEqual(['8', '9']);
  });

  it('shows four events and the second version in the console', async () => {
    const get = (path: string) => fetch(`${reader.url}/console${path}`);
    const { items } = await (await get('/api/events')).json();

    expect(await (await get('')).text()).toContain('<title>Annals');
    expect(items.map(({ type }) => type).sort()).toEqual([
      'bank.AccountCreated',
      'bank.MoneyDeposited',
      'bank.MoneyWithdrawn',
      'bank.MoneyWithdrawn',
    ]);
    expect(await (await get('/api/projections')).json()).toMatchObject({
      items: [{ name: 'bank.balances', live: { version: 2 } }],
    });
  });

  it('leaves a project that lints, with the database out of git and stopped', async () => {
    await reader.stopApp();

    await reader.folder.run('npm run lint -- --deny-warnings');
    expect(await reader.folder.run('git status --short')).not.toContain('.data');
    expect(reader.folder.has('.data/postgres/PG_VERSION')).toBe(true);
    expect(reader.folder.has('.data/postgres/postmaster.pid')).toBe(false);
  });

  it('keeps among its examples the command that the generator makes', () => {
    const file = 'bank/account/create-account.ts';

    expect(reader.folder.read(`src/${file}`)).toBe(
      fs.readFileSync(join(root, 'examples/tutorial', file), 'utf8'),
    );
  });
});

it("begins with the README's commands, file and answer", () => {
  const typed = (page: string, ...headings: string[]) =>
    headings
      .flatMap((heading) => sectionsOf(page).get(heading)!)
      .flatMap(({ text }) => text.replace(/ +#.*/g, '').split('\n'));
  // The README starts inside a project, so after `nest new` and `cd`.
  const tutorial = typed('docs/tutorial.md', 'A project', 'A first event').slice(2);

  expect(typed('README.md', 'Install', 'A first event')).toEqual(tutorial);
});
