import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Type } from '@nestjs/common';
import type { Command } from 'commander';

/** The Nest module that a command works on: the one in the `--app` file, or else this package's own. */
export async function applicationModule(command: Command): Promise<Type> {
  const { app } = command.optsWithGlobals<{ app?: string }>();
  if (app === undefined) return (await import('../app.module.js')).AppModule;

  const exported = await load(resolve(app));
  // What a CommonJS file exports may be found only under `default`.
  const nested = exported.default as Record<string, unknown> | undefined;
  const module = [exported.AppModule, nested?.AppModule, nested, nested?.default].find(
    (candidate) => typeof candidate === 'function',
  );
  if (!module) throw new Error(`${app} must export its Nest module as AppModule or as its default.`);
  return module as Type;
}

async function load(file: string): Promise<Record<string, unknown>> {
  if (!existsSync(file)) throw new Error(`--app names ${file}, which does not exist.`);
  try {
    return (await import(pathToFileURL(file).href)) as Record<string, unknown>;
  } catch (cause) {
    const hint = file.endsWith('.ts') ? '\nName the compiled file, such as dist/app.module.js.' : '';
    throw new Error(`Cannot load ${file}: ${(cause as Error).message}${hint}`, { cause });
  }
}
