import { posix } from 'node:path';
import type { Files } from './files.js';

/** What the caller decides, ahead of nest-cli.json. */
export interface ProjectOptions {
  /** A project of a monorepo. */
  readonly project?: string;
  /** Where new contexts go, as the Nest CLI has worked it out. */
  readonly sourceRoot?: string;
  readonly spec?: boolean;
  readonly specFileSuffix?: string;
}

/** Where an application's sources are. */
export interface Layout {
  readonly sourceRoot: string;
  readonly entryFile: string;
  /** Where new contexts go. */
  readonly base: string;
  /** Undefined if no specs are wanted. */
  readonly specSuffix: string | undefined;
  /** A bundle has no module file that `--app` could name. */
  readonly bundled: boolean;
}

interface NestConfig {
  sourceRoot?: string;
  entryFile?: string;
  projects?: Record<string, NestConfig>;
  generateOptions?: { baseDir?: string; spec?: unknown; specFileSuffix?: string };
  compilerOptions?: { webpack?: boolean; builder?: string | { type?: string } };
}

/** Reads the layout from nest-cli.json, with the defaults of the Nest CLI. */
export function layoutOf(files: Files, options: ProjectOptions): Layout {
  const root = readJson<NestConfig>(files, 'nest-cli.json') ?? readJson(files, '.nest-cli.json') ?? {};
  const own = chosen(root, options);
  const sourceRoot = posix.join(own.sourceRoot ?? root.sourceRoot ?? 'src', '.');
  const { baseDir = '', spec, specFileSuffix } = { ...root.generateOptions, ...own.generateOptions };
  const { webpack, builder } = { ...root.compilerOptions, ...own.compilerOptions };
  return {
    sourceRoot,
    entryFile: posix.join(sourceRoot, `${own.entryFile ?? root.entryFile ?? 'main'}.ts`),
    base: posix.join(slashed(options.sourceRoot) ?? posix.join(sourceRoot, baseDir), '.'),
    specSuffix:
      (options.spec ?? spec !== false) ? (options.specFileSuffix ?? specFileSuffix ?? 'spec') : undefined,
    bundled: webpack === true || /pack$/.test((typeof builder === 'object' ? builder.type : builder) ?? ''),
  };
}

/** The value in a JSON file, if the file is there. */
export function readJson<T>(files: Pick<Files, 'read'>, path: string): T | undefined {
  const text = files.read(path);
  try {
    return text === undefined ? undefined : (JSON.parse(text.trim()) as T);
  } catch (cause) {
    throw new Error(`${path} is not valid JSON: ${(cause as Error).message}`, { cause });
  }
}

function chosen({ projects = {} }: NestConfig, { project, sourceRoot }: ProjectOptions): NestConfig {
  if (project === undefined) {
    const folder = `${slashed(sourceRoot)}/`;
    return Object.values(projects).find((each) => folder.startsWith(`${each.sourceRoot}/`)) ?? {};
  }
  if (Object.hasOwn(projects, project)) return projects[project];
  const known = Object.keys(projects).join(', ') || 'none';
  throw new Error(`nest-cli.json has no project named ${project}. Its projects: ${known}.`);
}

function slashed(path: string | undefined): string | undefined {
  return path?.replaceAll('\\', '/');
}
