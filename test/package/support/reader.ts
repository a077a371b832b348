import { expect } from '@jest/globals';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { freePort } from '../../../src/platform/embedded-database/free-port.js';
import { eventually } from '../../support/eventually.js';
import { root } from '../../support/process.js';
import { Folder } from './folder.js';
import { cache, copy, emptyFolder, shared, tarball } from './workspace.js';

interface Block {
  /** The paragraph that leads to the block. */
  readonly prose: string;
  readonly language: string;
  readonly text: string;
}

/** The code blocks of a page, by the heading that they stand under. */
export function sectionsOf(page: string): Map<string, Block[]> {
  const [, ...sections] = fs.readFileSync(join(root, page), 'utf8').split(/^## /m);
  return new Map(sections.map((section) => [section.split('\n')[0], blocksOf(section)]));
}

function blocksOf(section: string): Block[] {
  return [...section.matchAll(/(.*?)^```(\w*)\n(.*?)^```$/gms)].map(([, before, language, text]) => ({
    prose: before
      .replace(/<!--.*?-->/g, '')
      .trim()
      .split('\n\n')
      .at(-1)!,
    language,
    text,
  }));
}

/**
 * Does what a page says, starting in an empty folder. It types `sh` blocks, saves `ts` blocks under the name that the
 * prose gives, and compares `json` blocks with what curl answered. Only the package's source and the port differ.
 */
export class Reader {
  folder = emptyFolder('reader');
  /** What each command printed. */
  readonly transcript: { command: string; output: string }[] = [];
  private variables = '';
  private answers = '';
  private port = 0;
  private app?: { stop(): Promise<{ stdout: string; stderr: string }> };

  get url(): string {
    return `http://localhost:${this.port}`;
  }

  async follow(blocks: Block[]): Promise<void> {
    for (const { prose, language, text } of blocks) {
      if (language === 'json') this.compare(text);
      else if (this.answers) throw new Error(`The page does not show the answer ${this.answers}`);
      else if (language === 'ts') this.replace(prose, text);
      else if (language === 'sh') for (const line of text.trim().split('\n')) await this.type(line);
      else throw new Error(`A reader would not know what to do with a block of "${language}".`);
    }
    expect(this.answers).toBe('');
  }

  /** Presses Ctrl-C in the terminal of the app. */
  async stopApp(): Promise<void> {
    const printed = await this.app?.stop();
    this.app = undefined;
    if (printed) expect(printed.stdout + printed.stderr).not.toMatch(/\b(ERROR|WARN)\b/);
  }

  private compare(shown: string): void {
    expect(this.answers.replace(/\s/g, '')).toBe(shown.replace(/\s/g, ''));
    this.answers = '';
  }

  private replace(prose: string, text: string): void {
    const file = /replace\s[^`]*`(src\/[^`]+)`/i.exec(prose)?.[1];
    if (!file || !this.folder.has(file)) throw new Error(`This names no file of the project: ${prose}`);
    this.folder.write(file, text);
  }

  private async type(line: string): Promise<void> {
    this.port ||= await freePort();
    const command = line
      .replace(/ +#.*/, '')
      .replace('localhost:3000', `localhost:${this.port}`)
      .replace('install nestjs-annals', `install '${tarball}'`);

    if (/^\w+=\S+$/.test(command)) this.variables += `${command}; `;
    else if (command.startsWith('cd ')) this.folder = new Folder(join(this.folder.path, command.slice(3)));
    else if (command.startsWith('npx @nestjs/cli')) await this.nestNew(command);
    else if (command.startsWith('curl '))
      this.answers += await this.folder.run(this.variables + command, { no_proxy: 'localhost' });
    else if (command.endsWith('npm start')) {
      await this.stopApp();
      this.app = await this.folder.start(command, /successfully started/, { PORT: String(this.port) });
      await this.untilListening();
    } else this.transcript.push({ command, output: await this.folder.run(`${command} 2>&1`) });
  }

  /** Nest reports its start just before it listens. */
  private untilListening(): Promise<unknown> {
    return eventually(() => fetch(this.url));
  }

  /** The one command that has nothing of ours, so its result is cached. */
  private async nestNew(command: string): Promise<void> {
    const key = createHash('sha256').update(command).digest('hex').slice(0, 12);
    const made = await shared(cache, `typed-${key}`, (draft) =>
      draft.run(command, { npm_config_yes: 'true' }),
    );
    const [name] = fs.readdirSync(made.path);
    await copy(new Folder(join(made.path, name)), new Folder(join(this.folder.path, name)));
  }
}
