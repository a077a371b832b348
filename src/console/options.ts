import type { CanActivate, ModuleMetadata, Type } from '@nestjs/common';
import { UsageError } from '../event-sourcing/annals-error.js';

export const CONSOLE_OPTIONS = Symbol('annals.consoleOptions');

/** A guard class, or an instance of one. */
export type ConsoleGuard = Type<CanActivate> | CanActivate;

/** Where the console is mounted, and for whom. */
export interface ConsoleOptions {
  /** Decides on every page, file and call, after the host's global guards. Of several, all must agree. */
  readonly guard: ConsoleGuard | readonly ConsoleGuard[];
  /** The modules that export what the guard injects. */
  readonly imports?: ModuleMetadata['imports'];
  /** Below the host's global prefix. Default: `console`. */
  readonly path?: string;
  /** Refuses every action. Default: false. */
  readonly readOnly?: boolean;
  /** Where a browser is sent when a guard answers 401, with `next` in the query. */
  readonly signInUrl?: string;
  /** Shown on every page. Default: `Annals`. */
  readonly title?: string;
  /** The folder of the built pages, for a host that is bundled and so has moved them. */
  readonly assets?: string;
}

const TYPES = { path: 'string', readOnly: 'boolean', signInUrl: 'string', title: 'string', assets: 'string' };

/** Gives the guards. A misspelt `readOnly` must not leave the actions open, so unknown options fail too. */
export function checkOptions(options: ConsoleOptions | undefined): ConsoleGuard[] {
  const guards = [options?.guard ?? []].flat();
  if (!options || guards.length === 0 || !guards.every(isGuard)) {
    throw new UsageError(
      'console-needs-guard',
      'The console shows the whole log, so it does not start without a guard: ConsoleModule.register({ guard }).',
    );
  }
  for (const [name, value] of Object.entries(options)) {
    if (name === 'guard' || name === 'imports' || value === undefined) continue;
    const expected = TYPES[name as keyof typeof TYPES] as string | undefined;
    if (!expected) throw new UsageError('invalid-option', `The console has no option ${name}.`);
    if (typeof value !== expected)
      throw new UsageError('invalid-option', `${name} of the console must be a ${expected}.`);
  }
  if (!/^[\w./~-]*$/.test(options.path ?? ''))
    throw new UsageError(
      'invalid-option',
      'path of the console may hold letters, digits and _ . / ~ - only.',
    );
  return guards;
}

function isGuard(guard: ConsoleGuard | undefined): boolean {
  const instance = (typeof guard === 'function' ? guard.prototype : guard) as CanActivate | undefined;
  return typeof instance?.canActivate === 'function';
}
