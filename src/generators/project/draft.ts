import { posix } from 'node:path';
import type TS from 'typescript';
import { ts } from '../syntax/compiler.js';
import { topLevelNames } from '../syntax/nodes.js';
import type { Change, Files } from './files.js';

/** A project's files with the changes so far. It writes nothing, so a refusal leaves no trace. */
export class Draft {
  private readonly changed = new Map<string, string>();
  private readonly parsed = new Map<string, TS.SourceFile>();

  constructor(private readonly files: Files) {}

  read(path: string): string | undefined {
    return this.changed.get(path) ?? this.files.read(path);
  }

  /** The TypeScript files in a folder and below it, other than tests. */
  sources(folder: string): string[] {
    const made = [...this.changed.keys()].filter((path) => folder === '.' || path.startsWith(`${folder}/`));
    return [...new Set([...this.files.list(folder).map(posix.normalize), ...made])]
      .filter((path) => /(?<![.-](spec|test|d))\.ts$/.test(path))
      .sort();
  }

  parse(path: string): TS.SourceFile {
    const file =
      this.parsed.get(path) ?? ts.createSourceFile(path, this.read(path)!, ts.ScriptTarget.Latest, true);
    this.parsed.set(path, file);
    return file;
  }

  create(path: string, text: string): void {
    if (this.read(path) !== undefined) throw new Error(`${path} already exists, and is never overwritten.`);
    this.changed.set(path, text);
    const twice = topLevelNames(this.parse(path)).find((name, index, names) => names.indexOf(name) < index);
    if (twice) throw new Error(`${path} would have two things named ${twice}. Choose another name.`);
  }

  /** Replaces a range of a file, keeping to its line endings. */
  splice(path: string, start: number, end: number, insert: string): void {
    const text = this.read(path)!;
    if (!this.changed.has(path) && path.endsWith('.ts')) assertWellFormed(path, text);
    const lines = text.includes('\r\n') ? insert.replace(/\r?\n/g, '\r\n') : insert;
    this.changed.set(path, text.slice(0, start) + lines + text.slice(end));
    this.parsed.delete(path);
  }

  changes(): Change[] {
    return [...this.changed].map(([path, text]) => ({ path, before: this.files.read(path), text }));
  }
}

/** The parser guesses its way past a mistake, and an edit that follows the guess could land anywhere. */
function assertWellFormed(path: string, text: string): void {
  const { diagnostics = [] } = ts.transpileModule(text, { fileName: path, reportDiagnostics: true });
  const mistake = diagnostics.find(({ file }) => file);
  if (!mistake) return;
  const line = text.slice(0, mistake.start).split('\n').length;
  const message = ts.flattenDiagnosticMessageText(mistake.messageText, ' ');
  throw new Error(`${path}:${line} has a syntax error, so it cannot be edited: ${message}`);
}
