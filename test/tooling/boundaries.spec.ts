import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, it } from '@jest/globals';
import { root } from '../support/process.js';

// A file, its source, and the rule that it breaks, if any.
const tree = [
  ['event-sourcing/index.ts', `import 'typeorm'; import './inner.js';`],
  ['event-sourcing/inner.ts', `import type { A } from './index.js'; export type B = A;`],
  ['event-sourcing/testing/index.ts', `import '@jest/globals';`],
  ['event-sourcing/nosy.ts', `import '../platform/settings.js';`, 'library-knows-no-app'],
  ['event-sourcing/heavy.ts', `import 'helmet';`, 'library-loads-no-app-package'],
  ['event-sourcing/testy.ts', `import './testing/index.js';`, 'library-loads-no-test-code'],
  ['platform/settings.ts', ''],
  ['platform/a.ts', `import './b.js';`, 'no-cycles'],
  ['platform/b.ts', `import './a.js';`],
  ['crm/index.ts', `import './deal/deal.js'; import '../event-sourcing/index.js';`],
  ['crm/deal/deal.ts', `import 'typeorm';`, 'aggregates-know-no-database-or-http'],
  ['crm/deal/deal.row.ts', `import 'typeorm';`],
  ['crm/deal/deal.spec.ts', `import '../../event-sourcing/testing/index.js';`],
  ['crm/deep.ts', `import '../event-sourcing/inner.js';`, 'library-by-its-entry-point'],
  ['crm/deep.spec.ts', `import '../event-sourcing/inner.js';`, 'specs-by-the-entry-points'],
  ['authentication/index.ts', `import '../crm/index.js';`, 'contexts-stand-alone'],
  ['onboarding/fine.ts', `import '../crm/index.js';`],
  ['onboarding/deep.ts', `import '../crm/deal/deal.js';`, 'contexts-by-their-index'],
];

it('reports each broken boundary, and nothing else', () => {
  const folder = mkdtempSync(join(tmpdir(), 'annals-boundaries-'));
  try {
    for (const file of ['package.json', 'tsconfig.json', '.dependency-cruiser.js']) {
      copyFileSync(join(root, file), join(folder, file));
    }
    symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'));
    for (const [file, source] of tree) {
      mkdirSync(dirname(join(folder, 'src', file)), { recursive: true });
      writeFileSync(join(folder, 'src', file), source);
    }

    const { stdout } = spawnSync(join(root, 'node_modules/.bin/depcruise'), ['src', '--output-type=json'], {
      cwd: folder,
      encoding: 'utf8',
    });

    const found = JSON.parse(stdout).summary.violations.map(({ from, rule }) => `${from} ${rule.name}`);
    const broken = tree.filter(([, , rule]) => rule).map(([file, , rule]) => `src/${file} ${rule}`);
    expect(found.sort()).toEqual(broken.sort());
  } finally {
    rmSync(folder, { recursive: true });
  }
});
