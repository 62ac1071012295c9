/** The engine's layers, lowest first. Each may import those before it. */
const LAYERS = ['maths', 'credit', 'risk', 'grid', 'input', 'report'];

/** Each capability may import every layer, and the capabilities listed for it. */
const CAPABILITIES = {
  tranche: [],
  book: [],
  capital: ['book'],
  pricing: [],
  deals: ['pricing'],
  structuring: ['deals', 'pricing'],
  review: ['tranche', 'book', 'pricing'],
};

const MAY_IMPORT = [
  ...LAYERS.map((layer, at) => [layer, LAYERS.slice(0, at)]),
  ...Object.entries(CAPABILITIES).map(([name, others]) => [name, [...LAYERS, ...others]]),
];

module.exports = {
  forbidden: [
    ...MAY_IMPORT.map(([folder, below]) => ({
      name: `${folder}-imports-downwards`,
      severity: 'error',
      from: { path: `^src/${folder}/` },
      to: { path: '^src/[^/]+/', pathNot: `^src/(${[folder, ...below].join('|')})/` },
    })),
    {
      name: 'every-folder-has-a-place-in-the-order',
      severity: 'error',
      from: {},
      to: {
        path: '^src/[^/]+/',
        pathNot: `^src/(${['addin', 'library', ...MAY_IMPORT.map(([folder]) => folder)].join('|')})/`,
      },
    },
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
