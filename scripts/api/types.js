import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import fs from 'node:fs';
import { join, resolve } from 'node:path';
import { page } from './markdown.js';

/** The declarations as they are published. Each entry point is a namespace of one file, so that no type is reported twice. */
export function loadDeclarations() {
  const { name, exports } = JSON.parse(fs.readFileSync('package.json', 'utf8'));
  const entryPoints = Object.entries(exports)
    .map(([path, target]) => ({ path, file: target.default ?? target }))
    .filter(({ file }) => file.endsWith('/index.js'))
    .map(({ path, file }) => ({ specifier: name + path.slice(1), namespace: path.slice(2) || 'main', file }));
  const reported = [...entryPoints, { namespace: 'consoleRoutes', file: './dist/console/api-types.js' }];

  const folder = resolve(`.dist-api-${process.pid}`);
  fs.mkdirSync(folder);
  process.once('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
  const entry = join(folder, 'index.d.ts');
  fs.writeFileSync(
    entry,
    reported.map(({ namespace, file }) => `export * as ${namespace} from '.${file}';\n`).join(''),
  );

  const compilerOptions = {
    module: 'NodeNext',
    target: 'ES2023',
    strict: true,
    skipLibCheck: true,
    types: ['node'],
  };
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: resolve('package.json'),
    configObject: {
      projectFolder: resolve('.'),
      mainEntryPointFilePath: entry,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      apiReport: {
        enabled: true,
        reportFileName: 'types',
        reportFolder: folder,
        reportTempFolder: folder,
        includeForgottenExports: true,
      },
    },
  });
  return { entryPoints, folder, config, compilerState: CompilerState.create(config) };
}

/** API Extractor's report, with the types that are reachable and not exported. */
export function typesReport({ folder, config, compilerState }) {
  const messageCallback = (message) => (message.handled = message.logLevel !== 'error');
  if (!Extractor.invoke(config, { compilerState, localBuild: true, messageCallback }).succeeded)
    throw new Error('API Extractor cannot read the declarations.');
  const report = fs.readFileSync(join(folder, 'types.api.md'), 'utf8');
  // Its remarks on documentation are no part of the API.
  const types = report
    .slice(report.indexOf('```ts'))
    .replace(/^ *\/\/ (@public|\(undocumented|\(No @).*\n/gm, '');
  return page(
    'Types',
    "Each entry point is a namespace here. `consoleRoutes` has the shapes of the console's routes.",
    types,
  );
}
