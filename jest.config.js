const swc = {
  jsc: { target: 'es2022', transform: { react: { runtime: 'automatic' } } },
};

const shared = {
  // Types are only stripped here. `npm run typecheck` checks them.
  transform: { '\\.tsx?$': ['@swc/jest', swc] },
  // Dynamic imports name the compiled .js file.
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': ['$1', '$1.js'] },
  modulePathIgnorePatterns: ['<rootDir>/dist/package.json', '<rootDir>/out'],
  // Globals are slow to reach from Jest's sandbox, and the engine's inner loops use these.
  sandboxInjectedGlobals: ['Math', 'Number', 'Infinity', 'Array', 'Float64Array', 'Int32Array'],
};

module.exports = {
  testTimeout: 120_000,
  projects: [
    {
      ...shared,
      displayName: 'unit',
      testMatch: ['<rootDir>/test/**/*.test.ts'],
      testPathIgnorePatterns: ['<rootDir>/test/e2e/', '<rootDir>/test/long/'],
    },
    { ...shared, displayName: 'long', testMatch: ['<rootDir>/test/long/**/*.test.ts'] },
    { ...shared, displayName: 'e2e', testMatch: ['<rootDir>/test/e2e/**/*.test.ts'] },
  ],
};
