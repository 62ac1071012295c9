// Builds the default grid into out/, which prints the 4×9 table; says what to do next; and shows
// the example book.
import { spawnSync } from 'node:child_process';

const EXAMPLE_BOOK =
  'book assets/examples/book.csv --terms assets/examples/book-terms.csv ' +
  '--as-of 2026-12-31 --fx USD=0.9';

function tranchevar(...args) {
  const command = ['dist/grid-builder/main.js', ...args];
  const { status } = spawnSync(process.execPath, command, { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

tranchevar('build', '--out', 'out', ...process.argv.slice(2));

console.log(`
Next:
  Your notes   npx tranchevar book YOUR-LIST.csv (docs/guides/book.md)
  One tranche  npx tranchevar var --rating B --maturity 5.5 --attach 14% --detach 18%
  In Excel     npx tranchevar serve, then sideload the manifest it names (docs/guides/excel.md)
               and type =TRANCHEVAR("B", 5.5, 14%, 18%)
  For a team   npx tranchevar site --grid out/grid.json --url https://YOUR-HOST/ --out site

A made-up book of CLO notes:
  npx tranchevar ${EXAMPLE_BOOK.replace(' --as-of', ' \\\n    --as-of')}
`);
tranchevar(...EXAMPLE_BOOK.split(' '));
