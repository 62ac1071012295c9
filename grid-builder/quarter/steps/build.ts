import { BOOK_DEFAULTS } from '../../../src/book/defaults';
import { optionName } from '../../../src/credit/assumptions';
import { serialiseGrid } from '../../../src/grid/file';
import { formatAssumption } from '../../../src/input/assumption-values';
import type { Setup } from '../../cli/settings';
import { warn } from '../../cli/terminal';
import { BUILD_FILES, derivedFiles } from '../../io/build-files';
import { buildGrid, warnOfPublishedPools } from '../../threads/build-grid';
import type { Planner } from '../step';

export const planBuild: Planner = ({ file, setup, threads }) => {
  if (file.entries.book && !file.entries.book.isOff) warnOfOtherDefaults(setup);
  return {
    // The values count, and not the files, so that a new stress or list of notes builds no grid.
    inputs: [],
    options: [setup.settings.assumptions, setup.pools, setup.notes],
    needs: [],
    make: async () => {
      const grid = await buildGrid(setup, threads);
      warnOfPublishedPools(grid);
      return {
        verdict: `Grid ${grid.grid_id}.`,
        files: { [BUILD_FILES.grid]: serialiseGrid(grid), ...derivedFiles(grid) },
      };
    },
  };
};

/** Excel and the board's report would then give one note two VaRs. */
function warnOfOtherDefaults({ settings: { assumptions, given } }: Setup): void {
  for (const name of Object.keys(BOOK_DEFAULTS) as (keyof typeof BOOK_DEFAULTS)[]) {
    if (given.includes(name) || assumptions[name] === BOOK_DEFAULTS[name]) continue;
    const [ofGrid, ofBook] = [assumptions, BOOK_DEFAULTS].map((each) =>
      formatAssumption(name, each[name]),
    );
    warn(
      `The grid's ${optionName(name)} is ${ofGrid} and the book's is ${ofBook}, so Excel and the report will differ. Give ${name} in the quarter's file.`,
    );
  }
}
