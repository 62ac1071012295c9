const swc = {
  jsc: { target: 'es2022', transform: { react: { runtime: 'automatic' } } },
};

const project = (displayName, paths, more = {}) => ({
  displayName,
  testMatch: paths.map((path) => `<rootDir>/test/${path}.test.ts`),
  // Types are only stripped here. `npm run typecheck` checks them.
  transform: { '\\.tsx?$': ['@swc/jest', swc] },
  // Dynamic imports name the compiled .js file.
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': ['$1', '$1.js'] },
  modulePathIgnorePatterns: ['<rootDir>/dist/package.json', '<rootDir>/out'],
  // Globals are slow to reach from Jest's sandbox, and the engine's inner loops use these.
  sandboxInjectedGlobals: ['Math', 'Number', 'Infinity', 'Array', 'Float64Array', 'Int32Array'],
  ...more,
});

module.exports = {
  // Only a test that hangs should time out, however slow or busy the machine.
  testTimeout: 1_200_000,
  // Jest's default leaves a core idle.
  maxWorkers: '100%',
  testSequencer: '<rootDir>/test/support/sequencer.js',
  projects: [
    project('unit', ['**/*'], {
      testPathIgnorePatterns: ['<rootDir>/test/e2e/', '<rootDir>/test/long/'],
    }),
    project('long', ['long/**/*']),
    project('e2e', ['e2e/**/*']),
    // The suites that have a larger form: see test/support/size.ts.
    project(
      'release',
      ['long/deals', 'long/default-grid', 'long/sampling', 'e2e/install', 'released/commands'],
      { globals: { TRANCHEVAR_FULL_SIZE: true } },
    ),
  ],
};
