import fs from 'node:fs';
import { relative } from 'node:path';
import { block, code, page } from './markdown.js';

/** The variables that the app asks for, and what it makes of none. One that docs/settings.md lacks is an error. */
export async function settingsReport() {
  const { readSettings } = await import('../../dist/platform/settings/read-settings.js');
  const asked = new Set();
  const settings = readSettings(new Proxy({}, { get: (_environment, name) => void asked.add(name) }));
  const manual = fs.readFileSync('docs/settings.md', 'utf8');
  const missing = [...asked].filter((name) => !manual.includes(code(name)));
  if (missing.length > 0) throw new Error(`docs/settings.md does not mention ${missing.join(', ')}.`);

  const defaults = Object.entries({ ...settings, dataDir: relative('.', settings.dataDir) }).map(
    ([name, value]) => `${name}: ${JSON.stringify(value) ?? 'none'}`,
  );
  return page('Settings', '## Variables', block([...asked].sort()), '## Defaults', block(defaults.sort()));
}
