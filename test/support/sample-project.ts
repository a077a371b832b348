import { afterAll } from '@jest/globals';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { planGenerate, type Kind } from '../../src/generators/generate.js';
import { planInit } from '../../src/generators/init/init.js';
import { filesOnDisk, writeChanges } from '../../src/generators/project/files.js';
import type { ProjectOptions } from '../../src/generators/project/layout.js';
import type { Plan } from '../../src/generators/project/project.js';
import { root } from './process.js';

const parent = fs.mkdtempSync(join(tmpdir(), 'annals-generators-'));
fs.mkdirSync(join(parent, 'node_modules'));
fs.symlinkSync(join(root, 'node_modules/typescript'), join(parent, 'node_modules/typescript'));
afterAll(() => fs.rmSync(parent, { recursive: true }));

export const main = `import { NestFactory } from '@nestjs/core';
import { AppModule } from './app.module.js';

const app = await NestFactory.create(AppModule);
await app.listen(3000);
`;

export const appModule = (imports = '', head = '') => `import { Module } from '@nestjs/common';
${head}

@Module({
  imports: [${imports}],
})
export class AppModule {}
`;

export const manifest = (more: object = {}) =>
  JSON.stringify(
    {
      type: 'module',
      dependencies: { '@nestjs/core': '^12.0.0' },
      devDependencies: { vitest: '4' },
      ...more,
    },
    null,
    2,
  );

/** The sources of a small Nest project in a folder that has TypeScript, and no formatter. */
export class SampleProject {
  readonly folder = fs.mkdtempSync(join(parent, 'project-'));
  private readonly files = filesOnDisk(this.folder);

  constructor(files: Record<string, string> = {}) {
    const all = {
      'package.json': manifest(),
      'src/main.ts': main,
      'src/app.module.ts': appModule(),
      ...files,
    };
    for (const [path, text] of Object.entries(all)) this.write(path, text);
  }

  async init(options?: ProjectOptions) {
    return this.apply(await planInit(this.files, options));
  }

  async generate(kind: Kind, name: string, options?: ProjectOptions) {
    return this.apply(await planGenerate(this.files, kind, name, options));
  }

  read(path: string) {
    return this.files.read(path);
  }

  write(path: string, text: string) {
    fs.mkdirSync(dirname(join(this.folder, path)), { recursive: true });
    fs.writeFileSync(join(this.folder, path), text);
  }

  /** Every file with its text. */
  contents() {
    return Object.fromEntries(this.files.list('.').map((path) => [path, this.read(path)]));
  }

  private apply({ changes, next }: Plan) {
    writeChanges(this.folder, changes);
    return { paths: changes.map(({ path }) => path).sort(), next: next.join('\n') };
  }
}
