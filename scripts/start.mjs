// Builds the default grid into out/, which prints the 4×9 table, and says what to do next.
import { spawnSync } from 'node:child_process';

const command = ['dist/grid-builder/main.js', 'build', '--out', 'out', ...process.argv.slice(2)];
const { status } = spawnSync(process.execPath, command, { stdio: 'inherit' });
if (status !== 0) process.exit(status ?? 1);

console.log(`
Next:
  One tranche  npx tranchevar var --rating B --maturity 5.5 --attach 14% --detach 18%
  In Excel     npx tranchevar serve, then sideload the manifest it names (docs/excel-setup.md)
               and type =TRANCHEVAR("B", 5.5, 14%, 18%)
  For a team   npx tranchevar site --grid out/grid.json --url https://YOUR-HOST/ --out site`);
