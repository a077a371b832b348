import { it } from '@jest/globals';
import { existsSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';

/** Where a program is, given its full path or a name to look for on the PATH and in /usr/sbin. */
export function findProgram(program: string): string | undefined {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'];
  const candidates = isAbsolute(program) ? [program] : folders.map((folder) => join(folder, program));
  return candidates.find((path) => existsSync(path));
}

/** `it`, for a test that needs system programs. Without them it is skipped with a notice, and fails in CI. */
export function itWith(...programs: string[]) {
  return (name: string, test: () => Promise<void>, timeoutMs?: number) => {
    const missing = programs.filter((program) => !findProgram(program));
    if (missing.length === 0) return it(name, test, timeoutMs);
    const reason = `"${name}" needs ${missing.join(', ')}. See how .ci/run installs them.`;
    if (process.env.CI === 'true') return it(name, () => Promise.reject(new Error(reason)));
    process.stderr.write(`Skipped: ${reason}\n`);
    it.skip(name, test);
  };
}
