import { describe, expect, it } from '@jest/globals';
import { appModule, main, manifest, SampleProject } from '../../../test/support/sample-project.js';

const IMPORT = "import { annalsMigrations } from 'nestjs-annals';";

/** Wires a project, and checks that a second run finds nothing to do. */
async function wired(files: Record<string, string> = {}) {
  const project = new SampleProject(files);
  const { next } = await project.init();
  expect(await project.init()).toEqual({ paths: [], next: '' });
  return { project, next, module: project.read('src/app.module.ts') };
}

describe('a project without TypeORM', () => {
  it('gets a connection, the library, shutdown hooks and the peers', async () => {
    const { project, module, next } = await wired({ 'pnpm-lock.yaml': '' });

    expect(module).toContain(
      '[TypeOrmModule.forRootAsync({ useFactory: databaseOptions }), EventSourcingModule.forRoot({ migrate: true })]',
    );
    expect(module).toContain("from './database-options.js'");
    expect(project.read('src/database-options.ts')).toContain('migrations: [...annalsMigrations]');
    expect(project.read('src/database-options.ts')).toMatch(/new Error\(\s*'Set DATABASE_URL.*with-postgres/);
    expect(project.read('src/main.ts')).toContain('(AppModule);\napp.enableShutdownHooks();\n');
    const { dependencies } = JSON.parse(project.read('package.json')!);
    expect(Object.keys(dependencies)).toEqual(expect.arrayContaining(['@nestjs/cqrs', 'pg', 'typeorm']));
    expect(dependencies['@nestjs/core']).toBe('^12.0.0');
    expect(Object.keys(dependencies).join()).not.toContain('nats');
    expect(next).toMatch(/pnpm install\n.*DATABASE_URL/);
  });

  it('keeps to CommonJS imports, quotes, line endings and comments', async () => {
    const source = `import { Module } from "@nestjs/common"
import { A } from "./a"

@Module({
    imports: [
        A // first
    ]
})
export class AppModule {}
`;
    const { module } = await wired({
      'package.json': manifest({ type: undefined }),
      'src/app.module.ts': source.replaceAll('\n', '\r\n'),
    });

    expect(module).toContain('import { databaseOptions } from "./database-options"\r\n');
    expect(module).toContain('A, // first\r\n        TypeOrmModule');
    expect(module).not.toMatch(/[^\r]\n/);
  });

  it('is found through nest-cli.json and its entry file', async () => {
    const project = new SampleProject({
      'nest-cli.json': JSON.stringify({
        projects: { api: { sourceRoot: 'apps/api/src', entryFile: 'start' } },
      }),
      'apps/api/src/start.ts': main.replaceAll('App', 'Api').replace('app.module', 'root/api.module'),
      'apps/api/src/root/api.module.ts': appModule().replace('App', 'Api'),
    });

    await expect(project.init({ project: 'web' })).rejects.toThrow(
      'no project named web. Its projects: api.',
    );
    expect((await project.init({ project: 'api' })).paths).toEqual([
      'apps/api/src/root/api.module.ts',
      'apps/api/src/root/database-options.ts',
      'apps/api/src/start.ts',
      'package.json',
    ]);
  });
});

describe('a project with TypeORM', () => {
  it.each([
    [
      "{ type: 'postgres' }",
      "{ type: 'postgres', migrations: [...annalsMigrations], autoLoadEntities: true }",
    ],
    [
      '{ migrations: [Init1], autoLoadEntities: true }',
      '[Init1, ...annalsMigrations], autoLoadEntities: true }',
    ],
    ["{ 'migrations': ['dist/m/*.js'] }", "['dist/m/*.js', ...annalsMigrations]"],
    ['{ migrations }', 'migrations: [...migrations, ...annalsMigrations]'],
    ['{ migrations: all }', 'migrations: [...Object.values(all), ...annalsMigrations]'],
    ['{ ...unknown(), migrations: [] }', 'migrations: [...annalsMigrations] }'],
  ])('extends forRoot(%s)', async (options, expected) => {
    const head = "import * as all from './migrations.js';\nconst migrations = [Init1];";
    const { module } = await wired({
      'src/app.module.ts': appModule(`TypeOrmModule.forRoot(${options})`, head),
    });

    expect(module).toContain(expected);
    expect(module).toContain("import { annalsMigrations, EventSourcingModule } from 'nestjs-annals';");
  });

  it.each([
    ["useFactory: (config) => ({ url: config.get('URL') })", 1],
    [
      'useFactory: async () => { if (a) return { url: a }; return { url: [1].map(() => { return {}; }) }; }',
      2,
    ],
    ['useFactory() { return test ? { url: a } : { url: b }; }', 2],
    ['useFactory: factory', 1],
    ['useClass: Options', 1],
  ])('extends forRootAsync({ %s })', async (factory, count) => {
    const head =
      'function factory() { return { url }; }\nclass Options { createTypeOrmOptions() { return { url }; } }';
    const { module } = await wired({
      'src/app.module.ts': appModule(`TypeOrmModule.forRootAsync({ ${factory} })`, head),
    });

    expect(module!.split('migrations: [...annalsMigrations], autoLoadEntities: true')).toHaveLength(
      count + 1,
    );
  });

  it.each([
    ['forRoot(options)', 'forRoot({ ...options, autoLoadEntities: true })'],
    ['forRoot({ ...options, retryAttempts: 1 })', 'retryAttempts: 1, autoLoadEntities: true'],
    ['forRoot(source.options)', '{ ...source.options, autoLoadEntities: true }'],
    ['forRootAsync({ useFactory: () => options })', '() => ({ ...options, autoLoadEntities: true })'],
    ["forRootAsync({ useFactory: (c) => c.get('db') })", "({ ...c.get('db'), autoLoadEntities: true })"],
  ])('follows %s into the file of the data source', async (call, expected) => {
    const { project } = await wired({
      'tsconfig.json': '{ /* aliases */ "compilerOptions": { "paths": { "@db/*": ["./src/db/*"] } } }',
      'src/app.module.ts': appModule(
        'DatabaseModule',
        "import { DatabaseModule } from '@db/database.module';",
      ),
      'src/db/database.module.ts': appModule(
        `TypeOrmModule.${call}`,
        "import source, { options } from './source';",
      ),
      'src/db/source.ts': `export const options = { type: 'postgres' } satisfies DataSourceOptions;
export const config = registerAs('db', () => options);
export default new DataSource(options);`,
    });

    expect(project.read('src/db/database.module.ts')).toContain(expected);
    expect(project.read('src/db/source.ts')).toContain(
      `${IMPORT}\n\nexport const options = { type: 'postgres', migrations: [...annalsMigrations] }`,
    );
  });

  it("does not start to run the host's own migrations at start", async () => {
    const { module, next } = await wired({
      'src/app.module.ts': appModule('TypeOrmModule.forRoot({ migrations: [Init1] })'),
    });

    expect(module).toContain('EventSourcingModule.forRoot()');
    expect(next).toContain('npx annals migrate --app dist/app.module.js');
  });

  it('leaves a named data source alone', async () => {
    const { module } = await wired({
      'src/app.module.ts': appModule(
        "TypeOrmModule.forRoot({ name: 'old', type: 'mysql' }), TypeOrmModule.forRoot({})",
      ),
    });

    expect(module).toContain("type: 'mysql' }), TypeOrmModule.forRoot({migrations: [...annalsMigrations]");
  });

  it('does the rest once its steps are done by hand', async () => {
    const project = new SampleProject({ 'src/app.module.ts': appModule('TypeOrmModule.forRoot(load())') });
    await expect(project.init()).rejects.toThrow(IMPORT);

    const call = 'TypeOrmModule.forRoot(load({ migrations: [...annalsMigrations] }))';
    project.write('src/app.module.ts', appModule(call, IMPORT));
    const { next } = await project.init();

    expect(project.read('src/app.module.ts')).toContain(`[${call}, EventSourcingModule.forRoot()]`);
    expect(next).toContain('List each read model among the entities');
  });
});

it.each([
  [appModule("TypeOrmModule.forRoot({ type: 'mysql' })"), /app.module.ts:5 is of type mysql/],
  [appModule('TypeOrmModule.forRoot()'), /Cannot see how the options/],
  [appModule('TypeOrmModule.forRoot({ ...load() })'), /Cannot see how the options/],
  [appModule('TypeOrmModule.forRoot({ migrations: load() })'), /Cannot see how the options/],
  [appModule('TypeOrmModule.forRoot(options)', 'let options = {};'), /Cannot see how the options/],
  [appModule('TypeOrmModule.forRootAsync({ useFactory: ({ a }) => a })', 'const a = {};'), /Cannot see how/],
  [appModule('TypeOrmModule.forRoot(a)', 'const a = { ...b }, b = { ...a };'), /Cannot see how/],
  [appModule("TypeOrmModule.forRoot({ name: 'a' })"), /which data source/],
  [appModule('EventSourcingModule.forRoot({ store })'), /without TypeOrmModule/],
  [appModule('', 'const = ;'), /app.module.ts:2 has a syntax error/],
  ['@Module(metadata) export class AppModule {}', /made elsewhere/],
  ['export class AppModule {}', /Cannot find the root module/],
])('changes nothing, and says why: %#', async (source, reason) => {
  const project = new SampleProject({ 'src/app.module.ts': source });
  const before = project.contents();

  await expect(project.init()).rejects.toThrow(reason);
  expect(project.contents()).toEqual(before);
});
