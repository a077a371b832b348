import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** A project's files, by paths that start at its folder and use `/`. */
export interface Files {
  /** The absolute path of the project, where its tools are installed. */
  readonly folder: string;
  read(path: string): string | undefined;
  /** The files in a folder and below it. */
  list(folder: string): string[];
}

/** A file to write. `before` is undefined for a new one. */
export interface Change {
  readonly path: string;
  readonly before: string | undefined;
  readonly text: string;
}

/** Whether a folder may hold sources. */
export function isSourceFolder(name: string): boolean {
  return name !== 'node_modules' && !name.startsWith('.');
}

/** The files of a folder on the disk. */
export function filesOnDisk(folder: string): Files {
  const stat = (path: string): 'file' | 'folder' | undefined => {
    try {
      return statSync(join(folder, path)).isDirectory() ? 'folder' : 'file';
    } catch {
      return undefined;
    }
  };
  const list = (path: string): string[] =>
    readdirSync(join(folder, path), { withFileTypes: true }).flatMap((entry) => {
      if (!entry.isDirectory()) return [`${path}/${entry.name}`];
      return isSourceFolder(entry.name) ? list(`${path}/${entry.name}`) : [];
    });
  return {
    folder,
    read: (path) => (stat(path) === 'file' ? readFileSync(join(folder, path), 'utf8') : undefined),
    list: (path) => (stat(path) === 'folder' ? list(path) : []),
  };
}

/** Writes all changes, or takes back those that it made. */
export function writeChanges(folder: string, changes: readonly Change[]): void {
  const undo: (() => void)[] = [];
  for (const { path, before, text } of changes) {
    const file = join(folder, path);
    try {
      const made = mkdirSync(dirname(file), { recursive: true });
      if (made) undo.push(() => rmSync(made, { recursive: true }));
      writeFileSync(file, text, { flag: before === undefined ? 'wx' : 'w' });
      undo.push(() => (before === undefined ? rmSync(file) : writeFileSync(file, before)));
    } catch (cause) {
      for (const step of undo.reverse()) step();
      throw new Error(`Cannot write ${path}, so nothing was changed: ${(cause as Error).message}`, { cause });
    }
  }
}
