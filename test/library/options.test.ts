import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { trancheRisk } from '../../src';
import { ROOT, scratchFolder } from '../support/cli';

const TRANCHE = { rating: 'B', maturity: 2, attach: 0, detach: 0.2 };
const folder = scratchFolder();

test('a misspelt option or model does not compile, and both spellings of a right one do', () => {
  const options = [
    "{ sector_correlation: '30%', model: 'market' }",
    "{ 'sector-correlation': 0.3, pd: { B: '3%' } }",
    '{ corelation: 0.3 }',
    "{ model: 'markets' }",
  ];
  const path = join(folder, 'use.ts');
  const calls = options.map((each) => `trancheVar(${JSON.stringify(TRANCHE)}, ${each});`);
  const library = JSON.stringify(join(ROOT, 'dist/src/index.js'));
  writeFileSync(path, [...calls, `import { trancheVar } from ${library};`].join('\n'));

  const settings = { strict: true, module: ts.ModuleKind.Node16, skipLibCheck: true, types: [] };
  const program = ts.createProgram([path], settings);
  const file = program.getSourceFile(path)!;
  const faultyLines = program
    .getSemanticDiagnostics(file)
    .map(({ start }) => file.getLineAndCharacterOfPosition(start!).line);
  expect(faultyLines).toEqual([2, 3]);
});

test('without a compiler, a misspelt option is refused', () => {
  expect(() => trancheRisk(TRANCHE, { corelation: 0.3 } as object)).toThrow(
    'Did you mean correlation?',
  );
});

test('an option changes the preset that config names', () => {
  const own = trancheRisk(TRANCHE, { config: 'crisis-2008', recovery: 0.9 });
  expect(own.loss_var_97_1y).toBeLessThan(
    trancheRisk(TRANCHE, { config: 'crisis-2008' }).loss_var_97_1y!,
  );
});
