/** What each folder of src/ may import besides itself. */
const MAY_IMPORT = {
  maths: [],
  credit: ['maths'],
  risk: ['credit', 'maths'],
  grid: ['risk', 'credit', 'maths'],
  book: ['input', 'grid', 'risk', 'credit', 'maths'],
  capital: ['risk', 'credit', 'maths'],
  pricing: ['credit', 'maths'],
  deals: ['pricing', 'risk', 'credit', 'maths'],
  input: ['capital', 'deals', 'pricing', 'grid', 'risk', 'credit', 'maths'],
};

module.exports = {
  forbidden: [
    ...Object.entries(MAY_IMPORT).map(([layer, below]) => ({
      name: `${layer}-imports-downwards`,
      severity: 'error',
      from: { path: `^src/${layer}/` },
      to: { path: '^src/[^/]+/', pathNot: `^src/(${[layer, ...below].join('|')})/` },
    })),
    {
      name: 'only-the-builder-touches-node',
      severity: 'error',
      from: { path: '^src/' },
      to: { dependencyTypes: ['core'] },
    },
    {
      name: 'the-builder-stays-out-of-the-browser',
      severity: 'error',
      from: { path: '^src/' },
      to: { path: '^grid-builder/|node_modules/exceljs' },
    },
    {
      name: 'nothing-imports-the-addin',
      severity: 'error',
      from: { pathNot: '^src/addin/' },
      to: { path: '^src/addin/' },
    },
    { name: 'no-cycles', severity: 'error', from: {}, to: { circular: true } },
  ],
  options: { doNotFollow: { path: 'node_modules' }, tsPreCompilationDeps: true },
};
