import { planGenerate, type Kind } from './generate.js';
import { planInit } from './init/init.js';
import { isSourceFolder, type Files } from './project/files.js';
import type { ProjectOptions } from './project/layout.js';
import type { Plan } from './project/project.js';

// The Nest CLI brings @angular-devkit/schematics, so the package describes only what it uses of it.
interface Tree {
  read(path: string): Buffer | null;
  getDir(path: string): { subfiles: string[]; subdirs: string[] };
  create(path: string, text: string): void;
  overwrite(path: string, text: string): void;
}

type Rule = (tree: Tree, context: { logger: { info(message: string): void } }) => Promise<void>;

interface Options extends ProjectOptions {
  readonly name?: unknown;
  readonly path?: string;
  readonly skipImport?: boolean;
}

/** `nest add nestjs-annals` */
export const init = (options: Options): Rule => rule((files) => planInit(files, options));
/** `nest g -c nestjs-annals context` */
export const context = generator('context');
/** `nest g -c nestjs-annals aggregate` */
export const aggregate = generator('aggregate');
/** `nest g -c nestjs-annals command` */
export const command = generator('command');
/** `nest g -c nestjs-annals event` */
export const event = generator('event');
/** `nest g -c nestjs-annals projection` */
export const projection = generator('projection');
/** `nest g -c nestjs-annals process-manager` */
export const processManager = generator('process-manager');

function generator(kind: Kind): (options: Options) => Rule {
  return ({ name = '', path, skipImport, ...options }) =>
    rule((files) => {
      if (skipImport)
        throw new Error('--skip-import is not supported: what is generated is always registered.');
      return planGenerate(files, kind, path ? `${path}/${String(name)}` : String(name), options);
    });
}

function rule(plan: (files: Files) => Promise<Plan>): Rule {
  return async (tree, { logger }) => {
    const { changes, next } = await plan(filesOf(tree));
    for (const { path, before, text } of changes) {
      if (before === undefined) tree.create(path, text);
      else tree.overwrite(path, text);
    }
    for (const step of next) logger.info(`Next: ${step}`);
  };
}

function filesOf(tree: Tree): Files {
  const list = (folder: string): string[] => {
    const { subfiles, subdirs } = tree.getDir(folder);
    const below = subdirs.filter(isSourceFolder).flatMap((name) => list(`${folder}/${name}`));
    return [...subfiles.map((name) => `${folder}/${name}`), ...below];
  };
  return { folder: process.cwd(), read: (path) => tree.read(path)?.toString(), list };
}
