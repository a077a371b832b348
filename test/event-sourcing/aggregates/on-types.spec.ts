import { expect, it } from '@jest/globals';
import { execFile } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const METHODS = {
  right: '@On(Opened) right(event: Opened) {}',
  union: '@On(Opened, Deposited) union(event: Opened | Deposited) {}',
  bare: '@On(Opened) bare() {}',
  otherEvent: '@On(Opened) otherEvent(event: Deposited) {}',
  oneOfTwo: '@On(Opened, Deposited) oneOfTwo(event: Opened) {}',
  primitive: '@On(Opened) primitive(event: string) {}',
};

it('does not compile an @On method whose parameter is of another type', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'annals-types-'));
  const head = [
    `import { On } from ${JSON.stringify(resolve('src/event-sourcing/events/on.js'))};`,
    'class Opened { name = ""; }',
    'class Deposited { amount = 0; }',
    'export class Account {',
  ];
  const compilerOptions = { noEmit: true, rootDir: '/', typeRoots: [resolve('node_modules/@types')] };
  const config = { extends: resolve('tsconfig.json'), compilerOptions, include: ['account.mts'] };
  try {
    await writeFile(join(folder, 'account.mts'), [...head, ...Object.values(METHODS), '}'].join('\n'));
    await writeFile(join(folder, 'tsconfig.json'), JSON.stringify(config));
    const output = await new Promise<string>((done) =>
      execFile(process.execPath, ['node_modules/typescript/bin/tsc', '-p', folder], (_, stdout) =>
        done(stdout),
      ),
    );
    const errors = [...output.matchAll(/account\.mts\((\d+),\d+\): error (TS\d+)/g)].map(
      ([, line, code]) => `${Object.keys(METHODS)[Number(line) - head.length - 1]} ${code}`,
    );
    expect(errors).toEqual(['otherEvent TS1241', 'oneOfTwo TS1241', 'primitive TS1241']);
  } finally {
    await rm(folder, { recursive: true });
  }
});
