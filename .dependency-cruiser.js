const contexts = 'authentication|crm';
const spec = '\\.spec\\.ts$';
const library = '^src/event-sourcing/';
const libraryEntry = '^src/event-sourcing/index\\.ts$';
const testingEntry = '^src/event-sourcing/testing/index\\.ts$';
// The app's error filter answers with the statuses that a host gets.
const statusTable = '^src/event-sourcing/http-status\\.ts$';
const packages = (...names) => `(^|node_modules/)(@types/)?(${names.join('|')})(/|$)`;

// All that a host is sure to have, or that is small enough to bring along.
const libraryPackages = packages(
  '@nestjs/(common|core|cqrs|typeorm)',
  'class-validator',
  'pg',
  'reflect-metadata',
  'rxjs',
  'typeorm',
  'uuid',
);
const optionalPeers = packages('@nats-io/(jetstream|transport-node)');

const rules = [
  {
    name: 'no-cycles',
    comment: 'Imports of types alone are gone at run time, so they may close a cycle.',
    from: {},
    to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
  },
  { name: 'no-unresolved-imports', from: {}, to: { couldNotResolve: true } },
  {
    name: 'contexts-stand-alone',
    comment: 'A use case that spans contexts belongs in src/onboarding.',
    from: { path: `^src/(${contexts})/` },
    to: {
      path: `^src/(${contexts}|onboarding|cli|console)/|^src/(app\\.module|main)\\.ts$`,
      pathNot: '^src/$1/',
    },
  },
  {
    name: 'contexts-by-their-index',
    from: { path: '^src/([^/]+)' },
    to: { path: `^src/(${contexts})/`, pathNot: ['^src/$1/', '^src/[^/]+/index\\.ts$'] },
  },
  {
    name: 'library-by-its-entry-point',
    comment: 'Contexts use the library as an outside app does.',
    from: { path: `^src/(${contexts}|onboarding|platform)/`, pathNot: spec },
    to: { path: library, pathNot: [libraryEntry, statusTable] },
  },
  {
    name: 'specs-by-the-entry-points',
    from: { path: `^src/(${contexts}|onboarding|platform)/.*${spec}` },
    to: { path: library, pathNot: [libraryEntry, testingEntry] },
  },
  { name: 'library-knows-no-app', from: { path: library }, to: { path: '^src/', pathNot: library } },
  {
    name: 'library-loads-no-app-package',
    from: { path: library, pathNot: [spec, `${library}testing/`] },
    to: {
      path: 'node_modules/',
      pathNot: [libraryPackages, optionalPeers],
      dependencyTypesNot: ['type-only'],
    },
  },
  {
    name: 'optional-peers-load-on-demand',
    from: { pathNot: spec },
    to: { path: optionalPeers, dynamic: false, dependencyTypesNot: ['type-only'] },
  },
  {
    name: 'library-loads-no-test-code',
    from: { path: library, pathNot: [spec, `${library}testing/`] },
    to: { path: `${library}testing/`, dependencyTypesNot: ['type-only'] },
  },
  {
    name: 'aggregates-know-no-database-or-http',
    from: { path: `^src/(${contexts})/([^/]+)/\\2(\\.events|\\.errors)?\\.ts$` },
    to: {
      path: [
        packages('typeorm', 'pg', 'express', 'fastify', '@nestjs/(common|typeorm|swagger|platform-[a-z]+)'),
        '^(node:)?http[s2]?$',
        '^src/platform/',
        '\\.(row|controller)\\.ts$',
      ],
    },
  },
  {
    name: 'product-loads-no-tests',
    from: { path: '^src/', pathNot: spec },
    to: { path: ['^(test|bench)/', spec] },
  },
];

export default {
  forbidden: rules.map((rule) => ({ severity: 'error', ...rule })),
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default'],
    },
  },
};
