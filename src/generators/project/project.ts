import { join, posix, relative, sep } from 'node:path';
import type TS from 'typescript';
import { loadCompiler, ts } from '../syntax/compiler.js';
import type { NestModule } from '../syntax/nest-module.js';
import { callsOf, classesWith, stringOf } from '../syntax/nodes.js';
import { origin } from '../syntax/values.js';
import { Draft } from './draft.js';
import type { Change, Files } from './files.js';
import { formatted } from './format.js';
import { layoutOf, readJson, type Layout, type ProjectOptions } from './layout.js';

const PACKAGE = 'nestjs-annals';

/** The parts of a package.json that are read. */
export interface Manifest {
  name?: string;
  type?: string;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  peerDependenciesMeta?: Record<string, { optional?: boolean }>;
}

/** What a generator would write, and what is then left for the user to do. */
export interface Plan {
  readonly changes: Change[];
  readonly next: string[];
}

/** A Nest project: where things are in it, and how it writes its imports. */
export class Project {
  readonly draft: Draft;
  readonly layout: Layout;
  readonly manifest: Manifest;
  readonly compilerOptions: TS.CompilerOptions;
  readonly rootModule: NestModule;
  private readonly extension: string;

  constructor(
    private readonly files: Files,
    options: ProjectOptions,
  ) {
    this.manifest = readJson<Manifest>(files, 'package.json') ?? {};
    if (!this.has('@nestjs/core'))
      throw new Error(
        `${files.folder} has no package.json with @nestjs/core. Run this in a Nest project's folder.`,
      );
    loadCompiler(files.folder);
    this.draft = new Draft(files);
    this.layout = layoutOf(files, options);
    this.compilerOptions = compilerOptionsOf(files);
    this.rootModule = this.findRootModule();
    const sample = /from ['"]\.[^'"]*?(\.[jt]s)?['"]/.exec(this.draft.read(this.rootModule.path)!);
    this.extension = sample?.[1] ?? (this.manifest.type === 'module' && !sample ? '.js' : '');
  }

  /** Whether package.json lists a package. */
  has(name: string): boolean {
    const { dependencies, devDependencies, peerDependencies } = this.manifest;
    return name in { ...dependencies, ...devDependencies, ...peerDependencies };
  }

  /** How one file imports another. */
  specifier(from: string, to: string): string {
    const path = posix.relative(posix.dirname(from), to).replace(/\.ts$/, this.extension);
    return path.startsWith('../') ? path : `./${path}`;
  }

  /** How a file imports the library. Its own repository cannot do so by name. */
  library(from: string, entry: '' | '/testing' = ''): string {
    if (this.manifest.name !== PACKAGE) return PACKAGE + entry;
    return this.specifier(from, `src/event-sourcing${entry}/index.ts`);
  }

  /** The project's file that a statement imports from, if it is not a package. */
  imported(statement: TS.ImportDeclaration | TS.ExportDeclaration): TS.SourceFile | undefined {
    const { folder } = this.files;
    const local = (path: string): string => relative(folder, path).replaceAll(sep, '/');
    const readFile = (path: string): string | undefined =>
      /^\.\.\/|node_modules/.test(local(path)) ? undefined : this.draft.read(local(path));
    const { resolvedModule } = ts.resolveModuleName(
      stringOf(statement.moduleSpecifier) ?? '',
      join(folder, statement.getSourceFile().fileName),
      { ...this.compilerOptions, moduleResolution: ts.ModuleResolutionKind.Bundler },
      { readFile, fileExists: (path) => readFile(path) !== undefined },
    );
    return resolvedModule?.extension === '.ts'
      ? this.draft.parse(local(resolvedModule.resolvedFileName))
      : undefined;
  }

  /** The root module's file, and all that it imports, however indirectly. */
  application(): TS.SourceFile[] {
    const files = new Set([this.draft.parse(this.rootModule.path)]);
    for (const { statements } of files) {
      for (const statement of statements) {
        const imports = ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement);
        const file = imports && statement.moduleSpecifier && this.imported(statement);
        if (file) files.add(file);
      }
    }
    return [...files];
  }

  /** The calls by which the entry file makes the application. */
  bootstraps(): TS.CallExpression[] {
    const { entryFile } = this.layout;
    if (this.draft.read(entryFile) === undefined) return [];
    return callsOf(this.draft.parse(entryFile), /^NestFactory\s*\.create/);
  }

  async plan(next: string[]): Promise<Plan> {
    return { changes: await formatted(this.files.folder, this.draft.changes()), next };
  }

  private findRootModule(): NestModule {
    const { sourceRoot, entryFile } = this.layout;
    const started = this.bootstraps().flatMap((call) =>
      call.arguments.slice(0, 1).map((each) => origin(this, each)),
    );
    const modules = this.draft
      .sources(sourceRoot)
      .filter((path) => path.endsWith('.module.ts') && posix.dirname(path) === sourceRoot);
    const usual = modules.length === 1 ? modules : modules.filter((path) => path.endsWith('/app.module.ts'));
    const [found] = [
      ...started.flatMap((node) =>
        classesWith(node.getSourceFile(), 'Module').filter((each) => each.node === node),
      ),
      ...usual.flatMap((path) => classesWith(this.draft.parse(path), 'Module').slice(-1)),
    ];
    if (found) return { path: found.node.getSourceFile().fileName, name: found.name };
    throw new Error(
      `Cannot find the root module: ${entryFile} starts none, and ${sourceRoot}/app.module.ts holds none.`,
    );
  }
}

function compilerOptionsOf(files: Files): TS.CompilerOptions {
  const { config } = ts.parseConfigFileTextToJson('tsconfig.json', files.read('tsconfig.json') ?? '{}');
  return ts.parseJsonConfigFileContent(config, { ...ts.sys, readDirectory: () => [] }, files.folder).options;
}
